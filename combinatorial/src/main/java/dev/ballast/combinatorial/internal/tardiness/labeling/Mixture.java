package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scenarios with whole-number odds. No sequence costs more on average than at its worst, and under a mixture the average is
 * a sum over a path's arcs. Unlike one fractional scenario, it charges for a job that only some scenarios make late.
 */
final class Mixture {
    private static final long FINEST = 1 << 12;

    /** The sum of the odds: costs are in ticks times this. */
    final long scale;

    final int size;

    private final TardinessArrays jobs;
    private final long[] odds;
    // By job, then by scenario.
    private final long[][] overrun;
    private final int[][] runningLong;

    /** Rounds some probabilities, and drops the scenarios that get nothing. Each scenario is given by the jobs that run long. */
    Mixture(TardinessArrays jobs, List<BitSet> scenarios, double[] probabilities) {
        double dearest = (double) jobs.worstMakespan(job -> true)
                * (double) Arrays.stream(jobs.weight).sum();
        long fineness = (long) Math.max(1, Math.min(FINEST, 0x1p58 / (dearest + 1)));
        double likeliest = Arrays.stream(probabilities).max().orElseThrow();
        IntToLongFunction rounded = index ->
                Math.max(probabilities[index] == likeliest ? 1 : 0, (long) (probabilities[index] * (double) fineness));
        int[] kept = IntStream.range(0, probabilities.length)
                .filter(index -> rounded.applyAsLong(index) > (fineness == FINEST ? 1 : 0))
                .limit(fineness)
                .toArray();
        this.jobs = jobs;
        this.size = kept.length;
        this.odds = Arrays.stream(kept).mapToLong(rounded).toArray();
        this.scale = Arrays.stream(odds).sum();
        this.runningLong = Arrays.stream(kept)
                .mapToObj(index -> scenarios.get(index).stream().toArray())
                .toArray(int[][]::new);
        this.overrun = new long[jobs.size][size];
        for (int index = 0; index < size; index++) {
            for (int job : runningLong[index]) {
                overrun[job][index] = jobs.deviation[job];
            }
        }
    }

    /** Returns the overrun of all jobs in each scenario. */
    long[] overrunOfAll() {
        return IntStream.range(0, size)
                .mapToLong(
                        index -> Stream.of(overrun).mapToLong(row -> row[index]).sum())
                .toArray();
    }

    /** Copies a set's overruns in the scenarios, less those of a job. */
    void without(int job, long[] overruns, int from, long[] into, int to) {
        long[] own = overrun[job];
        for (int index = 0; index < size; index++) {
            into[to + index] = overruns[from + index] - own[index];
        }
    }

    /** Returns what the job that ends a set costs, given the set's overruns. */
    long cost(int job, SetNode node, long[] overruns, int from) {
        if (node.worstEnd <= jobs.due[job]) {
            return 0;
        }
        long lateness = node.nominalEnd - jobs.due[job];
        long cost = 0;
        for (int index = 0; index < size; index++) {
            cost += odds[index] * Math.max(0, lateness + overruns[from + index]);
        }
        return jobs.weight[job] * cost;
    }

    /** The scenarios as far as they concern one set. Behind it, the adversary may spend the rest of the budget as it likes. */
    final class Within {
        private final SetNode node;
        private final int[] left = new int[size];
        private final long[] overruns = new long[size];

        Within(SetNode node) {
            this.node = node;
            for (int index = 0; index < size; index++) {
                left[index] = jobs.budget;
                for (int job : runningLong[index]) {
                    if (node.set.get(job)) {
                        left[index]--;
                        overruns[index] += jobs.deviation[job];
                    }
                }
            }
        }

        /** Bounds all the paths that end in a label, in ticks. */
        long bound(EntryGrid.Cover label) {
            long total = node.inFront;
            for (int index = 0; index < size; index++) {
                long behind = Long.MIN_VALUE;
                for (int late = node.fewestLate; late <= node.mostLate; late++) {
                    behind = Math.max(behind, label.value(late, left[index]) + late * overruns[index]);
                }
                total += odds[index] * Math.max(0, behind);
            }
            return ticks(total);
        }
    }

    /** Converts a bound to ticks. */
    long ticks(long bound) {
        return -Math.floorDiv(-bound, scale);
    }
}
