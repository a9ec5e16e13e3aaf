package dev.ballast.combinatorial.internal.project.lists;

import dev.ballast.combinatorial.internal.project.Layers;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.data.project.Precedence;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a list of tasks into a plan. Each task takes its units from tasks before it in the list, which then precede it:
 * from those that delay it least in the worst case, and among those that do not delay it at all, from the latest.
 */
final class Chaining {
    private final ProjectArrays project;
    private final int[][] needs;
    /** Stands for the store, which has every unit at time 0. */
    private final int store;

    private final long[][] end;
    /** Ranks the ends: the sum of the first, the middle and the last layer. */
    private final long[] endKey;
    // By resource, the tasks that hold units which nobody has taken, by rising key; and how many each holds.
    private final int[][] holders;
    private final int[][] units;
    private final int[] count;

    Chaining(ProjectArrays project, int layers) {
        this.project = project;
        this.needs =
                IntStream.range(0, project.size).mapToObj(project::resourcesOf).toArray(int[][]::new);
        this.store = project.size;
        this.end = new long[project.size + 1][layers];
        this.endKey = new long[project.size + 1];
        this.holders = Arrays.stream(project.capacity)
                .mapToObj(most -> new int[Math.min(most, project.size) + 1])
                .toArray(int[][]::new);
        this.units = Arrays.stream(holders).map(int[]::clone).toArray(int[][]::new);
        this.count = new int[project.resources()];
    }

    /** Returns the plan's makespan in the last layer, and adds its precedences to a list if one is given. */
    long chain(int[] list, long[] nominal, long[] deviation, @Nullable List<Precedence> added) {
        for (int resource = 0; resource < count.length; resource++) {
            holders[resource][0] = store;
            units[resource][0] = project.capacity[resource];
            count[resource] = 1;
        }
        long makespan = 0;
        for (int task : list) {
            long[] times = end[task];
            Arrays.fill(times, 0);
            for (int before : project.network.predecessors[task]) {
                Layers.waitFor(times, end[before]);
            }
            for (int resource : needs[task]) {
                waitForUnits(task, resource);
            }
            for (int resource : needs[task]) {
                take(task, resource, added);
            }
            Layers.run(times, nominal[task], deviation[task]);
            endKey[task] = times[0] + times[times.length / 2] + times[times.length - 1];
            for (int resource : needs[task]) {
                hold(task, resource);
            }
            makespan = Math.max(makespan, times[times.length - 1]);
        }
        return makespan;
    }

    private void waitForUnits(int task, int resource) {
        int lacking = project.demand[task][resource];
        for (int place = 0; lacking > 0; place++) {
            Layers.waitFor(end[task], end[holders[resource][place]]);
            lacking -= units[resource][place];
        }
    }

    private void take(int task, int resource, @Nullable List<Precedence> added) {
        int lacking = project.demand[task][resource];
        for (int place = count[resource] - 1; lacking > 0; place--) {
            int holder = holders[resource][place];
            if (Layers.isNoLater(end[holder], end[task])) {
                int taken = Math.min(lacking, units[resource][place]);
                lacking -= taken;
                units[resource][place] -= taken;
                if (added != null && holder != store) {
                    added.add(new Precedence(holder, task));
                }
            }
        }
    }

    private void hold(int task, int resource) {
        int[] who = holders[resource];
        int[] held = units[resource];
        int kept = 0;
        for (int place = 0; place < count[resource]; place++) {
            who[kept] = who[place];
            held[kept] = held[place];
            kept += held[place] > 0 ? 1 : 0;
        }
        count[resource] = kept + 1;
        for (; kept > 0 && endKey[who[kept - 1]] > endKey[task]; kept--) {
            who[kept] = who[kept - 1];
            held[kept] = held[kept - 1];
        }
        who[kept] = task;
        held[kept] = project.demand[task][resource];
    }
}
