package dev.ballast.models.tardiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightedMilpTest {
    private static TardinessInstance draw(int seed) {
        return TinyTardiness.drawWeighted(seed, seed % 4 == 0 ? 5 : 4, seed % 3 != 0, seed % 3 != 1);
    }

    @ParameterizedTest
    @CsvSource({"cpsat, 1000", "highs, 40"})
    void equalsBruteForce(String backend, int count) {
        Effort.seeds(count).forEach(seed -> {
            TardinessInstance instance = draw(seed);
            Result<Sequence> result =
                    TardinessMilp.strengthened(Backend.named(backend)).solve(instance, Limits.none());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(Rational.of(instance.costScale().time(TinyTardiness.optimum(instance))));
        });
    }

    @Test
    void theExportedModelHasTheOptimum() {
        Backend cpsat = Backend.named("cpsat");
        Effort.seeds(60).forEach(seed -> {
            TardinessInstance instance = draw(seed);
            double optimum = (double) TinyTardiness.optimum(instance);
            Model model = TardinessMilp.strengthened(cpsat).finalMaster(instance, Limits.none(), result -> {});
            assertThat(MilpSolver.solve(cpsat, model, Limits.none()).objective())
                    .as("seed %d", seed)
                    .hasValue(optimum);
        });
    }

    @Test
    void thePapersModelsRefuseAndNameTheOthers() {
        Backend highs = Backend.named("highs");
        TardinessInstance waiting =
                TardinessInstance.builder().job("a", 1, 0, 1, 1, 3).build();
        for (TardinessMilp model : List.of(
                TardinessMilp.seq1(highs),
                TardinessMilp.seq2(highs),
                TardinessMilp.lin1(highs),
                TardinessMilp.lin2(highs))) {
            assertThatThrownBy(() -> model.solve(waiting, Limits.none()))
                    .hasMessageEndingWith("cannot handle release dates; use auto or milp");
        }
    }

    @Test
    void aRunningJobGoesFirst() {
        Effort.seeds(60).forEach(seed -> {
            TardinessInstance free = TinyTardiness.drawWeighted(seed, 5, seed % 2 == 0, seed % 3 == 0);
            int running = seed % free.size();
            Result<Sequence> result = TardinessMilp.strengthened(Backend.named("cpsat"))
                    .solve(TinyTardiness.withRunning(free, running), Limits.none());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.solution().orElseThrow().jobAt(0)).isEqualTo(running);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(Rational.of(
                            free.costScale().time(TinyTardiness.optimum(free, order -> order[0] == running))));
        });
    }
}
