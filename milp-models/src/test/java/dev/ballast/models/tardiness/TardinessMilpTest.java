package dev.ballast.models.tardiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TardinessMilpTest {
    private static Stream<Named<TardinessMilp>> on(String... backends) {
        return Stream.of(backends)
                .map(Backend::named)
                .flatMap(backend -> Stream.of(
                        Named.of("seq1 on " + backend.name(), TardinessMilp.seq1(backend)),
                        Named.of("seq2 on " + backend.name(), TardinessMilp.seq2(backend)),
                        Named.of("lin1 on " + backend.name(), TardinessMilp.lin1(backend)),
                        Named.of("strengthened on " + backend.name(), TardinessMilp.strengthened(backend)),
                        Named.of("lin2 on " + backend.name(), TardinessMilp.lin2(backend))));
    }

    static Stream<Named<TardinessMilp>> main() {
        return on("highs", "scip");
    }

    static Stream<Named<TardinessMilp>> others() {
        return on("cbc", "cpsat");
    }

    private static TardinessInstance draw(int seed) {
        return TinyTardiness.draw(seed, 5).withModel(seed % 5 == 0 ? TardinessModel.STATIC : TardinessModel.ADJUSTABLE);
    }

    private static void assertOptimal(Result<Sequence> result, int seed) {
        TardinessInstance instance = draw(seed);
        long optimum = TinyTardiness.optimum(instance);
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).as("seed %d", seed).contains(Rational.of(optimum));
        assertThat(TinyTardiness.cost(instance, result.solution().orElseThrow().toArray()))
                .isEqualTo(optimum);
    }

    @ParameterizedTest
    @MethodSource("main")
    void equalsBruteForce(TardinessMilp solver) {
        Effort.seeds(30)
                .forEach(seed -> assertOptimal(
                        solver.withSeparation(List.of(Separation.values()).get(seed % 3))
                                .solve(draw(seed), Limits.none()),
                        seed));
    }

    @ParameterizedTest
    @MethodSource("others")
    void equalsBruteForceOnTheOtherBackEnds(TardinessMilp solver) {
        Effort.seeds(10).forEach(seed -> assertOptimal(solver.solve(draw(seed), Limits.none()), seed));
    }

    @Test
    void trianglesAddedAsNeededGiveTheSameOptimum() {
        TardinessMilp solver = TardinessMilp.lin2(Backend.named("highs"));
        Effort.seeds(45)
                .forEach(seed -> assertOptimal(
                        solver.run(draw(seed), Limits.none().start(), ProgressListener.SILENT, 0)
                                .result(),
                        seed));
    }

    @Test
    void hugeTimesKeepTheBoundValidAndClose() {
        Effort.seeds(40).forEach(seed -> {
            TardinessInstance small = draw(seed);
            Random random = new Random(seed);
            int noise = seed % 2 == 0 ? 1 : 1_000_000_000;
            long[] values = IntStream.range(0, small.size())
                    .boxed()
                    .flatMapToLong(job -> LongStream.of(small.nominal(job), small.deviation(job), small.due(job)))
                    .map(value -> value * 1_000_000_000 + random.nextInt(noise))
                    .toArray();
            TardinessInstance huge = TinyTardiness.of(small.budget(), values);
            long optimum = TinyTardiness.optimum(huge);
            assertThat(TardinessMilp.seq2(Backend.named("highs"))
                            .solve(huge, Limits.none())
                            .bound()
                            .orElseThrow())
                    .as("seed %d", seed)
                    .isBetween(Rational.of(noise == 1 ? optimum : optimum - 10_000_000), Rational.of(optimum));
        });
    }

    @Test
    void theFinalMasterHasTheRobustOptimum() {
        Backend highs = Backend.named("highs");
        Effort.seeds(30).forEach(seed -> {
            Model model = TardinessMilp.lin1(highs)
                    .finalMaster(draw(seed), Limits.none(), result -> assertOptimal(result, seed));
            try (MilpSolver solver = new MilpSolver(highs, model)) {
                assertThat(solver.solve(Limits.none()).objective().orElseThrow())
                        .isCloseTo((double) TinyTardiness.optimum(draw(seed)), within(1e-4));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("main")
    void aHundredJobsObeyTheDeadline(TardinessMilp solver) {
        Result<Sequence> result =
                solver.solve(new TardinessGenerator(100, 0.2, 0.6, 10).generate(1), Limits.of(Duration.ofMillis(300)));
        assertThat(result.elapsed()).isLessThan(Duration.ofSeconds(5));
        assertThat(result.stoppedBy()).contains(StopReason.TIME);
        assertThat(result.bound().orElseThrow())
                .isStrictlyBetween(Rational.ZERO, result.objective().orElseThrow());
    }

    @Test
    void aModelTooLargeForTheHeapLeavesTheHeuristicsResult() {
        Result<Sequence> result = TardinessMilp.seq2(Backend.named("highs"))
                .solve(new TardinessGenerator(2000, 0.2, 0.6, 1).generate(1), Limits.none());
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.stoppedBy()).contains(StopReason.MEMORY);
    }

    @Test
    void aLinearBackEndIsRefused() {
        assertThatThrownBy(() -> TardinessMilp.seq1(Backend.named("glop"))).hasMessageContaining("needs integers");
    }
}
