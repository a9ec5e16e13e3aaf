package dev.ballast.combinatorial.internal.tardiness.dominance;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.solver.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Emmons' dominance rules (Operations Research 17(4), 1969) for robust tardiness, with due dates moved to match.
 *
 * <p>Number the jobs by due date. Among the optimal sequences, take the one that has the highest numbers last. It puts i
 * before a higher-numbered j if i is shorter (p<sub>i</sub> ≤ p<sub>j</sub>, and q<sub>i</sub> ≤ q<sub>j</sub> or
 * p<sub>i</sub> + q<sub>i</sub> ≤ p<sub>j</sub>), for a swap would cost nothing; and also if d<sub>j</sub> + p<sub>j</sub>
 * reaches i's latest end, for then j could move behind i. Both need i to weigh at least as much as j, unless d<sub>j</sub> alone reaches that end. Each due date is next clamped between its job's earliest and
 * latest end. That changes the cost of this sequence by a constant and makes no other cheaper, so the argument can start
 * again.
 */
public final class EmmonsDominance {
    private static final int MOST_ROUNDS = 40;

    private EmmonsDominance() {}

    /** Returns the precedences alone, in the instance's own numbers. */
    public static Precedences precedences(TardinessArrays jobs, Deadline deadline) {
        return reduce(jobs, deadline).originalPrecedences();
    }

    /** Applies the rules and moves the due dates in turn, until nothing moves or the deadline comes. */
    public static ReducedInstance reduce(TardinessArrays original, Deadline deadline) {
        if (original.hasReleases) {
            // A job that moves may then leave the machine idle, so none of the rules holds.
            ReducedInstance plain = ReducedInstance.renumberedOnly(original);
            int running = plain.jobs().running;
            IntStream.range(0, original.size)
                    .filter(job -> running >= 0 && job != running)
                    .forEach(job -> plain.precedences().addClosed(running, job));
            return plain;
        }
        ReducedInstance current = relate(ReducedInstance.renumberedOnly(original), deadline);
        for (int round = 1; round < MOST_ROUNDS && !deadline.isReached(); round++) {
            TardinessArrays jobs = current.jobs();
            long[] due = new long[jobs.size];
            long offset = 0;
            for (int job = 0; job < jobs.size; job++) {
                long earliest = current.precedences().earliestCompletion(jobs, job);
                long latest = current.precedences().latestCompletion(jobs, job);
                // A job without weight is never late in any way that counts.
                due[job] = Math.max(earliest, jobs.weight[job] == 0 ? latest : Math.min(jobs.due[job], latest));
                offset += jobs.cost(job, earliest);
            }
            if (Arrays.equals(due, jobs.due)) {
                break;
            }
            current = relate(current.withDueDates(due, offset), deadline);
        }
        return current;
    }

    /** Fills in the precedences of an instance that has none yet. */
    private static ReducedInstance relate(ReducedInstance instance, Deadline deadline) {
        Precedences known = instance.precedences();
        for (int first = instance.jobs().size - 2; first >= 0 && !deadline.isReached(); first--) {
            BitSet later = successors(instance.jobs(), known, first);
            for (int second = later.nextSetBit(0); second >= 0; second = later.nextSetBit(second + 1)) {
                known.addClosed(first, second);
            }
        }
        return instance;
    }

    /** Each successor found brings the job's latest end forward, which may reveal more. */
    private static BitSet successors(TardinessArrays jobs, Precedences known, int first) {
        BitSet later = new BitSet();
        long latest = Long.MAX_VALUE;
        while (true) {
            for (int second = later.nextClearBit(first + 1);
                    second < jobs.size;
                    second = later.nextClearBit(second + 1)) {
                if (jobs.due[second] >= latest
                        || (jobs.weight[first] >= jobs.weight[second]
                                && (isShorter(jobs, first, second)
                                        || jobs.due[second] + jobs.nominal[second] >= latest))) {
                    later.set(second);
                    later.or(known.successors(second));
                }
            }
            long now = jobs.worstMakespan(job -> !later.get(job));
            if (now == latest) {
                return later;
            }
            latest = now;
        }
    }

    private static boolean isShorter(TardinessArrays jobs, int first, int second) {
        return jobs.nominal[first] <= jobs.nominal[second]
                && (jobs.deviation[first] <= jobs.deviation[second] || jobs.longest(first) <= jobs.nominal[second]);
    }
}
