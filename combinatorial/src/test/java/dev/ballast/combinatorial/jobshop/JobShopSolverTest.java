package dev.ballast.combinatorial.jobshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.data.jobshop.JobShopGenerator;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Status;
import dev.ballast.solver.StopReason;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyJobShop;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JobShopSolverTest {
    private static final List<Solver<JobShopInstance, Shifts>> SOLVERS =
            List.of(new JobShopSolver(), new JobShopBranchAndBound());

    private static Rational fraction(String text) {
        String[] parts = (text + "/1").split("/", -1);
        return Rational.of(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
    }

    private static void assertBothFind(JobShopInstance instance, Function<Shifts, Rational> value, int seed) {
        List<Shifts> schedules = TinyJobShop.schedules(instance);
        Rational optimum =
                schedules.stream().map(value).min(Comparator.naturalOrder()).orElseThrow();
        for (Solver<JobShopInstance, Shifts> solver : SOLVERS) {
            Result<Shifts> result = solver.solve(instance, Limits.none());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(optimum)
                    .contains(value.apply(result.solution().orElseThrow()));
            assertThat(schedules).contains(result.solution().orElseThrow());
        }
    }

    @Test
    void theWorstCaseEqualsBruteForce() {
        Effort.seeds(500).forEach(seed -> {
            JobShopInstance instance = TinyJobShop.draw(seed).withObjective(JobShopObjective.WORST_CASE);
            assertBothFind(instance, shifts -> fraction(TinyJobShop.worstCase(instance, shifts)), seed);
        });
    }

    @Test
    void theMeanEqualsBruteForce() {
        Effort.seeds(300).forEach(seed -> {
            JobShopInstance instance = TinyJobShop.draw(seed);
            assertBothFind(
                    instance, shifts -> MeanCycleTime.of(instance, shifts, 0).value(), seed);
        });
    }

    @ParameterizedTest
    @EnumSource(JobShopObjective.class)
    void theTwoSearchesAgreeOnLargerShops(JobShopObjective objective) {
        Effort.seeds(30).forEach(seed -> {
            JobShopInstance instance = new JobShopGenerator(9, 3, 4, seed % 5)
                    .generate(seed)
                    .withWip(1 + seed % 3)
                    .withObjective(objective);
            assertThat(SOLVERS.get(0).solve(instance, Limits.none()).bound())
                    .as("seed %d", seed)
                    .isEqualTo(SOLVERS.get(1).solve(instance, Limits.none()).objective());
        });
    }

    @Test
    void theDeadlineLeavesAScheduleAndABound() {
        JobShopInstance instance = new JobShopGenerator(150, 15, 10, 4).generate(1);
        for (Solver<JobShopInstance, Shifts> solver : SOLVERS) {
            Result<Shifts> result = solver.solve(instance, Limits.of(Duration.ZERO));
            assertThat(result.stoppedBy()).contains(StopReason.TIME);
            assertThat(result.objective())
                    .contains(MeanCycleTime.of(instance, result.solution().orElseThrow(), 0)
                            .value());
            assertThat(result.bound().orElseThrow())
                    .isStrictlyBetween(Rational.ZERO, result.objective().orElseThrow());
        }
    }

    @Test
    void anEstimateIsNeverCalledOptimal() {
        JobShopInstance.Builder oneMachine = JobShopInstance.builder();
        IntStream.range(0, 9).forEach(job -> oneMachine.task("j" + job, "m", 1, 2));
        for (int seed = 0; seed < 4; seed++) {
            Result<Shifts> result =
                    new JobShopSolver().solve(oneMachine.build(), Limits.none().withSeed(seed));
            assertThat(result.isEstimate()).isTrue();
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
            assertThat(result.bound()).contains(Rational.of(18));
            assertThat(result.objective().orElseThrow().doubleValue()).isCloseTo(18, within(0.05));
            assertThat(result.toString()).contains("estimate");
        }
    }
}
