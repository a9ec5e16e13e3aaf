package dev.ballast.combinatorial.internal.project;

import dev.ballast.data.project.Precedence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Frees the pairs of tasks that the resources do not need ordered. That can only shorten a plan's paths. */
public final class Thinning {
    // About a second's work, since it comes after the deadline. A project of some hundred tasks needs far less.
    private static final long MOST_VISITS = 4_000_000;

    private final TaskOrder given;
    private final TaskOrder order;
    private final int[] byRank;
    private final List<Precedence> added = new ArrayList<>();
    private long visits;

    private Thinning(ProjectArrays project, Network plan) {
        given = new TaskOrder(project.network);
        order = new TaskOrder(plan);
        byRank = order.byRank();
    }

    /**
     * Returns the precedences to add, none of which follows from the others. Each overloads a resource if it is dropped,
     * unless the project is so large that the effort for showing that runs out.
     */
    public static List<Precedence> of(ProjectArrays project, Network plan) {
        Thinning thinning = new Thinning(project, plan);
        List<ResourceFlow> flows = ResourceFlow.all(project, thinning.order);
        if (!flows.stream().allMatch(ResourceFlow::suffices)) {
            throw new IllegalStateException("The plan overloads a resource");
        }
        for (int place = 0; place < project.size; place++) {
            thinning.thin(
                    place,
                    Arrays.stream(project.resourcesOf(thinning.byRank[place]))
                            .mapToObj(flows::get)
                            .toList());
        }
        return thinning.added;
    }

    /** Goes through a task's predecessors from the nearest back, so that nothing lies between a pair when it is tried. */
    private void thin(int place, List<ResourceFlow> flows) {
        int task = byRank[place];
        BitSet implied = new BitSet();
        for (int earlier = place - 1; earlier >= 0; earlier--) {
            int first = byRank[earlier];
            if (implied.get(first) || !order.before(task).get(first)) {
                continue;
            }
            if (given.precedes(first, task)) {
                implied.or(order.before(first));
            } else if (!free(first, task, flows)) {
                implied.or(order.before(first));
                added.add(new Precedence(first, task));
            }
        }
    }

    private boolean free(int first, int second, List<ResourceFlow> flows) {
        order.set(first, second, false);
        for (ResourceFlow flow : flows) {
            if (flow.carries(first, second) && !reroute(first, second, flow)) {
                order.set(first, second, true);
                flow.suffices();
                return false;
            }
        }
        return true;
    }

    private boolean reroute(int first, int second, ResourceFlow flow) {
        if (visits > MOST_VISITS) {
            return false;
        }
        visits -= flow.visits();
        flow.cancel(first, second);
        boolean rerouted = flow.suffices();
        visits += flow.visits();
        return rerouted;
    }
}
