package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.ReducedInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The optimum of a set of jobs with known durations, by Lawler's decomposition (Annals of Discrete Mathematics 1, 1977).
 * Some optimal sequence has the longest job right behind all others up to some point of the due-date order, which splits
 * the set in two. Most points are ruled out by the tests of Potts and Van Wassenhove, of Szwarc, and of Chang, Lu, Tang and Yu, and
 * most of the others by what their parts are known to cost from other starts. Pseudo-polynomial at worst.
 *
 * <p>One object serves one thread.
 */
public final class LawlerDecomposition {
    /** The recursion may go one level deeper for each job. */
    public static final int MOST_JOBS = 2000;

    public static final long NO_LIMIT = Long.MAX_VALUE / 2;

    private static final int STEPS_PER_POLL = 256;

    private final Deadline deadline;
    private final long[] onTime;
    private FractionalScenario scenario;
    private long steps;
    private long lastStep = Long.MAX_VALUE;

    public LawlerDecomposition(ReducedInstance instance, Deadline deadline) {
        TardinessArrays jobs = instance.jobs();
        this.deadline = deadline;
        this.onTime = new long[(jobs.size + 63) / 64];
        this.scenario = new FractionalScenario(jobs, new int[jobs.size], 0);
    }

    /** Counts the subproblems that the memo did not settle. */
    public long steps() {
        return steps;
    }

    /** Allows this many more steps from now on. Past them, or past the deadline, a solve is {@link Stopped}; its memo stays. */
    void allow(long count) {
        lastStep = steps + Math.min(count, Long.MAX_VALUE - steps);
    }

    /** Returns the least total tardiness of a set that starts at time 0, in 256ths; or, if that reaches a limit, some bound that does. */
    public long optimum(FractionalScenario under, BitSet set, long limit) {
        return solve(enter(under, set), 0, limit);
    }

    /** Returns an order of the set that attains its optimum, which is given. */
    public int[] order(FractionalScenario under, BitSet set, long optimum) {
        IntStream.Builder order = IntStream.builder();
        trace(enter(under, set), 0, optimum, order);
        return order.build().toArray();
    }

    private Subproblem enter(FractionalScenario under, BitSet set) {
        scenario = under;
        return under.memo.of(Arrays.copyOf(set.toLongArray(), onTime.length));
    }

    private long solve(Subproblem set, long start, long limit) {
        long known = set.get(start);
        if (set.size == 0 || Subproblem.isOptimum(known) || Subproblem.bound(known) >= limit) {
            return Subproblem.bound(known);
        }

        if (++steps % STEPS_PER_POLL == 0) {
            if (steps > lastStep || deadline.isReached()) {
                throw new Stopped();
            }
            scenario.memo.trim();
        }
        Splits splits = splits(set);
        boolean isPlain = start <= splits.lastOnTime || start >= splits.firstAllLate;
        long cost;
        if (isPlain) {
            cost = start <= splits.lastOnTime ? 0 : splits.lateness + set.size * start;
        } else {
            Subproblem urgent = splits.withoutSafeTail(set, start, scenario.memo);
            cost = urgent.size < set.size ? solve(urgent, start, limit) : bestPlace(set, splits, start, limit);
        }
        scenario.memo.charge(
                set.put(start, Subproblem.known(cost, isPlain || cost < limit), () -> fewestLate(set, start)));
        return cost;
    }

    private Splits splits(Subproblem set) {
        Splits splits = set.splits;
        if (splits == null) {
            splits = new Splits(set, scenario);
            if (set.wasSearched()) {
                set.splits = splits;
                scenario.memo.charge(splits.bytes());
            }
        }
        return splits;
    }

    /** The last places go first. They leave the others their early starts, whose bounds carry over best. */
    private long bestPlace(Subproblem set, Splits splits, long start, long limit) {
        long best = Long.MAX_VALUE;
        for (int index = splits.places.size() - 1; index >= 0; index--) {
            best = Math.min(best, cost(set, splits, splits.places.get(index), start, Math.min(best, limit)));
        }
        return best;
    }

