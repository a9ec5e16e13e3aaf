package dev.ballast.combinatorial.internal.tardiness;

import dev.ballast.combinatorial.internal.Crew;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;

/**
 * What the parts of {@link TardinessSolver} share. They work on the renumbered jobs with their moved due dates; this
 * translates their orders and bounds for the incumbent.
 */
record Workspace(Jobs real, StrongDominance reduced, BestOrder best, Crew crew, Deadline deadline) {
    /** In steps of the dynamic program; a few tenths of a second. */
    static final long LONGEST_EVALUATION = 100_000_000;

    Jobs jobs() {
        return reduced.jobs();
    }

    Precedences precedences() {
        return reduced.precedences();
    }

    /** Returns the cost to beat. */
    long cost() {
        return best.cost() - reduced.offset();
    }

    long bound() {
        return best.bound() - reduced.offset();
    }

    int[] order() {
        return reduced.renumber(best.order());
    }

    void offer(int[] order) {
        int[] restored = reduced.restore(order);
        best.offer(restored, real.cost(restored));
    }

    /** Offers an order that is only a guess, unless its evaluation could run far past the deadline. */
    void tryOut(int[] order) {
        int[] restored = reduced.restore(order);
        if (real.isStatic) {
            best.offer(restored, real.cost(restored));
        } else {
            new Lineup(real, restored)
                    .worstCase(LONGEST_EVALUATION)
                    .ifPresent(worst -> best.offer(restored, worst.tardiness()));
        }
    }

    void tighten(long bound) {
        best.tighten(Math.min(bound, cost()) + reduced.offset());
    }

    boolean isOver() {
        return best.isProved() || deadline.isReached();
    }

    void requireTime() {
        Stopped.check(deadline);
    }
}
