package dev.ballast.combinatorial.internal.project.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The moments at which a partial plan can start its next task: the floor, or the latest end of some open tasks, which
 * then precede it. An opening that is later than a task needs stays in, as the wait may spare a later task a longer one.
 */
final class Openings {
    /** The tables grow with 2 to the power of this. */
    static final int MOST_OPEN = 9;

    /**
     * One such moment.
     *
     * @param start its time in each layer
     * @param after the open tasks that have ended by then in every layer
     * @param tasks those that can start then
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Opening(int[] start, long after, long tasks) {}

    private final SmallProject project;
    private final int resources;
    /** By set of places among the open tasks, and by resource: the most that unordered ones among them hold. */
    private final int[] peak;

    private final int[] open = new int[MOST_OPEN];
    private final List<Opening> found = new ArrayList<>();

    Openings(SmallProject project) {
        this.project = project;
        this.resources = project.arrays.resources();
        this.peak = new int[resources << MOST_OPEN];
    }

    /** Lists the openings that some eligible task can take. The list holds until the next call. */
    List<Opening> of(PartialPlan plan, long eligible) {
        long rest = plan.open;
        for (int place = 0; rest != 0; place++, rest &= rest - 1) {
            open[place] = SmallProject.first(rest);
            addPeaks(plan, place);
        }
        found.clear();
        collect(plan, eligible, 0, Arrays.copyOf(plan.times, project.layers), 0);
        return found;
    }

    /** Fills in the sets whose last place is this one. */
    private void addPeaks(PartialPlan plan, int place) {
        int unordered = 0;
        for (int other = 0; other < place; other++) {
            unordered |= (int) (~(plan.before[place] >> open[other] | plan.before[other] >> open[place]) & 1) << other;
        }
        int[] demand = project.arrays.demand[open[place]];
        for (int others = 0; others < 1 << place; others++) {
            for (int resource = 0; resource < resources; resource++) {
                peak[(others | 1 << place) * resources + resource] = Math.max(
                        peak[others * resources + resource],
                        demand[resource] + peak[(others & unordered) * resources + resource]);
            }
        }
    }

    /** Reaches each opening once: by waiting for the first place that it has more, and never gaining an earlier place. */
    private void collect(PartialPlan plan, long eligible, int ended, int[] start, int from) {
        add(plan, eligible, ended, start);
        int layers = project.layers;
        for (int place = from; place < plan.before.length; place++) {
            if ((ended >> place & 1) != 0) {
                continue;
            }
            int[] later = new int[layers];
            for (int layer = 0; layer < layers; layer++) {
                later[layer] = Math.max(start[layer], plan.times[(place + 1) * layers + layer]);
            }
            int more = ended;
            for (int other = 0; other < plan.before.length; other++) {
                if ((ended >> other & 1) == 0 && project.isNoLater(plan.times, (other + 1) * layers, later, 0)) {
                    more |= 1 << other;
                }
            }
            if (Integer.numberOfTrailingZeros(more ^ ended) == place) {
                collect(plan, eligible, more, later, place + 1);
            }
        }
    }

    private void add(PartialPlan plan, long eligible, int ended, int[] start) {
        long after = 0;
        for (int rest = ended; rest != 0; rest &= rest - 1) {
            after |= 1L << open[Integer.numberOfTrailingZeros(rest)];
        }
        int beside = ~ended & ((1 << plan.before.length) - 1);
        long tasks = 0;
        for (long rest = eligible; rest != 0; rest &= rest - 1) {
            int task = SmallProject.first(rest);
            if ((project.before[task] & plan.open & ~after) == 0 && project.fits(task, peak, beside * resources)) {
                tasks |= 1L << task;
            }
        }
        if (tasks != 0) {
            found.add(new Opening(start, after, tasks));
        }
    }
}