    /** Returns the least cost with the longest job at a place, or some bound that reaches the limit. */
    private long cost(Subproblem set, Splits splits, Splits.Place place, long start, long limit) {
        if (start < place.firstStart || start > place.lastStart || isBetterEarlier(set, splits.longest, place, start)) {
            return Long.MAX_VALUE;
        }
        long end = start + place.end;
        Subproblem after = after(set, splits, place);
        long behind = Subproblem.bound(after.get(end));
        long cost = Math.max(0, end - scenario.due[splits.longest]);
        cost += solve(before(set, splits, place), start, limit - cost - behind);
        return cost + (cost + behind < limit ? solve(after, end, limit - cost) : behind);
    }

    private Subproblem before(Subproblem set, Splits splits, Splits.Place place) {
        if (place.before == null) {
            place.before = scenario.memo.part(set, 0, place.behind + 1, splits.longest);
        }
        return place.before;
    }

    private Subproblem after(Subproblem set, Splits splits, Splits.Place place) {
        if (place.after == null) {
            place.after = scenario.memo.part(set, place.behind + 1, scenario.due.length, splits.longest);
        }
        return place.after;
    }

    /** Returns whether the due-date order costs less with the longest job moved less far than to a place. */
    private boolean isBetterEarlier(Subproblem set, int longest, Splits.Place place, long start) {
        long[] due = scenario.due;
        long length = scenario.duration[longest];
        long end = start + place.end;
        long here = Math.max(0, end - due[longest]);
        long delay = 0;
        for (int job = place.behind; job > longest; job--) {
            if (set.contains(job)) {
                delay += Math.max(0, Math.min(length, end - due[job]));
                end -= scenario.duration[job];
                if (Math.max(0, end - due[longest]) + delay < here) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Moore and Hodgson's rule: in due-date order, drop the longest job so far whenever one does not end early. */
    private int fewestLate(Subproblem set, long start) {
        Arrays.fill(onTime, 0);
        long end = start;
        int late = 0;
        int top = 0;
        for (int word = 0; word < set.words.length; word++) {
            for (long bits = set.words[word]; bits != 0; bits &= bits - 1) {
                int job = 64 * word + Long.numberOfTrailingZeros(bits);
                int rank = scenario.rank[job];
                onTime[rank >> 6] |= 1L << rank;
                top = Math.max(top, rank >> 6);
                end += scenario.duration[job];
                if (end >= scenario.due[job]) {
                    while (onTime[top] == 0) {
                        top--;
                    }
                    int longest = 64 * top + 63 - Long.numberOfLeadingZeros(onTime[top]);
                    onTime[top] ^= 1L << longest;
                    end -= scenario.duration[scenario.shortestFirst[longest]];
                    late++;
                }
            }
        }
        return late;
    }

    private void trace(Subproblem set, long start, long optimum, IntStream.Builder order) {
        int appended = 0;
        if (optimum > 0) {
            Subproblem urgent = splits(set).withoutSafeTail(set, start, scenario.memo);
            Splits splits = splits(urgent);
            Splits.Place place = splits.places.stream()
                    .filter(tried -> cost(urgent, splits, tried, start, optimum + 1) == optimum)
                    .findFirst()
                    .orElseThrow();
            long end = start + place.end;
            long front = solve(before(urgent, splits, place), start, optimum + 1);
            trace(before(urgent, splits, place), start, front, order);
            order.add(splits.longest);
            trace(
                    after(urgent, splits, place),
                    end,
                    optimum - front - Math.max(0, end - scenario.due[splits.longest]),
                    order);
            appended = urgent.size;
        }
        IntStream.iterate(set.next(0), job -> job >= 0, job -> set.next(job + 1))
                .skip(appended)
                .forEach(order);
    }
}
