package dev.ballast.combinatorial.internal.tardiness.dominance;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.data.Sequence;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;

/**
 * What the parts of {@code auto} share. They see only the {@link ReducedInstance}: every order, cost and bound that passes
 * through here is in its terms, and is translated to and from the user's instance for the incumbent.
 */
public final class SearchState {
    // The rules take O(n²) time and memory a round, and no exact search would follow.
    private static final int MOST_JOBS_TO_REDUCE = 2000;

    private final TardinessArrays original;
    private final ReducedInstance reduced;
    private final TickIncumbent<Sequence> best;
    private final WorkerThreads threads;
    private final Deadline deadline;

    public SearchState(
            TardinessArrays original, ReducedInstance reduced, TickIncumbent<Sequence> best, WorkerThreads threads) {
        this.original = original;
        this.reduced = reduced;
        this.best = best;
        this.threads = threads;
        this.deadline = best.deadline();
    }

    /** Applies dominance, unless the instance is too large for it. */
    public static SearchState reduce(TardinessArrays original, TickIncumbent<Sequence> best, WorkerThreads threads) {
        ReducedInstance reduced = original.size <= MOST_JOBS_TO_REDUCE
                ? EmmonsDominance.reduce(original, best.deadline())
                : ReducedInstance.renumberedOnly(original);
        return new SearchState(original, reduced, best, threads);
    }

    /** Returns the same search, for work that one of its threads does alone. */
    public SearchState alone() {
        return new SearchState(original, reduced, best, WorkerThreads.SINGLE);
    }

    public ReducedInstance reduced() {
        return reduced;
    }

    public TardinessArrays jobs() {
        return reduced.jobs();
    }

    public WorkerThreads threads() {
        return threads;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Returns the cost to beat. */
    public long cost() {
        return best.value() - reduced.offset();
    }

    public long bound() {
        return best.bound() - reduced.offset();
    }

    public int[] order() {
        return reduced.renumber(best.solution().orElseThrow().toArray());
    }

    public void offer(int[] order) {
        offer(order, Long.MAX_VALUE);
    }

    /** Offers an order that is only a guess, unless its evaluation could run far past the deadline. */
    public void offerIfAffordable(int[] order) {
        offer(order, Objective.AFFORDABLE_STEPS);
    }

    public void tighten(long bound) {
        best.tighten(Math.min(bound, cost()) + reduced.offset());
    }

    public boolean isOver() {
        return best.isProved() || deadline.isReached();
    }

    public void requireTime() {
        Stopped.check(deadline);
    }

    private void offer(int[] order, long steps) {
        int[] restored = original.withRunningFirst(reduced.restore(order));
        Objective.within(steps, original, restored).ifPresent(cost -> best.offer(Sequence.of(restored), cost));
    }
}
