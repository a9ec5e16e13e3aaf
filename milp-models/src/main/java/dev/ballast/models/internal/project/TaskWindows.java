package dev.ballast.models.internal.project;

import dev.ballast.combinatorial.internal.project.LayeredPaths;
import dev.ballast.combinatorial.internal.project.Layers;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import java.util.List;

/** For each task and layer, how soon it can start and how late it can end in a plan that meets a target. */
final class TaskWindows {
    final long[][] earliestStart;
    final long[][] latestEnd;
    /** What every such plan can order at no cost. */
    final TaskOrder order;

    private final ProjectArrays project;

    /** The target is at least the critical path. */
    TaskWindows(ProjectArrays project, long target) {
        LayeredPaths heads = project.worstCase(project.network);
        LayeredPaths tails = project.worstCase(project.network.reversed());
        this.project = project;
        this.earliestStart = new long[project.size][project.budget + 1];
        this.latestEnd = new long[project.size][project.budget + 1];
        for (int task = 0; task < project.size; task++) {
            for (int layer = 0; layer <= project.budget; layer++) {
                earliestStart[task][layer] = heads.start(task, layer);
                latestEnd[task][layer] = target - tails.start(task, project.budget - layer);
            }
        }
        this.order = new TaskOrder(project.network, earliestStart, latestEnd);
    }

    boolean mayPrecede(int first, int second) {
        long[] times = earliestStart[first].clone();
        Layers.run(times, project.nominal[first], project.deviation[first]);
        Layers.run(times, project.nominal[second], project.deviation[second]);
        return Layers.isNoLater(times, latestEnd[second]);
    }

    boolean leaveUnordered(List<Integer> tasks) {
        return tasks.stream().allMatch(one -> tasks.stream().noneMatch(other -> order.precedes(one, other)));
    }
}
