package dev.ballast.combinatorial.internal.project.labels;

import dev.ballast.combinatorial.internal.search.Indices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A weight for each task, such that tasks which can run at once weigh at most {@link ParallelSets#UNIT} together. */
final class Weighting {
    final int[] weights;
    private final SmallProject project;
    private final int[] byOverrun;

    private Weighting(SmallProject project, int[] weights) {
        this.project = project;
        this.weights = weights;
        this.byOverrun = Indices.sorted(
                weights.length, Comparator.comparingLong(task -> -(long) weights[task] * project.deviation[task]));
    }

    /** Returns weightings that suit the whole project and, at random, what may be left of it at later stages. */
    static List<Weighting> draw(
            SmallProject project, ParallelSets sets, int count, SplittableRandom random, BooleanSupplier stop) {
        int size = project.nominal.length;
        List<Weighting> drawn = new ArrayList<>();
        for (int index = 0; index < count && !stop.getAsBoolean(); index++) {
            double[] durations = IntStream.range(0, size)
                    .mapToDouble(task -> project.nominal[task] + 0.3 * project.deviation[task])
                    .toArray();
            long left = project.tasks;
            for (int done = 0; done < 0.65 * Long.bitCount(project.tasks) * index / count - 0.5; done++) {
                int[] eligible = BitSet.valueOf(new long[] {project.eligible(left)}).stream()
                        .toArray();
                int task = eligible[random.nextInt(eligible.length)];
                left ^= 1L << task;
                // Not 0, so that it has a weight while it is open.
                durations[task] *= 0.02;
            }
            drawn.add(new Weighting(project, sets.weights(durations)));
        }
        return drawn;
    }

    /** Returns the weighted time of some tasks, for each number of them that run long. */
    long[] work(long tasks) {
        long[] work = new long[project.layers];
        int layer = 1;
        long nominal = 0;
        for (int task : byOverrun) {
            if ((tasks >> task & 1) != 0) {
                nominal += (long) weights[task] * project.nominal[task];
                if (layer < work.length) {
                    work[layer++] = (long) weights[task] * project.deviation[task];
                }
            }
        }
        work[0] = nominal;
        for (layer = 1; layer < work.length; layer++) {
            work[layer] += work[layer - 1];
        }
        return work;
    }
}
