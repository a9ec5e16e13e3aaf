package dev.ballast.combinatorial.internal.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandSearch;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.LawlerBounds;
import dev.ballast.combinatorial.internal.tardiness.bounds.PriceScaling;
import dev.ballast.combinatorial.internal.tardiness.bounds.ScenarioAscent;
import dev.ballast.combinatorial.internal.tardiness.dominance.EmmonsDominance;
import dev.ballast.combinatorial.internal.tardiness.dominance.ReducedInstance;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraph;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraphBuilder;
import dev.ballast.combinatorial.tardiness.TardinessBranchAndBound;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.testing.TinyTardiness;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Instances, and a search state with a poor incumbent, so that a part under test has all the work still to do. */
public final class Fixtures {
    private Fixtures() {}

    public static TardinessInstance draw(int seed, int mostJobs) {
        return TinyTardiness.draw(seed, mostJobs)
                .withModel(seed % 5 == 0 ? TardinessModel.STATIC : TardinessModel.ADJUSTABLE);
    }

    /** Draws from the paper's hard classes, with deviations up to twice the nominal time. */
    public static TardinessInstance generate(int seed, int jobs) {
        return new TardinessGenerator(jobs, 0.2 + seed % 3 * 0.4, 0.4 + seed % 5 * 0.1, seed % 2 == 0 ? 10 : 4)
                .generate(seed)
                .withBudget(1 + seed % 4);
    }

    static void assertEqualsBruteForce(TardinessInstance instance, Result<Sequence> result, int seed) {
        long optimum = TinyTardiness.optimum(instance);
        assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).as("seed %d", seed).contains(Rational.of(optimum));
        assertThat(TinyTardiness.cost(instance, result.solution().orElseThrow().toArray()))
                .isEqualTo(optimum);
    }

    public static SearchState state(TardinessInstance instance, boolean dominance) {
        Deadline never = Limits.none().start();
        TardinessArrays jobs = new TardinessArrays(instance);
        TickIncumbent<Sequence> best =
                TickIncumbent.minimizing(instance.costScale().time(jobs.costUnit), never, ProgressListener.SILENT);
        int[] order = IntStream.range(0, jobs.size).toArray();
        best.offer(Sequence.of(order), Objective.of(jobs, order));
        return new SearchState(
                jobs,
                dominance ? EmmonsDominance.reduce(jobs, never) : ReducedInstance.renumberedOnly(jobs),
                best,
                WorkerThreads.SINGLE);
    }

    /** Returns random shares within the budget. */
    public static int[] shares(TardinessArrays jobs, int seed) {
        return new ScenarioAscent(
                        jobs,
                        new Random(seed)
                                .ints(jobs.size, 0, FractionalScenario.UNIT + 1)
                                .toArray(),
                        1)
                .shares();
    }

    public static SetGraph graph(SearchState state, int seed, long width) {
        return new SetGraphBuilder(
                        state,
                        new LawlerBounds(
                                state, new FractionalScenario(state.jobs(), shares(state.jobs(), seed), 1 << 20)),
                        seed % 11 < 2 ? bands(state, seed) : Optional.empty())
                .build(width, 1 << 28);
    }

    /** Returns coarse or fine bands, from good prices or from poor ones. */
    public static Optional<BandSearch> bands(SearchState state, int seed) {
        if (state.jobs().budget == 0 || state.jobs().isStatic) {
            return Optional.empty();
        }
        PriceScaling scaling = new PriceScaling(state.jobs());
        scaling.ascend(state, seed % 3 == 0 ? 3 : 100);
        return BandSearch.run(state, scaling, WorkerThreads.SINGLE)
                .flatMap(bands -> seed % 7 == 0 ? bands.finer() : Optional.of(bands));
    }

    /** Returns the optimum of an instance that has too many jobs for every order to be tried. */
    public static long optimumByBranching(TardinessInstance instance) {
        return TardinessBranchAndBound.depthFirst()
                .solve(instance, Limits.none())
                .objective()
                .orElseThrow()
                .numerator()
                .longValue();
    }
}
