package dev.ballast.combinatorial.internal.jobshop;

import dev.ballast.combinatorial.internal.cyclic.ArcGraph;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;

/**
 * What both job-shop algorithms start from and report to. Values are in ticks of the {@link Criterion}. Where the mean is
 * only estimated, that is the cycle time at mean durations: its bound holds for the mean, but its value is not the objective.
 */
final class JobShopSearch {
    final JobShopArrays shop;
    final Criterion criterion;
    final TickIncumbent<int[]> best;
    final Deadline deadline;
    private final boolean estimated;

    /** Starts from a dispatched schedule, which is evaluated whatever the deadline. */
    JobShopSearch(JobShopInstance instance, Deadline deadline, ProgressListener listener) {
        this.shop = new JobShopArrays(instance);
        this.criterion = Criterion.of(shop);
        this.deadline = deadline;
        this.estimated =
                instance.objective() == JobShopObjective.MEAN && instance.varying() > MeanCriterion.MOST_VARYING;
        this.best = estimated
                ? TickIncumbent.minimizingSurrogate(instance.scale(), deadline, listener)
                : TickIncumbent.minimizing(instance.scale(), deadline, listener);
        int[] shifts = shop.dispatch();
        ArcGraph graph = shop.graph(shifts, shifts);
        best.offer(shifts, criterion.value(graph, Deadline.NEVER));
        best.tighten(criterion.relaxation(graph).load(shop));
    }

    int[] shifts() {
        return best.solution().orElseThrow();
    }

    Result<Shifts> result(long nodes) {
        Statistics statistics = Statistics.NONE.with("nodes", nodes);
        if (estimated) {
            MeanEstimate mean = MeanEstimate.of(
                    shop, shop.graph(shifts(), shifts()), deadline.limits().seed());
            best.estimate(mean.value());
            statistics = mean.addedTo(statistics);
        }
        return best.result(StopReason.MEMORY, statistics).map(Shifts::of);
    }
}
