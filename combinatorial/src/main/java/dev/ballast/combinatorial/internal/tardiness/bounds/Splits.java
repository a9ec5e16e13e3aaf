package dev.ballast.combinatorial.internal.tardiness.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** All that Lawler's decomposition needs of a set and that does not depend on its start. Times are in 256ths. */
final class Splits {
    /**
     * A place for the longest job, right behind all the others up to some job of the due-date order. It is tried only for the starts at which the longest
     * would not start before the due date of a job that it passed, and would end before the due date of the next.
     */
    static final class Place {
        final int behind;

        /** The longest job's end, from the set's start. */
        final long end;

        final long firstStart;
        final long lastStart;

        // Found when they are first needed. Two threads would find the same.
        volatile @Nullable Subproblem before;
        volatile @Nullable Subproblem after;

        private Place(int behind, long end, long firstStart, long lastStart) {
            this.behind = behind;
            this.end = end;
            this.firstStart = firstStart;
            this.lastStart = lastStart;
        }
    }

    final int longest;
    final List<Place> places = new ArrayList<>(3);

    /** Up to this start the due-date order has no job late. */
    final long lastOnTime;

    /** From this start on, shortest first leaves no job early, and so is optimal. */
    final long firstAllLate;

    /** The total lateness of shortest first, from 0. */
    final long lateness;

    // The jobs that end later after their due dates than any behind them, in the due-date order, and up to which start
    // each is on time.
    private final int[] urgent;
    private final long[] onTimeUntil;
    private final AtomicReferenceArray<@Nullable Subproblem> upToUrgent;

    Splits(Subproblem set, FractionalScenario scenario) {
        long[] duration = scenario.duration;
        long[] due = scenario.due;
        int[] jobs = new int[set.size];
        long[] slack = new long[set.size];
        int count = 0;
        int greatest = set.next(0);
        long end = 0;
        long longestEnd = 0;
        for (int job = greatest; job >= 0; job = set.next(job + 1)) {
            end += duration[job];
            if (duration[job] >= duration[greatest]) {
                greatest = job;
                longestEnd = end;
            }
            while (count > 0 && slack[count - 1] >= due[job] - end) {
                count--;
            }
            jobs[count] = job;
            slack[count++] = due[job] - end;
        }
        this.longest = greatest;
        this.urgent = Arrays.copyOf(jobs, count);
        this.onTimeUntil = Arrays.copyOf(slack, count);
        this.upToUrgent = new AtomicReferenceArray<>(count);
        this.lastOnTime = slack[0];
        listPlaces(set, scenario, longestEnd);

        long first = Long.MIN_VALUE;
        long sum = 0;
        end = 0;
        for (int rank = 0; rank <= scenario.rank[longest]; rank++) {
            int job = scenario.shortestFirst[rank];
            if (set.contains(job)) {
                end += duration[job];
                first = Math.max(first, due[job] - end);
                sum += end - due[job];
            }
        }
        this.firstAllLate = first;
        this.lateness = sum;
    }

    /** Ties are settled as if every due date were a little earlier, so that some place is left for every start. */
    private void listPlaces(Subproblem set, FractionalScenario scenario, long firstEnd) {
        long end = firstEnd;
        long earliestEnd = 0;
        for (int job = longest, next = set.next(job + 1); ; job = next, next = set.next(job + 1)) {
            long lastEnd = next < 0 ? Long.MAX_VALUE : scenario.due[next] - 1;
            if (Math.max(end, earliestEnd) <= lastEnd) {
                places.add(new Place(job, end, earliestEnd - end, lastEnd - end));
            }
            if (next < 0) {
                return;
            }
            end += scenario.duration[next];
            earliestEnd = Math.max(earliestEnd, scenario.due[next] + scenario.duration[next]);
        }
    }

    /** Returns the set without the jobs that can go last and be on time, from a start at which some job is late. */
    Subproblem withoutSafeTail(Subproblem set, long start, SubproblemMemo memo) {
        int last = urgent.length - 1;
        while (start <= onTimeUntil[last]) {
            last--;
        }
        if (last == urgent.length - 1) {
            return set;
        }
        Subproblem rest = upToUrgent.get(last);
        if (rest == null) {
            rest = memo.part(set, 0, urgent[last] + 1, -1);
            upToUrgent.set(last, rest);
        }
        return rest;
    }

    int bytes() {
        return 170 + 56 * places.size() + 16 * urgent.length;
    }
}
