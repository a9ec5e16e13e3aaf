package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import java.util.Arrays;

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

    private Slots(TimeGrid grid, int[] first, int[] job, double[] cost) {
        this.grid = grid;
        this.first = first;
        this.job = job;
        this.cost = cost;
    }

    /** Returns all the slots that pass a test. */
    static Slots of(TimeGrid grid, Filter filter) {
        int[] first = new int[grid.horizon + 2];
        int[] job = new int[grid.horizon * grid.length.length];
        double[] cost = new double[job.length];
        int count = 0;
        for (int end = 1; end <= grid.horizon; end++) {
            for (int candidate = 0; candidate < grid.length.length; candidate++) {
                if (grid.length[candidate] > 0 && end >= grid.length[candidate] && filter.keeps(candidate, end)) {
                    job[count] = candidate;
                    cost[count++] = grid.cost(candidate, end);
                }
            }
            first[end + 1] = count;
        }
        return new Slots(grid, first, Arrays.copyOf(job, count), Arrays.copyOf(cost, count));
    }

    /** Returns those of these slots that pass a test. */
    Slots filter(Filter filter) {
        Slots kept = new Slots(grid, new int[first.length], new int[job.length], new double[job.length]);
        int count = 0;
        for (int end = 1; end <= grid.horizon; end++) {
            for (int slot = first[end]; slot < first[end + 1]; slot++) {
                if (filter.keeps(job[slot], end)) {
                    kept.job[count] = job[slot];
                    kept.cost[count++] = cost[slot];
                }
            }
            kept.first[end + 1] = count;
        }
        return new Slots(grid, kept.first, Arrays.copyOf(kept.job, count), Arrays.copyOf(kept.cost, count));
    }

    /** Returns these slots with time running backwards, so that their walks are the ends of sequences. */
    Slots mirrored() {
        Slots mirror = new Slots(grid, new int[first.length], new int[job.length], new double[job.length]);
        for (int end = 1; end <= grid.horizon; end++) {
            for (int slot = first[end]; slot < first[end + 1]; slot++) {
                mirror.first[grid.horizon - end + grid.length[job[slot]] + 1]++;
            }
        }
        for (int end = 1; end < first.length; end++) {
            mirror.first[end] += mirror.first[end - 1];
        }
        int[] free = mirror.first.clone();
        for (int end = 1; end <= grid.horizon; end++) {
            for (int slot = first[end]; slot < first[end + 1]; slot++) {
                int place = free[grid.horizon - end + grid.length[job[slot]]]++;
                mirror.job[place] = job[slot];
                mirror.cost[place] = cost[slot];
            }
        }
        return mirror;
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
}
