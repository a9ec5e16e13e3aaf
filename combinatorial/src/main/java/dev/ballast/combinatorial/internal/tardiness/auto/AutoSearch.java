package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.RelaxedDueDates;
import dev.ballast.combinatorial.internal.tardiness.bounds.TimeIndexedLagrangian;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.LateSets;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.evaluation.SequenceArrays;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ApparentCost;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ModifiedDueDate;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.StopReason;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Opens the default solver with a first sequence and quick bounds, and leaves the rest to the {@link SearchPhases} or the {@link WeightedPhases}. */
public final class AutoSearch {
    private AutoSearch() {}

    /** Its tables may take so many bytes. */
    public static Result<Sequence> solve(
            TardinessInstance instance,
            Optional<Sequence> start,
            Limits limits,
            ProgressListener listener,
            long bytes) {
        Deadline deadline = limits.start();
        TardinessArrays jobs = new TardinessArrays(instance).fromFirstRelease();
        TickIncumbent<Sequence> best =
                TickIncumbent.minimizing(instance.costScale().time(jobs.costUnit), deadline, listener);
        start.map(given -> jobs.withRunningFirst(given.toArray()))
                .ifPresent(given -> best.offer(Sequence.of(given), Objective.of(jobs, given)));
        int[] even = FractionalScenario.evenShares(jobs);
        int[] first = jobs.isPlain ? easiestToEvaluate(jobs) : jobs.withRunningFirst(ApparentCost.order(jobs, even, 2));
        best.offer(Sequence.of(first), Objective.of(jobs, first));
        best.tighten(jobs.isPlain ? RelaxedDueDates.quickBound(jobs) : eachAlone(jobs));
        if (jobs.size > SearchPhases.FEW_JOBS) {
            best.tighten(TimeIndexedLagrangian.suggestedBy(
                            jobs, even, jobs.isPlain ? ModifiedDueDate.order(jobs, even) : first)
                    .bound());
        }
        if (best.isProved() || deadline.isReached()) {
            return best.result(StopReason.MEMORY, SearchPhases.statistics(0, 0, 0));
        }
        try (WorkerThreads threads = new WorkerThreads(limits.threads())) {
            SearchState state = SearchState.reduce(jobs, best, threads);
            return best.result(
                    StopReason.MEMORY,
                    jobs.isPlain ? new SearchPhases(state, bytes).run() : new WeightedPhases(state, bytes).run());
        }
    }

    private static long eachAlone(TardinessArrays jobs) {
        return IntStream.range(0, jobs.size)
                .mapToLong(job -> jobs.cost(job, jobs.release[job] + jobs.nominal[job]))
                .sum();
    }

    /** The first order must be evaluated whatever the deadline, so it is the one that leaves the adversary the fewest close calls. */
    private static int[] easiestToEvaluate(TardinessArrays jobs) {
        return Stream.of(
                        ModifiedDueDate.order(jobs, new int[jobs.size]),
                        ModifiedDueDate.order(jobs, FractionalScenario.wholeShares(jobs)),
                        jobs.byDue)
                .min(Comparator.comparingInt(order -> new LateSets(new SequenceArrays(jobs, order)).openFrom[0]))
                .orElseThrow();
    }
}
