package dev.ballast.combinatorial.internal.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.internal.Crew;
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
import java.util.Random;
import java.util.stream.IntStream;

/** Instances, and a workspace with a poor incumbent, so that a part under test has all the work still to do. */
final class Bench {
    private Bench() {}

    static TardinessInstance draw(int seed, int mostJobs) {
        return TinyTardiness.draw(seed, mostJobs)
                .withModel(seed % 5 == 0 ? TardinessModel.STATIC : TardinessModel.ADJUSTABLE);
    }

    /** Draws from the paper's hard classes, with deviations up to twice the nominal time. */
    static TardinessInstance generate(int seed, int jobs) {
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

    static Workspace workspace(TardinessInstance instance, boolean dominance) {
        Deadline never = Limits.none().start();
        Jobs jobs = new Jobs(instance);
        BestOrder best = new BestOrder(instance, never, ProgressListener.SILENT);
        int[] order = IntStream.range(0, jobs.size).toArray();
        best.offer(order, jobs.cost(order));
        return new Workspace(
                jobs,
                dominance ? StrongDominance.of(jobs, never) : StrongDominance.none(jobs),
                best,
                Crew.ALONE,
                never);
    }

    /** Returns random shares within the budget. */
    static int[] shares(Jobs jobs, int seed) {
        return new ScenarioAscent(
                        jobs,
                        new Random(seed)
                                .ints(jobs.size, 0, FractionalScenario.UNIT + 1)
                                .toArray(),
                        1)
                .shares();
    }

    static SetGraph graph(Workspace work, int seed, long width) {
        return new SetSweep(work, new FractionalScenario(work.jobs(), shares(work.jobs(), seed), 1 << 20))
                .sweep(width, 1 << 28);
    }
}
