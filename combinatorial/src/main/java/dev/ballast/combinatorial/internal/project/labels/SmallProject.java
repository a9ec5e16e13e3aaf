package dev.ballast.combinatorial.internal.project.labels;

import dev.ballast.combinatorial.internal.project.LayeredPaths;
import dev.ballast.combinatorial.internal.project.Layers;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A project with at most 64 tasks, in which a set of tasks is a bit mask. Milestones are left out of every set. */
final class SmallProject {
    final ProjectArrays arrays;
    final int layers;
    final int[] nominal;
    final int[] deviation;
    final long tasks;
    /** By task, all that must precede it. */
    final long[] before;

    final long[] unordered;
    /** By task and layer, the longest path behind its end. */
    final int[][] tail;

    SmallProject(ProjectArrays arrays) {
        this.arrays = arrays;
        this.layers = arrays.budget + 1;
        nominal = Arrays.stream(arrays.nominal).mapToInt(Math::toIntExact).toArray();
        deviation = Arrays.stream(arrays.deviation).mapToInt(Math::toIntExact).toArray();
        TaskOrder order = new TaskOrder(arrays.network);
        tasks = mask(task -> arrays.nominal[task] + arrays.deviation[task] > 0 || arrays.resourcesOf(task).length > 0);
        before = IntStream.range(0, arrays.size)
                .mapToLong(task -> tasks & mask(other -> order.precedes(other, task)))
                .toArray();
        unordered = IntStream.range(0, arrays.size)
                .mapToLong(task -> tasks & mask(other -> order.areUnordered(other, task)))
                .toArray();
        LayeredPaths backwards = arrays.worstCase(arrays.network.reversed());
        tail = IntStream.range(0, arrays.size)
                .mapToObj(task -> IntStream.range(0, layers)
                        .map(layer -> (int) backwards.start(task, layer))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Turns a task's start into its end, as {@link Layers#run} does for longer times. */
    void run(int task, int[] start, int[] end) {
        end[0] = start[0] + nominal[task];
        for (int layer = 1; layer < layers; layer++) {
            end[layer] = nominal[task] + Math.max(start[layer], start[layer - 1] + deviation[task]);
        }
    }

    /** Compares two moments, each of which starts somewhere in an array. */
    boolean isNoLater(int[] times, int from, int[] others, int otherFrom) {
        for (int layer = 0; layer < layers; layer++) {
            if (times[from + layer] > others[otherFrom + layer]) {
                return false;
            }
        }
        return true;
    }

    private long mask(IntPredicate member) {
        return IntStream.range(0, arrays.size)
                .filter(member)
                .mapToLong(task -> 1L << task)
                .sum();
    }

    /** Returns those of some tasks that wait for none of the others. */
    long eligible(long left) {
        long eligible = 0;
        for (long rest = left; rest != 0; rest &= rest - 1) {
            eligible |= (before[first(rest)] & left) == 0 ? Long.lowestOneBit(rest) : 0;
        }
        return eligible;
    }

    static int first(long set) {
        return Long.numberOfTrailingZeros(set);
    }

    /** Returns whether a task fits beside a load, which holds a number for each resource from some place on. */
    boolean fits(int task, int[] load, int from) {
        int[] demand = arrays.demand[task];
        for (int resource = 0; resource < demand.length; resource++) {
            if (load[from + resource] > arrays.capacity[resource] - demand[resource]) {
                return false;
            }
        }
        return true;
    }
}
