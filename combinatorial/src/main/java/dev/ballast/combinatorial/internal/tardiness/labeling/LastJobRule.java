package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.LastJobs;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.ReducedInstance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Which jobs may end a set. Beyond the rules of {@link LastJobs}, none may that is longer and no heavier than a job behind the set which
 * is overdue by then: a swap of the two would lower the worst case.
 */
final class LastJobRule {
    private final TardinessArrays jobs;
    private final Precedences precedences;
    private final int[][] strictlyShorter;
    private final int[][] strictlyLonger;

    LastJobRule(ReducedInstance instance) {
        TardinessArrays jobs = instance.jobs();
        this.jobs = jobs;
        this.precedences = instance.precedences();
        this.strictlyShorter = new int[jobs.size][];
        this.strictlyLonger = new int[jobs.size][];
        for (int job = 0; job < jobs.size; job++) {
            int one = job;
            strictlyShorter[job] = IntStream.range(job + 1, jobs.size)
                    .filter(other -> isStrictlyShorter(jobs, other, one))
                    .toArray();
            strictlyLonger[job] = IntStream.range(0, job)
                    .filter(other -> isStrictlyShorter(jobs, one, other))
                    .toArray();
        }
    }

    private static boolean isStrictlyShorter(TardinessArrays jobs, int job, int than) {
        return jobs.weight[job] >= Math.max(1, jobs.weight[than])
                && jobs.nominal[job] < jobs.nominal[than]
                && (jobs.deviation[job] <= jobs.deviation[than] || jobs.longest(job) < jobs.nominal[than]);
    }

    /**
     * Returns when the jobs of a set must end, at nominal times, now that one more job is behind them. After that they would delay it while it
     * is overdue, or a successor would. The deadlines from before are not changed.
     */
    long[] deadlines(long[] before, BitSet set, int behind) {
        long[] deadlines = before;
        for (int job : strictlyLonger[behind]) {
            if (jobs.due[behind] < deadlines[job] && set.get(job)) {
                deadlines = deadlines == before ? before.clone() : deadlines;
                deadlines[job] = jobs.due[behind];
                BitSet earlier = precedences.predecessors(job);
                for (int other = earlier.nextSetBit(0); other >= 0; other = earlier.nextSetBit(other + 1)) {
                    deadlines[other] = Math.min(deadlines[other], deadlines[job] - jobs.nominal[job]);
                }
            }
        }
        return deadlines;
    }

    int[] lastJobs(SetNode node) {
        int[] candidates = LastJobs.among(jobs, precedences, node.set, node.worstEnd);
        int count = 0;
        for (int job : candidates) {
            if (!delaysOverdueJob(job, node)) {
                candidates[count++] = job;
            }
        }
        return Arrays.copyOf(candidates, count);
    }

    private boolean delaysOverdueJob(int job, SetNode node) {
        for (int shorter : strictlyShorter[job]) {
            if (!node.set.get(shorter)) {
                return jobs.due[shorter] < node.nominalEnd;
            }
        }
        return false;
    }
}
