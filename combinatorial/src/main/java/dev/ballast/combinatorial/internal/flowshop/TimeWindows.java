package dev.ballast.combinatorial.internal.flowshop;

import dev.ballast.combinatorial.internal.search.EdgeFinding;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A node of the paper's branch-and-bound: a time window for each operation under a deadline, and the precedences chosen
 * or found. Propagation is by longest paths, the disjunctive rule and edge-finding.
 */
final class TimeWindows {
    final FlowShopArrays shop;
    final Selection selection;
    /** By machine and job: the earliest start, and the latest end. */
    final long[][] earliest;

    final long[][] latest;
    private final Deadline clock;
    private boolean changed;

    TimeWindows(FlowShopArrays shop, long deadline, Deadline clock) {
        this(shop, new Selection(shop), new long[shop.machines][shop.jobs], new long[shop.machines][shop.jobs], clock);
        earliest[0] = shop.release.clone();
        Stream.of(latest).forEach(row -> Arrays.fill(row, deadline));
    }

    private TimeWindows(FlowShopArrays shop, Selection selection, long[][] earliest, long[][] latest, Deadline clock) {
        this.shop = shop;
        this.selection = selection;
        this.earliest = earliest;
        this.latest = latest;
        this.clock = clock;
    }

    TimeWindows copy() {
        return under(clock);
    }

    /** Returns a copy that obeys another clock. */
    TimeWindows under(Deadline other) {
        return new TimeWindows(shop, selection.copy(), copy(earliest), copy(latest), other);
    }

    /** Narrows until nothing more follows. Returns false if no schedule is left. */
    boolean propagate() {
        do {
            changed = false;
            followRoutes();
            for (int machine = 0; machine < shop.machines; machine++) {
                Stopped.check(clock);
                if (!comparePairs(machine)) {
                    return false;
                }
            }
            for (int machine = 0; machine < shop.machines && !changed; machine++) {
                long[] starts = earliest[machine].clone();
                long[] ends = latest[machine].clone();
                if (!EdgeFinding.narrow(earliest[machine], latest[machine], shop.time[machine])) {
                    return false;
                }
                changed = !Arrays.equals(starts, earliest[machine]) || !Arrays.equals(ends, latest[machine]);
            }
        } while (changed);
        return true;
    }

    /** Cuts from both ends of each window what propagation refutes, by bisection. Returns false if no schedule is left. */
    boolean shave() {
        boolean alive = propagate();
        for (int operation = 0; alive && operation < 2 * shop.machines * shop.jobs; operation++) {
            alive = shave(operation / 2 / shop.jobs, operation / 2 % shop.jobs, operation % 2 == 0);
        }
        return alive;
    }

    /** Orders each pair whose other order propagation refutes. A schedule must be left. */
    void probePairs() {
        for (int machine = 0; machine < shop.machines; machine++) {
            for (int pair = 0; pair < shop.jobs * shop.jobs; pair++) {
                int first = pair / shop.jobs;
                int second = pair % shop.jobs;
                if (first != second && !selection.areOrdered(machine, first, second)) {
                    TimeWindows trial = copy();
                    trial.selection.order(machine, first, second);
                    if (!trial.propagate()) {
                        selection.order(machine, second, first);
                        propagate();
                    }
                }
            }
        }
    }

    private boolean shave(int machine, int job, boolean front) {
        long refuted = -1;
        long possible = latest[machine][job] - earliest[machine][job] - shop.time[machine][job];
        // The end itself goes first, since most windows cannot be cut at all.
        for (long room = 0; possible - refuted > 1; room = (refuted + possible) / 2) {
            TimeWindows trial = copy();
            if (front) {
                trial.latest[machine][job] = earliest[machine][job] + shop.time[machine][job] + room;
            } else {
                trial.earliest[machine][job] = latest[machine][job] - shop.time[machine][job] - room;
            }
            if (trial.propagate()) {
                possible = room;
            } else {
                refuted = room;
            }
        }
        earliest[machine][job] += front ? refuted + 1 : 0;
        latest[machine][job] -= front ? 0 : refuted + 1;
        return refuted < 0 || propagate();
    }

    private void followRoutes() {
        for (int step = 1; step < shop.machines; step++) {
            int back = shop.machines - step;
            for (int job = 0; job < shop.jobs; job++) {
                raise(step, job, earliest[step - 1][job] + shop.time[step - 1][job]);
                lower(back - 1, job, latest[back][job] - shop.time[back][job]);
            }
        }
    }

    private boolean comparePairs(int machine) {
        long[] time = shop.time[machine];
        for (int first = 0; first < shop.jobs; first++) {
            if (earliest[machine][first] + time[first] > latest[machine][first]) {
                return false;
            }
            for (int second = 0; second < shop.jobs; second++) {
                if (selection.precedes(machine, first, second)) {
                    raise(machine, second, earliest[machine][first] + time[first]);
                    lower(machine, first, latest[machine][second] - time[second]);
                } else if (first != second
                        && earliest[machine][second] + time[second] + time[first] > latest[machine][first]) {
                    if (selection.precedes(machine, second, first)) {
                        return false;
                    }
                    selection.order(machine, first, second);
                    changed = true;
                }
            }
        }
        return true;
    }

    private void raise(int machine, int job, long start) {
        changed |= start > earliest[machine][job];
        earliest[machine][job] = Math.max(earliest[machine][job], start);
    }

    private void lower(int machine, int job, long end) {
        changed |= end < latest[machine][job];
        latest[machine][job] = Math.min(latest[machine][job], end);
    }

    private static long[][] copy(long[][] rows) {
        long[][] copy = new long[rows.length][];
        Arrays.setAll(copy, row -> rows[row].clone());
        return copy;
    }
}
