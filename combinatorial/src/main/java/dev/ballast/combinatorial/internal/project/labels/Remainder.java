package dev.ballast.combinatorial.internal.project.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The tasks that are still to come, with the partial plans that have placed all others. It bounds those plans: if g tasks
 * have run long so far, the rest of the budget is left for a path through these tasks, or for their weighted work.
 */
final class Remainder {
    private static final int KEPT = 5;

    /** A weighting, and the weighted time of these tasks for each number of them that run long. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Work(int[] weights, long[] time) {}

    final long tasks;
    final long eligible;
    private final SmallProject project;
    private final List<Weighting> weightings;
    private final long limit;
    private final int[] longestPath;
    private List<Work> works = List.of();
    private final ParetoFront front;
    private final Predicate<PartialPlan> isPromising = this::isPromising;

    /** The target is the longest makespan that is still of interest. */
    Remainder(SmallProject project, List<Weighting> weightings, long tasks, long target) {
        this.project = project;
        this.weightings = weightings;
        this.tasks = tasks;
        this.eligible = project.eligible(tasks);
        this.limit = target * ParallelSets.UNIT;
        this.front = new ParetoFront(project, target);

        this.longestPath = new int[project.layers];
        int[] path = new int[project.layers];
        for (long rest = eligible; rest != 0; rest &= rest - 1) {
            project.run(SmallProject.first(rest), project.tail[SmallProject.first(rest)], path);
            Arrays.setAll(longestPath, layer -> Math.max(longestPath[layer], path[layer]));
        }
    }

    List<PartialPlan> plans() {
        return front.plans();
    }

    /** Returns the least makespan that the paths through these tasks allow, if none starts before a floor. */
    long pathBound(int[] floor) {
        int bound = 0;
        for (int layer = 0; layer < floor.length; layer++) {
            bound = Math.max(bound, floor[layer] + longestPath[floor.length - 1 - layer]);
        }
        return bound;
    }

    /** Keeps a plan, unless it is dominated or cannot meet the target. */
    void offer(PartialPlan plan) {
        front.offer(plan, isPromising);
    }

    private boolean isPromising(PartialPlan plan) {
        int layers = project.layers;
        int[] open = new int[plan.before.length];
        int[] left = new int[open.length * layers];
        timeLeft(plan, open, left);
        long[] byLayer = new long[layers];
        for (Work work : works()) {
            int[] weights = work.weights();
            for (int layer = 0; layer < layers; layer++) {
                long end = plan.times[layer] * ParallelSets.UNIT + work.time()[layers - 1 - layer];
                for (int place = 0; place < open.length; place++) {
                    end += (long) weights[open[place]] * left[place * layers + layer];
                }
                if (end > limit) {
                    return false;
                }
                byLayer[layer] = Math.max(byLayer[layer], end);
            }
        }
        for (long end : byLayer) {
            plan.bound = Math.max(plan.bound, end);
            plan.promise += end / layers;
        }
        plan.promise += plan.bound / 4;
        return true;
    }

    /** Picks the weightings under which these tasks are heaviest, when they are first needed. */
    private List<Work> works() {
        if (works.isEmpty()) {
            List<Work> all = new ArrayList<>();
            weightings.forEach(weighting -> all.add(new Work(weighting.weights, weighting.work(tasks))));
            all.sort(Comparator.comparingLong(work -> -work.time()[project.layers / 2]));
            works = List.copyOf(all.subList(0, Math.min(KEPT, all.size())));
        }
        return works;
    }

    /** In each layer, an open task can be taken to run from the floor or its last open predecessor until its end. */
    private void timeLeft(PartialPlan plan, int[] open, int[] left) {
        int layers = project.layers;
        long rest = plan.open;
        for (int place = 0; place < open.length; place++, rest &= rest - 1) {
            open[place] = SmallProject.first(rest);
            for (int layer = 0; layer < layers; layer++) {
                int start = plan.times[layer];
                for (long earlier = plan.before[place]; earlier != 0; earlier &= earlier - 1) {
                    start = Math.max(start, plan.times[layers * (1 + plan.place(Long.lowestOneBit(earlier))) + layer]);
                }
                left[place * layers + layer] = plan.times[layers * (1 + place) + layer] - start;
            }
        }
    }
}
