package dev.ballast.combinatorial.internal.tardiness;

import dev.ballast.combinatorial.internal.Crew;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import java.util.Comparator;
import java.util.stream.Stream;

/** Opens the default solver with a first sequence and quick bounds, and leaves the rest to a {@link Campaign}. */
public final class AutoSearch {
    private AutoSearch() {}

    /** Its tables may take so many bytes. */
    public static Result<Sequence> solve(
            TardinessInstance instance, Limits limits, ProgressListener listener, long bytes) {
        Deadline deadline = limits.start();
        Jobs jobs = new Jobs(instance);
        BestOrder best = new BestOrder(instance, deadline, listener);
        int[] first = easiestToEvaluate(jobs);
        best.offer(first, jobs.cost(first));
        best.tighten(RelaxedDueDates.quickBound(jobs));
        if (jobs.size > Campaign.FEW_JOBS) {
            int[] shares = Dispatch.evenShares(jobs);
            best.tighten(new TimePrices(jobs, shares, Dispatch.order(jobs, shares)).step());
        }
        if (best.isProved() || deadline.isReached()) {
            return best.result(Campaign.statistics(0, 0, 0));
        }
        try (Crew crew = new Crew(limits.threads())) {
            StrongDominance reduced = jobs.size <= Decomposition.MOST_JOBS
                    ? StrongDominance.of(jobs, deadline)
                    : StrongDominance.none(jobs);
            return best.result(new Campaign(new Workspace(jobs, reduced, best, crew, deadline), bytes).run());
        }
    }

    /** The first order must be evaluated whatever the deadline, so it is the one that leaves the adversary the fewest close calls. */
    private static int[] easiestToEvaluate(Jobs jobs) {
        return Stream.of(
                        Dispatch.order(jobs, new int[jobs.size]),
                        Dispatch.order(jobs, Dispatch.wholeShares(jobs)),
                        jobs.byDue)
                .min(Comparator.comparingInt(order -> new LateSets(new Lineup(jobs, order)).openFrom[0]))
                .orElseThrow();
    }
}
