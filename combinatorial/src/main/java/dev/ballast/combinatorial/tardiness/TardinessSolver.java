package dev.ballast.combinatorial.tardiness;

import dev.ballast.combinatorial.internal.Crew;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.internal.Heap;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Ballast's exact anytime solver for robust total tardiness: {@code auto} on the command line. It has a sequence at once,
 * reports each better sequence and bound, uses the threads it is given, and keeps its tables within the heap.
 *
 * <p>The problem is that of Silva, Poss and Maculan (2020), <a href="https://doi.org/10.1016/j.ejor.2019.10.037">Solution
 * algorithms for minimizing the total tardiness with budgeted processing time uncertainty</a>, and is NP-hard. The method:
 *
 * <ol>
 *   <li>Dominance rules order many pairs of jobs. Dispatching and annealing supply sequences.
 *   <li>Scenarios in which jobs run partly long give lower bounds, each the optimum of a deterministic problem.
 *   <li>Those bounds leave a graph of the sets of jobs that can open a better sequence.
 *   <li>A game on that graph gives much tighter bounds.
 *   <li>A dynamic program over labels closes the rest. It takes exponential time at worst.
 * </ol>
 *
 * <p>The statistics count the deterministic {@code subproblems}, the {@code sets} and the {@code labels}.
 */
public final class TardinessSolver implements Solver<TardinessInstance, Sequence> {
    @Override
    public Result<Sequence> solve(TardinessInstance instance, Limits limits, ProgressListener listener) {
        return solve(instance, limits, listener, Heap.allowance());
    }

    Result<Sequence> solve(TardinessInstance instance, Limits limits, ProgressListener listener, long bytes) {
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
