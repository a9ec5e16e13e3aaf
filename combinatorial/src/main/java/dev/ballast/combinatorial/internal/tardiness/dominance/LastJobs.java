package dev.ballast.combinatorial.internal.tardiness.dominance;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Which of the free jobs may go last among them: the last two conditions of the paper's Observation 5.1.
 *
 * <p>Read literally they let two tied jobs eliminate each other. Here a job gives way only to a candidate later in the
 * due-date order, so the last candidate always stays, and moving a candidate to the end breaks no precedence.
 */
public final class LastJobs {
    private LastJobs() {}

    /** Returns the candidates, latest due date first. */
    public static int[] among(TardinessArrays jobs, Precedences precedences, BitSet free) {
        return among(jobs, precedences, free, jobs.worstMakespan(free::get));
    }

    /** The same, for a caller who knows the longest that the free jobs can take. */
    public static int[] among(TardinessArrays jobs, Precedences precedences, BitSet free, long makespan) {
        int[] candidates = new int[free.cardinality()];
        int count = 0;
        // Jobs this heavy give way to a candidate that would be late by no more than its own length.
        long outweighed = Long.MAX_VALUE;
        for (int rank = jobs.size - 1; rank >= 0; rank--) {
            int job = jobs.byDue[rank];
            if (free.get(job)
                    && jobs.weight[job] < outweighed
                    && !precedences.successors(job).intersects(free)) {
                candidates[count++] = job;
                if (jobs.due[job] + jobs.nominal[job] >= makespan) {
                    if (jobs.isPlain || jobs.due[job] >= makespan) {
                        break;
                    }
                    outweighed = jobs.weight[job];
                }
            }
        }
        return Arrays.copyOf(candidates, count);
    }
}
