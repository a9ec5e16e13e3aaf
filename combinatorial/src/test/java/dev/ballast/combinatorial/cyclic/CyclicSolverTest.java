package dev.ballast.combinatorial.cyclic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.Scenario;
import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.solver.StopReason;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyCyclic;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CyclicSolverTest {
    static Stream<Named<CyclicSolver>> solvers() {
        return Stream.of(
                Named.of("auto", new CyclicSolver()),
                Named.of("bs", CyclicSolver.binarySearch()),
                Named.of("ncc", CyclicSolver.circuitCancelling()),
                Named.of("howard", CyclicSolver.howard()));
    }

    private static String answer(CyclicSolver solver, CyclicInstance instance) {
        Result<CyclicSolution> result = solver.solve(instance, Limits.none());
        if (result.status() == Status.INFEASIBLE) {
            assertThat(result.witness().orElseThrow().circuit().height()).isNotPositive();
            return "infeasible";
        }
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        CyclicSolution solution = result.solution().orElseThrow();
        assertKept(
                instance, result.objective().orElseThrow(), solution.circuit().worstCase(), solution.starts());
        return result.objective().orElseThrow().toString();
    }

    private static void assertKept(
            CyclicInstance instance, Rational cycleTime, Scenario scenario, List<Rational> starts) {
        assertThat(IntStream.range(0, Math.min(500, instance.arcCount())))
                .allMatch(arc -> starts.get(instance.to(arc))
                                .plus(cycleTime.times(Rational.of(instance.height(arc))))
                                .compareTo(starts.get(instance.from(arc))
                                        .plus(Rational.of(instance.scale().time(instance.length(arc, scenario)))))
                        >= 0);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void equalsBruteForce(CyclicSolver solver) {
        long infeasible = Effort.seeds(4000)
                .filter(seed -> {
                    CyclicInstance instance = TinyCyclic.draw(seed, 9);
                    String truth = TinyCyclic.answer(instance);
                    assertThat(answer(solver, instance)).as("seed %d", seed).isEqualTo(truth);
                    return truth.equals("infeasible");
                })
                .count();
        assertThat(infeasible).isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(CyclicGenerator.Family.class)
    void theFastMethodAgreesWithCancellingOnLargerGraphs(CyclicGenerator.Family family) {
        Effort.seeds(40).forEach(seed -> {
            CyclicInstance instance =
                    new CyclicGenerator(family, 64, 0).generate(seed).withBudget(1 + seed % 6);
            assertThat(answer(new CyclicSolver(), instance))
                    .as("seed %d", seed)
                    .isEqualTo(answer(CyclicSolver.circuitCancelling(), instance));
        });
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void thePapersExample(CyclicSolver solver) {
        CyclicInstance example = TinyCyclic.of(
                0, new long[] {2, 3, 1, 1, 3, 1, 1, 1}, 0, 1, 0, 1, 3, 2, 1, 2, 1, 2, 1, 0, 3, 0, -1, 3, 2, -1);
        assertThat(IntStream.range(0, 5).mapToObj(budget -> answer(solver, example.withBudget(budget))))
                .containsExactly("5", "7", "8", "9", "9");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    @Timeout(20)
    void theCasesOnWhichThePapersAlgorithmsFail(CyclicSolver solver) {
        assertThat(answer(solver, TinyCyclic.of(1, new long[] {3, 0, 1, 1, 2, 0}, 0, 1, 2, 1, 0, 1, 1, 2, 1, 2, 1, 0)))
                .as("a critical circuit that avoids Howard's node")
                .isEqualTo("4");
        assertThat(answer(
                        solver,
                        TinyCyclic.of(
                                1, new long[] {1, 1, 1, 3, 4, 2, 4, 0}, 0, 3, 0, 1, 0, 0, 2, 1, 1, 3, 0, 1, 3, 2, 1)))
                .as("labels that never settle")
                .isEqualTo("13/2");
        assertThat(answer(solver, TinyCyclic.of(0, new long[] {1, 0, 2, 0}, 0, 1, 1, 1, 0, 0)))
                .as("wrong sign")
                .isEqualTo("3");
        assertThat(answer(solver, TinyCyclic.of(1, new long[] {1, 1})))
                .as("the wrong end of the interval")
                .isEqualTo("2");
        assertThat(answer(solver, TinyCyclic.of(1, new long[] {1, 1, 1, 1}, 0, 1, 0, 1, 0, 1)))
                .as("proposition 1")
                .isEqualTo("3");
        CyclicInstance.Builder complete = CyclicInstance.builder();
        IntStream.range(0, 26).forEach(task -> complete.task("t" + task, 1, 0));
        IntStream.range(0, 26 * 26).forEach(pair -> complete.arc(pair / 26, pair % 26, pair / 26 < pair % 26 ? 0 : 1));
        assertThat(answer(solver, complete.build())).as("entries that overflow").isEqualTo("26");
    }

    @Test
    void everyScenarioWithinTheBudgetHasStartTimes() {
        Effort.seeds(500).forEach(seed -> {
            CyclicInstance instance = TinyCyclic.draw(seed, 7);
            Result<CyclicSolution> result = new CyclicSolver().solve(instance, Limits.none());
            Scenario scenario = Scenario.of(new Random(seed).ints(instance.budget(), 0, instance.size()));
            result.solution()
                    .ifPresent(solution -> assertKept(
                            instance,
                            result.objective().orElseThrow(),
                            scenario,
                            solution.startsFor(instance, scenario).orElseThrow()));
        });
        CyclicInstance pair = TinyCyclic.of(1, new long[] {1, 1, 1, 1}, 0, 1, 0, 1, 0, 1);
        assertThat(new CyclicSolver()
                        .solve(pair, Limits.none())
                        .solution()
                        .orElseThrow()
                        .startsFor(pair, Scenario.of(0, 1)))
                .isEmpty();
    }

    @Test
    @Timeout(60)
    void aVeryLongCircuitOverflowsNoStack() {
        int size = 200_000;
        CyclicInstance.Builder ring = CyclicInstance.builder();
        IntStream.range(0, size).forEach(task -> ring.task("t" + task, 1, task % 7));
        IntStream.range(0, size).forEach(task -> ring.arc((task + 1) % size, task, task == 0 ? 3 : task == 9 ? -1 : 0));
        CyclicInstance instance = ring.build().withBudget(1000);
        assertThat(answer(new CyclicSolver(), instance)).isEqualTo("103000");
        assertThatThrownBy(() -> CyclicSolver.circuitCancelling().solve(instance, Limits.none()))
                .hasMessageContainingAll("memory", "use auto");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void theDeadlineLeavesABoundAndACycleTimeThatHolds(CyclicSolver solver) {
        long cutShort = Effort.seeds(600)
                .filter(seed -> {
                    CyclicInstance instance = TinyCyclic.draw(seed, 8);
                    Optional<Rational> least =
                            solver.solve(instance, Limits.none()).objective();
                    Result<CyclicSolution> result = solver.solve(instance, Limits.of(Duration.ZERO));
                    assertThat(result.solution().isPresent()).isEqualTo(least.isPresent());
                    result.solution().ifPresent(solution -> {
                        Rational cycleTime = result.objective().orElseThrow();
                        assertThat(cycleTime)
                                .isGreaterThanOrEqualTo(least.orElseThrow())
                                .isEqualTo(CyclicSchedule.of(instance, solution).cycleTime());
                        assertThat(result.bound().orElse(Rational.ZERO)).isLessThanOrEqualTo(least.orElseThrow());
                        assertKept(instance, cycleTime, Scenario.NOMINAL, solution.starts());
                        Scenario scenario = Scenario.of(new Random(seed).ints(instance.budget(), 0, instance.size()));
                        assertKept(
                                instance,
                                cycleTime,
                                scenario,
                                solution.startsFor(instance, scenario).orElseThrow());
                    });
                    return result.status() == Status.FEASIBLE
                            && result.stoppedBy().equals(Optional.of(StopReason.TIME));
                })
                .count();
        assertThat(cutShort).isGreaterThan(100);
    }
}
