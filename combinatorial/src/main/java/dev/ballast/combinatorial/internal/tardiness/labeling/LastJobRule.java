package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.LastJobs;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.ReducedInstance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which jobs may end a set. Beyond the rules of {@link LastJobs}, none may that is longer and no heavier than a job behind the set which
 * is overdue by then: a swap of the two would lower the worst case.
 */
final class LastJobRule {
    private final TardinessArrays jobs;
    private final Precedences precedences;
    private final int[][] strictlyShorter;

    LastJobRule(ReducedInstance instance) {
        TardinessArrays jobs = instance.jobs();
        this.jobs = jobs;
        this.precedences = instance.precedences();
        this.strictlyShorter = new int[jobs.size][];
        Arrays.setAll(
                strictlyShorter,
                job -> IntStream.range(job + 1, jobs.size)
                        .filter(other -> jobs.weight[other] >= Math.max(1, jobs.weight[job])
                                && jobs.nominal[other] < jobs.nominal[job]
                                && (jobs.deviation[other] <= jobs.deviation[job]
                                        || jobs.longest(other) < jobs.nominal[job]))
                        .toArray());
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
