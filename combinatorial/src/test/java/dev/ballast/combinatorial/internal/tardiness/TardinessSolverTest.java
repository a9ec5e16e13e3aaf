package dev.ballast.combinatorial.internal.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.internal.tardiness.auto.AutoSearch;
import dev.ballast.combinatorial.tardiness.TardinessBranchAndBound;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.combinatorial.tardiness.Timetable;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Interrupt;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Progress;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.solver.StopReason;
import dev.ballast.testing.Effort;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TardinessSolverTest {
    private static final TardinessInstance HARD = new TardinessGenerator(100, 0.2, 0.6, 10).generate(1);

    private final TardinessSolver solver = new TardinessSolver();

    private static void assertSound(TardinessInstance instance, Result<Sequence> result) {
        assertThat(result.objective())
                .contains(Rational.of(
                        Timetable.of(instance, result.solution().orElseThrow()).objective()));
        assertThat(result.bound().orElseThrow())
                .isBetween(Rational.of(1), result.objective().orElseThrow());
    }

    @Test
    void equalsBruteForce() {
        Effort.seeds(2000).forEach(seed -> {
            TardinessInstance instance = Fixtures.draw(seed, 7);
            Result<Sequence> result =
                    solver.solve(instance, Limits.none().withSeed(seed).withThreads(seed % 16 == 0 ? 2 : 1));
            Fixtures.assertEqualsBruteForce(instance, result, seed);
        });
    }

    @Test
    void equalsBranchAndBoundBeyondTheReachOfBruteForce() {
        Effort.seeds(60).forEach(seed -> {
            TardinessInstance instance = Fixtures.generate(seed, 14);
            assertThat(solver.solve(instance, Limits.none()).bound())
                    .as("seed %d", seed)
                    .isEqualTo(TardinessBranchAndBound.depthFirst()
                            .solve(instance, Limits.none())
                            .objective());
        });
    }

    @Test
    void oneThreadRepeatsAndTwoAgree() {
        TardinessInstance instance = new TardinessGenerator(40, 0.6, 0.8, 10).generate(1);
        Result<Sequence> first = solver.solve(instance, Limits.none());
        Result<Sequence> again = solver.solve(instance, Limits.none());
        assertThat(again.solution()).isEqualTo(first.solution());
        assertThat(again.statistics().values()).isEqualTo(first.statistics().values());
        assertThat(solver.solve(instance, Limits.none().withThreads(2)).bound()).isEqualTo(first.objective());
    }

    @Test
    void provesAnInstanceOfMoreThan128Jobs() {
        TardinessInstance instance = new TardinessGenerator(150, 0.6, 0.8, 100).generate(1);
        Result<Sequence> result = solver.solve(instance, Limits.of(Duration.ofSeconds(60)));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertSound(instance, result);
    }

    @Test
    @Timeout(20)
    void reportsItsGainsAndObeysAnInterrupt() {
        Interrupt interrupt = new Interrupt();
        List<Progress> heard = new ArrayList<>();
        Result<Sequence> result =
                solver.solve(HARD, Limits.none().withThreads(2).withInterrupt(interrupt), progress -> {
                    heard.add(progress);
                    if (progress.gap().orElse(1) < 0.1) {
                        interrupt.request();
                    }
                });
        assertThat(result.stoppedBy()).contains(StopReason.INTERRUPT);
        assertThat(heard)
                .hasSizeGreaterThan(3)
                .last()
                .extracting(Progress::objective)
                .isEqualTo(result.objective());
        assertSound(HARD, result);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 10_000})
    @Timeout(20)
    void aLargeInstanceGetsASequenceAndABoundByTheDeadline(int jobs) {
        TardinessInstance instance = new TardinessGenerator(jobs, 0.2, 0.6, 10).generate(1);
        Result<Sequence> result = solver.solve(instance, Limits.of(Duration.ofSeconds(1)));
        assertThat(result.stoppedBy()).contains(StopReason.TIME);
        assertSound(instance, result);
    }

    @Test
    @Timeout(60)
    void endsWithAValidBoundWhenMemoryRunsShort() {
        TardinessInstance instance = new TardinessGenerator(30, 0.2, 0.6, 10).generate(1);
        Result<Sequence> result =
                AutoSearch.solve(instance, Optional.empty(), Limits.none(), ProgressListener.SILENT, 100_000);
        assertThat(result.stoppedBy()).contains(StopReason.MEMORY);
        assertThat(result.bound().orElseThrow())
                .isLessThanOrEqualTo(
                        solver.solve(instance, Limits.none()).objective().orElseThrow());
        assertSound(instance, result);
    }

    @Test
    void withoutMemoryForAProofItGoesOnUntilTheLimit() {
        TardinessGenerator hard = new TardinessGenerator(30, 0.2, 0.6, 10);
        for (TardinessInstance instance : List.of(hard.generate(1), hard.generate(1, 10, 0))) {
            assertThat(AutoSearch.solve(
                                    instance,
                                    Optional.empty(),
                                    Limits.of(Duration.ofMillis(800)),
                                    ProgressListener.SILENT,
                                    100_000)
                            .stoppedBy())
                    .contains(StopReason.TIME);
        }
    }
}
