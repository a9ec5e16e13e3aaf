package dev.ballast.combinatorial.internal.project.labels;

import dev.ballast.data.project.Precedence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label: some tasks have their predecessors, and the others are still to come. All that matters for those is a moment
 * before which none of them starts, the <em>floor</em>, and the <em>open</em> tasks, which end after it in some layer.
 * Every other placed task precedes all that are to come.
 */
final class PartialPlan {
    /** How a plan came about, kept apart so that the times of its forerunners can be collected. */
    record Placement(@Nullable Placement earlier, int task, long predecessors) {}

    final long open;
    /** The floor, and then the end of each open task by number, which is nowhere below the floor. */
    final int[] times;
    /** For each open task, the open ones that precede it. */
    final long[] before;

    final @Nullable Placement last;
    /** No completion is shorter, in units of {@link ParallelSets#UNIT} to the tick. */
    long bound;
    /** Ranks the plans of a beam: the less, the better. */
    long promise;

    PartialPlan(long open, int[] times, long[] before, @Nullable Placement last) {
        this.open = open;
        this.times = times;
        this.before = before;
        this.last = last;
    }

    /** Returns where an open task, given as its bit, stands among the open ones. */
    int place(long bit) {
        return Long.bitCount(open & (bit - 1));
    }

    /**
     * Returns whether every completion of another plan for the same tasks completes this one too: nothing here ends
     * later, and what may still get in the way is ordered at least as it is there.
     */
    boolean dominates(PartialPlan other, SmallProject project) {
        int layers = project.layers;
        if (!project.isNoLater(times, 0, other.times, 0)) {
            return false;
        }
        long inTheWay = 0;
        int from = layers;
        for (long rest = open; rest != 0; rest &= rest - 1, from += layers) {
            long bit = Long.lowestOneBit(rest);
            if (!project.isNoLater(times, from, other.times, 0)) {
                if ((other.open & bit) == 0
                        || !project.isNoLater(times, from, other.times, layers * (1 + other.place(bit)))) {
                    return false;
                }
                inTheWay |= bit;
            }
        }
        for (long rest = inTheWay; rest != 0; rest &= rest - 1) {
            long bit = Long.lowestOneBit(rest);
            if ((other.before[other.place(bit)] & inTheWay & ~before[place(bit)]) != 0) {
                return false;
            }
        }
        return true;
    }

    List<Precedence> precedences() {
        List<Precedence> all = new ArrayList<>();
        for (Placement step = last; step != null; step = step.earlier()) {
            for (long rest = step.predecessors(); rest != 0; rest &= rest - 1) {
                all.add(new Precedence(SmallProject.first(rest), step.task()));
            }
        }
        return all;
    }
}
