package dev.ballast.models.cyclic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.cyclic.CyclicSolver;
import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyCyclic;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclicLpTest {
    @ParameterizedTest
    @CsvSource({"highs, 1000", "glop, 2000", "clp, 300", "scip, 100", "cbc, 100"})
    void equalsBruteForce(String backend, int count) {
        CyclicLp solver = new CyclicLp(Backend.named(backend));
        Effort.seeds(count).forEach(seed -> {
            CyclicInstance instance = TinyCyclic.draw(seed, 8);
            Result<CyclicSolution> result = solver.solve(instance, Limits.none());
            String answer = result.status() == Status.OPTIMAL
                    ? result.objective().orElseThrow().toString()
                    : result.status().toString();
            assertThat(answer).as("seed %d", seed).isEqualTo(TinyCyclic.answer(instance));
        });
    }

    @Test
    void theDeadlineLeavesACycleTimeThatHolds() {
        CyclicInstance instance = new CyclicGenerator(CyclicGenerator.Family.TORUS, 100, 5).generate(1);
        Result<CyclicSolution> result = new CyclicLp(Backend.named("glop")).solve(instance, Limits.of(Duration.ZERO));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.stoppedBy()).contains(StopReason.TIME);
        assertThat(result.objective().orElseThrow())
                .isGreaterThanOrEqualTo(new CyclicSolver()
                        .solve(instance, Limits.none())
                        .objective()
                        .orElseThrow());
    }

    /** The adversary would make up for a wrong model, so the model's own optimum is checked too. */
    @Test
    void theLinearProgramItselfHasTheCycleTime() {
        Backend glop = Backend.named("glop");
        Effort.seeds(200).forEach(seed -> {
            CyclicInstance instance = TinyCyclic.draw(seed, 8);
            new CyclicSolver().solve(instance, Limits.none()).objective().ifPresent(cycleTime -> {
                try (MilpSolver solver =
                        new MilpSolver(glop, new CyclicLp(glop).finalMaster(instance, Limits.none(), result -> {}))) {
                    assertThat(solver.solve(Limits.none()).objective().orElseThrow())
                            .isCloseTo(cycleTime.doubleValue(), within(1e-6));
                }
            });
        });
    }

    @Test
    void aBackEndWithoutContinuousVariablesIsRefused() {
        assertThatThrownBy(() -> new CyclicLp(Backend.named("cpsat"))).hasMessageContaining("no continuous variables");
    }
}
