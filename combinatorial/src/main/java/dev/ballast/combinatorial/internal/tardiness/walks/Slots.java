package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pairs of a job and an end that a walk may use, by rising end. */
final class Slots {
    /** A test of a job and its end. */
    @FunctionalInterface
    interface Filter {
        boolean keeps(int job, int end);
    }

    final TimeGrid grid;
    /** By end, where its slots start. */
    final int[] first;

    final int[] job;
    final double[] cost;

    /** In a mirrored one time runs backwards, so that its walks are the ends of sequences. */
    private Slots(TimeGrid grid, Filter filter, boolean mirrored) {
        this.grid = grid;
        this.first = new int[grid.horizon + 2];
        IntStream.Builder jobs = IntStream.builder();
        DoubleStream.Builder costs = DoubleStream.builder();
        for (int time = 0; time <= grid.horizon; time++) {
            first[time + 1] = first[time];
            for (int candidate = 0; candidate < grid.length.length; candidate++) {
                int length = grid.length[candidate];
                int end = mirrored ? grid.horizon - time + length : time;
                if (length > 0 && time >= length && filter.keeps(candidate, end)) {
                    jobs.add(candidate);
                    costs.add(grid.cost(candidate, end));
                    first[time + 1]++;
                }
            }
        }
        this.job = jobs.build().toArray();
        this.cost = costs.build().toArray();
    }

    static Slots forwards(TimeGrid grid, Filter filter) {
        return new Slots(grid, filter, false);
    }

    static Slots backwards(TimeGrid grid, Filter filter) {
        return new Slots(grid, filter, true);
    }

    /** Keeps each job behind its release and its predecessors, and in front of its successors. */
    static Filter windows(TimeGrid grid, Precedences precedences) {
        int size = grid.length.length;
        long[] earliest = new long[size];
        long[] latest = new long[size];
        for (int job = 0; job < size; job++) {
            earliest[job] = grid.jobs.release[job] / grid.step + grid.length[job];
            latest[job] = grid.horizon;
            for (int other = 0; other < size; other++) {
                earliest[job] += precedences.precedes(other, job) ? grid.length[other] : 0;
                latest[job] -= precedences.precedes(job, other) ? grid.length[other] : 0;
            }
        }
        return (job, end) -> end >= earliest[job] && end <= latest[job];
    }

    /** Counts the pairs of slots of which one starts when the other ends. */
    long neighbours() {
        long pairs = 0;
        for (int end = 0; end <= grid.horizon; end++) {
            for (int slot = first[end]; slot < first[end + 1]; slot++) {
                pairs += first[end - grid.length[job[slot]] + 1] - first[end - grid.length[job[slot]]];
            }
        }
        return pairs;
    }

    /** Returns the slots of one that runs forwards, as a filter. */
    Filter asFilter() {
        return (candidate, end) -> Arrays.binarySearch(job, first[end], first[end + 1], candidate) >= 0;
    }
}
