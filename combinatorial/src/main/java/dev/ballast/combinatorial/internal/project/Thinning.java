package dev.ballast.combinatorial.internal.project;

import java.util.BitSet;
import java.util.Arrays;
import java.util.ArrayList;
import dev.ballast.data.project.Precedence;
import java.util.List;
/** Frees every pair of tasks that the resources do not need ordered. That can only shorten a plan's paths. */
public final class Thinning {
    private Thinning() {}

    /** Returns the precedences to add: each overloads a resource if it is dropped, so none follows from the others. */
    public static List<Precedence> of(ProjectArrays project, Network plan) {
        TaskOrder given = new TaskOrder(project.network);
        TaskOrder order = new TaskOrder(plan);
        int[] byRank = order.byRank();
        List<ResourceFlow> flows = ResourceFlow.all(project, order);
        if (!flows.stream().allMatch(ResourceFlow::suffices)) {
            throw new IllegalStateException("The plan overloads a resource");
        }
        List<Precedence> added = new ArrayList<>();
        for (int place = 0; place < byRank.length; place++) {
            int task = byRank[place];
            List<ResourceFlow> own = Arrays.stream(project.resourcesOf(task)).mapToObj(flows::get).toList();
            // From the nearest back, so that nothing lies between a pair when its turn comes.
            BitSet implied = new BitSet();
            for (int earlier = place - 1; earlier >= 0; earlier--) {
                int first = byRank[earlier];
                if (implied.get(first) || !order.precedes(first, task)) {
                    continue;
                }
                if (given.precedes(first, task)) {
                    implied.or(order.before(first));
                } else if (!free(order, own, first, task)) {
                    implied.or(order.before(first));
                    added.add(new Precedence(first, task));
                }
            }
        }
        return added;
    }

    private static boolean free(TaskOrder order, List<ResourceFlow> flows, int first, int second) {
        order.set(first, second, false);
        for (ResourceFlow flow : flows) {
            if (flow.cancel(first, second) && !flow.suffices()) {
                order.set(first, second, true);
                flow.suffices();
                return false;
            }
        }
        return true;
    }
}
