package dev.ballast.combinatorial.internal.project.labels;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;

/** Extends partial plans by the task with the earliest nominal start among those to come, in every way that can matter. */
final class Extension {
    private final SmallProject project;
    private final int layers;
    private final long target;
    private final LongFunction<Remainder> remainders;
    private final Openings openings;
    // By task, for the open tasks of the plan at hand and the task that joins them.
    private final int[][] end;
    private final long[] before;
    private final int[] load;
    private List<Openings.Opening> all = List.of();

    /** The function gives the place for plans that have some set of tasks still to come. */
    Extension(SmallProject project, long target, LongFunction<Remainder> remainders) {
        this.project = project;
        this.layers = project.layers;
        this.target = target;
        this.remainders = remainders;
        this.openings = new Openings(project);
        this.end = new int[project.nominal.length][layers];
        this.before = new long[project.nominal.length];
        this.load = new int[project.arrays.resources()];
    }

    /** Extends those of a remainder's plans that have few enough open tasks, and returns whether that was all of them. */
    boolean extend(Remainder remainder) {
        Remainder[] without = new Remainder[end.length];
        for (long rest = remainder.eligible; rest != 0; rest &= rest - 1) {
            without[SmallProject.first(rest)] = remainders.apply(remainder.tasks ^ Long.lowestOneBit(rest));
        }
        boolean complete = true;
        for (PartialPlan plan : remainder.plans()) {
            if (plan.before.length <= Openings.MOST_OPEN) {
                extend(plan, remainder.eligible, without);
            } else {
                complete = false;
            }
        }
        return complete;
    }

    private void extend(PartialPlan plan, long eligible, Remainder[] without) {
        long rest = plan.open;
        for (int place = 0; rest != 0; place++, rest &= rest - 1) {
            System.arraycopy(plan.times, (place + 1) * layers, end[SmallProject.first(rest)], 0, layers);
            before[SmallProject.first(rest)] = plan.before[place];
        }
        all = openings.of(plan, eligible);
        for (Openings.Opening opening : all) {
            int[] floor = Arrays.copyOf(plan.times, layers);
            if (opening.start()[0] > floor[0]) {
                // Whatever starts no sooner in layer 0 follows an open task that ends no sooner.
                raise(floor, endingAfter(plan.open, opening.start()[0] - 1));
                if (leavesRoom(floor)) {
                    continue;
                }
            }
            for (long tasks = opening.tasks(); tasks != 0; tasks &= tasks - 1) {
                int task = SmallProject.first(tasks);
                place(plan, task, opening, floor, without[task]);
            }
        }
    }

    /** A task that could be over by the floor is better placed first: it then gets in nothing's way. */
    private boolean leavesRoom(int[] floor) {
        for (Openings.Opening opening : all) {
            for (long tasks = opening.tasks(); tasks != 0; tasks &= tasks - 1) {
                int task = SmallProject.first(tasks);
                if (project.nominal[task] > 0 && opening.start()[0] + project.nominal[task] <= floor[0]) {
                    project.run(task, opening.start(), end[task]);
                    if (project.isNoLater(end[task], 0, floor, 0)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void place(PartialPlan plan, int task, Openings.Opening opening, int[] leastFloor, Remainder next) {
        project.run(task, opening.start(), end[task]);
        long bound = plan.bound / ParallelSets.UNIT;
        for (int layer = 0; layer < layers; layer++) {
            bound = Math.max(bound, end[task][layer] + project.tail[task][layers - 1 - layer]);
        }
        if (bound > target) {
            return;
        }
        before[task] = opening.after();

        long open = plan.open | 1L << task;
        int[] floor = leastFloor.clone();
        for (long running = endingAfter(open, floor[0]);
                isBlocked(next.eligible, running);
                running = endingAfter(open, floor[0])) {
            raise(floor, running);
        }
        bound = Math.max(bound, next.pathBound(floor));
        long stillOpen = bound > target ? 0 : openAt(floor, open);
        if (bound <= target && !waitsInVain(task, opening, stillOpen)) {
            long predecessors = (project.tasks & ~next.tasks & ~open) | opening.after();
            PartialPlan child = label(stillOpen, floor, new PartialPlan.Placement(plan.last, task, predecessors));
            child.bound = bound * ParallelSets.UNIT;
            next.offer(child);
        }
    }

    /** To wait longer than need be helps only if one of the further predecessors could still get in another task's way. */
    private boolean waitsInVain(int task, Openings.Opening opening, long stillOpen) {
        for (Openings.Opening sooner : all) {
            long spared = opening.after() ^ sooner.after();
            if ((sooner.tasks() >> task & 1) != 0 && spared != 0 && (spared & (sooner.after() | stillOpen)) == 0) {
                return true;
            }
        }
        return false;
    }

    private long openAt(int[] floor, long candidates) {
        long open = 0;
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            open |= project.isNoLater(end[SmallProject.first(rest)], 0, floor, 0) ? 0 : Long.lowestOneBit(rest);
        }
        return open;
    }

    private PartialPlan label(long open, int[] floor, PartialPlan.Placement last) {
        long[] order = new long[Long.bitCount(open)];
        int[] times = Arrays.copyOf(floor, layers * (order.length + 1));
        long rest = open;
        for (int place = 0; rest != 0; place++, rest &= rest - 1) {
            int task = SmallProject.first(rest);
            order[place] = before[task] & open;
            for (int layer = 0; layer < layers; layer++) {
                times[(place + 1) * layers + layer] = Math.max(floor[layer], end[task][layer]);
            }
        }
        return new PartialPlan(open, times, order, last);
    }

    /** Returns whether there are eligible tasks, and each must wait for one of some running ones. */
    private boolean isBlocked(long eligible, long running) {
        Arrays.fill(load, 0);
        for (long rest = running; rest != 0; rest &= rest - 1) {
            int[] demand = project.arrays.demand[SmallProject.first(rest)];
            for (int resource = 0; resource < load.length; resource++) {
                load[resource] += demand[resource];
            }
        }
        for (long rest = eligible; rest != 0; rest &= rest - 1) {
            int task = SmallProject.first(rest);
            if ((project.before[task] & running) == 0 && project.fits(task, load, 0)) {
                return false;
            }
        }
        return eligible != 0;
    }

    /** Returns those of some tasks that end after a time in layer 0. From the floor on, they are unordered, as all have started by then. */
    private long endingAfter(long tasks, int time) {
        long later = 0;
        for (long rest = tasks; rest != 0; rest &= rest - 1) {
            later |= end[SmallProject.first(rest)][0] > time ? Long.lowestOneBit(rest) : 0;
        }
        return later;
    }

    /** Raises the floor, given that whatever is to come follows at least one of some tasks. */
    private void raise(int[] floor, long tasks) {
        for (int layer = 0; layer < layers; layer++) {
            int earliest = Integer.MAX_VALUE;
            for (long rest = tasks; rest != 0; rest &= rest - 1) {
                earliest = Math.min(earliest, end[SmallProject.first(rest)][layer]);
            }
            floor[layer] = Math.max(floor[layer], earliest);
        }
    }
}
