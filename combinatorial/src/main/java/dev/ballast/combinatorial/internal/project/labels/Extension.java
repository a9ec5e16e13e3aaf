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

    void extend(PartialPlan plan, Remainder remainder) {
        long rest = plan.open;
        for (int place = 0; rest != 0; place++, rest &= rest - 1) {
            System.arraycopy(plan.times, (place + 1) * layers, end[SmallProject.first(rest)], 0, layers);
            before[SmallProject.first(rest)] = plan.before[place];
        }
        List<Openings.Opening> all = openings.of(plan, remainder.eligible);
        for (Openings.Opening opening : all) {
            int[] floor = Arrays.copyOf(plan.times, layers);
            if (opening.start()[0] > floor[0]) {
                // Whatever starts no sooner in layer 0 follows an open task that ends no sooner.
                raise(floor, endingAfter(plan.open, opening.start()[0] - 1));
                if (leavesRoom(all, floor)) {
                    continue;
                }
            }
            for (long tasks = opening.tasks(); tasks != 0; tasks &= tasks - 1) {
                place(plan, remainder.tasks, SmallProject.first(tasks), opening, floor);
            }
        }
    }

    /** A task that could be over by the floor is better placed first: it then gets in nothing's way. */
    private boolean leavesRoom(List<Openings.Opening> all, int[] floor) {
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

    private void place(PartialPlan plan, long toCome, int task, Openings.Opening opening, int[] leastFloor) {
        project.run(task, opening.start(), end[task]);
        long bound = plan.bound / ParallelSets.UNIT;
        for (int layer = 0; layer < layers; layer++) {
            bound = Math.max(bound, end[task][layer] + project.tail[task][layers - 1 - layer]);
        }
        if (bound > target) {
            return;
        }
        before[task] = opening.after();
        Remainder next = remainders.apply(toCome ^ 1L << task);
        long open = plan.open | 1L << task;
        int[] floor = leastFloor.clone();
        for (long running = endingAfter(open, floor[0]); isBlocked(next.eligible, running); running = endingAfter(open, floor[0])) {
            raise(floor, running);
        }
        bound = Math.max(bound, next.pathBound(floor));
        if (bound <= target) {
            long predecessors = project.tasks & ~toCome & ~plan.open | opening.after();
            PartialPlan child = label(open, floor, new PartialPlan.Placement(plan.last, task, predecessors));
            child.bound = bound * ParallelSets.UNIT;
            next.offer(child);
        }
    }

    private PartialPlan label(long candidates, int[] floor, PartialPlan.Placement last) {
        long open = 0;
        for (long rest = candidates; rest != 0; rest &= rest - 1) {
            open |= project.isNoLater(end[SmallProject.first(rest)], 0, floor, 0) ? 0 : Long.lowestOneBit(rest);
        }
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
