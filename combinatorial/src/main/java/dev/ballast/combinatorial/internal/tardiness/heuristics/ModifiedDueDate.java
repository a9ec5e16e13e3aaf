package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** The modified due date rule, in O(n log n): next is the job with the least of max(due date, its end if it went now). */
public final class ModifiedDueDate {
    private ModifiedDueDate() {}

    /** Orders all the jobs for the durations that these shares of their deviations give. */
    public static int[] order(TardinessArrays jobs, int[] shares) {
        return order(jobs, shares, 0);
    }

    /**
     * Orders the jobs for the largest overrun that any of them can meet. That is at most Γ times a threshold, which is taken to come
     * first, plus the part of each deviation above the threshold. An order made for a scenario would instead defer just the jobs that run long in it.
     *
     * @param caution the share of Γ times the threshold that is allowed for
     */
    public static int[] withBuffer(TardinessArrays jobs, long threshold, double caution) {
        int[] shares = Arrays.stream(jobs.deviation)
                .mapToInt(deviation -> deviation > threshold
                        ? (int) (FractionalScenario.UNIT * (deviation - threshold) / deviation)
                        : 0)
                .toArray();
        return order(jobs, shares, (long) (caution * FractionalScenario.UNIT * jobs.budget * (double) threshold));
    }

    private static int[] order(TardinessArrays jobs, int[] shares, long start) {
        long[] duration = new long[jobs.size];
        long[] due = new long[jobs.size];
        Arrays.setAll(duration, job -> FractionalScenario.UNIT * jobs.nominal[job] + shares[job] * jobs.deviation[job]);
        Arrays.setAll(due, job -> FractionalScenario.UNIT * jobs.due[job]);
        int[] byLatestStart = Indices.sorted(jobs.size, Comparator.comparingLong(job -> due[job] - duration[job]));
        Queue<Integer> late = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(job -> duration[job]).thenComparing(job -> job));
        boolean[] taken = new boolean[jobs.size];
        int[] order = new int[jobs.size];
        long time = start;
        int nextLate = 0;
        int nextDue = 0;
        for (int position = 0; position < jobs.size; position++) {
            for (;
                    nextLate < jobs.size && due[byLatestStart[nextLate]] - duration[byLatestStart[nextLate]] <= time;
                    nextLate++) {
                if (!taken[byLatestStart[nextLate]]) {
                    taken[byLatestStart[nextLate]] = true;
                    late.add(byLatestStart[nextLate]);
                }
            }
            while (nextDue < jobs.size && taken[jobs.byDue[nextDue]]) {
                nextDue++;
            }
            boolean lateGoes = nextDue == jobs.size
                    || (!late.isEmpty() && time + duration[late.element()] <= due[jobs.byDue[nextDue]]);
            order[position] = lateGoes ? late.remove() : jobs.byDue[nextDue];
            taken[order[position]] = true;
            time += duration[order[position]];
        }
        return order;
    }
}
