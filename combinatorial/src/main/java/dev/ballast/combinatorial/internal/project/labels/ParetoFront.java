package dev.ballast.combinatorial.internal.project.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * The partial plans for one set of tasks of which none dominates another. Each has a sketch of 24 bytes, none of which
 * is larger in a plan that dominates, so that a few subtractions rule out nearly every pair.
 */
final class ParetoFront {
    private static final int WORDS = 3;
    private static final long GUARDS = 0x8080808080808080L;
    private static final int LARGEST_BYTE = 127;

    private final SmallProject project;
    private final double perTick;
    private final List<PartialPlan> plans = new ArrayList<>();
    private final long[] sketch = new long[WORDS];
    private long[] sketches = new long[WORDS];

    ParetoFront(SmallProject project, long horizon) {
        this.project = project;
        this.perTick = LARGEST_BYTE / (horizon + 1.0);
    }

    List<PartialPlan> plans() {
        return plans;
    }

    /** Adds a plan unless one here dominates it, or it then fails a costlier test; and drops those that it dominates. */
    void offer(PartialPlan plan, Predicate<PartialPlan> test) {
        draw(plan);
        // The latest come from the nearest relatives, and are the likeliest to dominate.
        for (int index = plans.size() - 1; index >= 0; index--) {
            if (isNoLarger(sketches, WORDS * index, sketch, 0)
                    && plans.get(index).dominates(plan, project)) {
                return;
            }
        }
        if (!test.test(plan)) {
            return;
        }
        for (int index = plans.size() - 1; index >= 0; index--) {
            if (isNoLarger(sketch, 0, sketches, WORDS * index) && plan.dominates(plans.get(index), project)) {
                int last = plans.size() - 1;
                plans.set(index, plans.get(last));
                plans.remove(last);
                System.arraycopy(sketches, WORDS * last, sketches, WORDS * index, WORDS);
            }
        }
        if (sketches.length == WORDS * plans.size()) {
            sketches = Arrays.copyOf(sketches, 2 * sketches.length);
        }
        System.arraycopy(sketch, 0, sketches, WORDS * plans.size(), WORDS);
        plans.add(plan);
    }

    /** Eight bytes hold layers of the floor. Each of the others holds the latest end among the tasks of one number modulo 16. */
    private void draw(PartialPlan plan) {
        int layers = project.layers;
        sketch[0] = 0;
        for (int lane = 0; lane < Long.BYTES; lane++) {
            sketch[0] |= toByte(plan.times[lane * layers / Long.BYTES]) << (Byte.SIZE * lane);
        }
        int layer = layers / 2;
        sketch[1] = toByte(plan.times[layer]) * (GUARDS >>> (Byte.SIZE - 1));
        sketch[2] = sketch[1];
        for (long rest = plan.open; rest != 0; rest &= rest - 1) {
            layer += layers;
            int task = SmallProject.first(rest);
            int word = 1 + task / Long.BYTES % 2;
            int shift = Byte.SIZE * (task % Long.BYTES);
            sketch[word] += Math.max(0, toByte(plan.times[layer]) - (sketch[word] >>> shift & LARGEST_BYTE)) << shift;
        }
    }

    private long toByte(int time) {
        return Math.min(LARGEST_BYTE, (long) (time * perTick));
    }

    /** A byte's guard bit survives the subtraction if that byte is no smaller. */
    private static boolean isNoLarger(long[] one, int from, long[] other, int otherFrom) {
        return (((other[otherFrom] | GUARDS) - one[from])
                        & ((other[otherFrom + 1] | GUARDS) - one[from + 1])
                        & ((other[otherFrom + 2] | GUARDS) - one[from + 2])
                        & GUARDS)
                == GUARDS;
    }
}
