package dev.ballast.models.jobshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.jobshop.JobShopSolver;
import dev.ballast.combinatorial.jobshop.ShopTimetable;
import dev.ballast.data.jobshop.JobShopGenerator;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.solver.milp.Backend;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyJobShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobShopMilpTest {
    @ParameterizedTest
    @CsvSource({"highs, 200", "scip, 60"})
    void equalsBruteForce(String backend, int count) {
        JobShopMilp solver = new JobShopMilp(Backend.named(backend));
        Effort.seeds(count).forEach(seed -> {
            JobShopInstance instance = TinyJobShop.draw(seed).withObjective(JobShopObjective.WORST_CASE);
            Result<Shifts> result = solver.solve(instance, Limits.none());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().orElseThrow())
                    .hasToString(
                            TinyJobShop.worstCase(instance, result.solution().orElseThrow()));
            assertThat(TinyJobShop.schedules(instance))
                    .allSatisfy(other -> assertThat(
                                    ShopTimetable.of(instance, other).cycleTime())
                            .isGreaterThanOrEqualTo(result.bound().orElseThrow()));
        });
    }

    @Test
    void agreesWithTheSearchOnLargerShops() {
        Effort.seeds(12).forEach(seed -> {
            JobShopInstance instance = new JobShopGenerator(11, 3, 4, 6)
                    .generate(seed)
                    .withWip(1 + seed % 2)
                    .withObjective(JobShopObjective.WORST_CASE);
            assertThat(new JobShopMilp(Backend.named("highs"))
                            .solve(instance, Limits.none())
                            .bound())
                    .as("seed %d", seed)
                    .isEqualTo(
                            new JobShopSolver().solve(instance, Limits.none()).objective());
        });
    }
}
