package dev.ballast.combinatorial.internal.tardiness.forward;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Frontier;
import dev.ballast.combinatorial.internal.tardiness.walks.SuffixWalks;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A label: the first jobs of a sequence.
 *
 * @param jobs those jobs, from the last
 * @param frontier what the adversary can do with them
 * @param latestEnd their end if all run long
 * @param end their end in the fractional scenario, in 256ths
 * @param cost their cost in it, in 256ths
 * @param bound no sequence that starts like this costs less
 */
record Prefix(@Nullable Link jobs, Frontier frontier, long latestEnd, long end, long cost, long bound) {
    static final Prefix EMPTY = new Prefix(null, Frontier.empty(false), 0, 0, 0, 0);

    /** A list that labels share. */
    record Link(int job, @Nullable Link earlier) {}

    /** Bounds it with one more job under the fractional scenario alone, which spares most labels their frontier. */
    long quickBound(TardinessArrays all, int job, SuffixWalks walks, SuffixWalks.Jobs behind) {
        long later = endWith(all, job, walks.scenario());
        return Math.max(
                bound,
                FractionalScenario.ticks(costWith(all, job, later))
                        + walks.bound(behind, later / FractionalScenario.UNIT));
    }

    Prefix then(TardinessArrays all, int job, Remaining rest) {
        long later = endWith(all, job, rest.scenario());
        Frontier next = frontier.then(all, job, rest.slopes, rest.uncertain);
        return new Prefix(
                new Link(job, jobs),
                next,
                Math.max(latestEnd, all.release[job]) + all.longest(job),
                later,
                costWith(all, job, later),
                Math.max(bound, rest.bound(next)));
    }

    int[] order() {
        Deque<Integer> order = new ArrayDeque<>();
        for (Link link = jobs; link != null; link = link.earlier()) {
            order.addFirst(link.job());
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private long endWith(TardinessArrays all, int job, FractionalScenario scenario) {
        return Math.max(end, FractionalScenario.UNIT * all.release[job]) + scenario.durations()[job];
    }

    private long costWith(TardinessArrays all, int job, long later) {
        return cost + all.weight[job] * Math.max(0, later - FractionalScenario.UNIT * all.due[job]);
    }
}
