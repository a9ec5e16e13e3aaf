package dev.ballast.combinatorial.internal.project.lists;

import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import java.util.stream.IntStream;

/** Schedules a list of tasks with certain durations, each as early as its predecessors and the resources allow. */
final class SerialScheme {
    private final ProjectArrays project;
    private final int[][] needs;
    // The load is a linked list of segments, each from its time to that of the next. The last one never ends.
    private final long[] time;
    private final int[] next;
    private final int[][] free;
    private final int[] segmentAfter;
    private int segments;

    SerialScheme(ProjectArrays project) {
        this.project = project;
        this.needs =
                IntStream.range(0, project.size).mapToObj(project::resourcesOf).toArray(int[][]::new);
        this.time = new long[project.size + 2];
        this.next = new int[project.size + 2];
        this.free = new int[project.size + 2][project.resources()];
        this.segmentAfter = new int[project.size];
    }

    /**
     * Schedules a list, and returns it turned round for the opposite direction of time: by falling end. Going back and
     * forth like this never lengthens the schedule, and often shortens it (Valls, Ballestín and Quintanilla, 2005).
     */
    int[] justify(int[] list, Network network, long[] duration) {
        time[1] = Long.MAX_VALUE;
        next[0] = 1;
        System.arraycopy(project.capacity, 0, free[0], 0, project.resources());
        segments = 2;
        for (int task : list) {
            int first = 0;
            for (int before : network.predecessors[task]) {
                first = time[segmentAfter[before]] > time[first] ? segmentAfter[before] : first;
            }
            book(task, earliest(task, first, duration[task]), duration[task]);
        }
        return byFallingEnd(list);
    }

    private int earliest(int task, int from, long duration) {
        int first = from;
        for (int segment = from; time[segment] < time[first] + duration; segment = next[segment]) {
            for (int resource : needs[task]) {
                if (free[segment][resource] < project.demand[task][resource]) {
                    first = next[segment];
                    break;
                }
            }
        }
        return first;
    }

    private void book(int task, int first, long duration) {
        long end = time[first] + duration;
        int segment = first;
        while (time[segment] < end) {
            if (time[next[segment]] > end) {
                time[segments] = end;
                next[segments] = next[segment];
                System.arraycopy(free[segment], 0, free[segments], 0, project.resources());
                next[segment] = segments++;
            }
            for (int resource : needs[task]) {
                free[segment][resource] -= project.demand[task][resource];
            }
            segment = next[segment];
        }
        segmentAfter[task] = segment;
    }

    /** A counting sort by segment. Ties turn round too, so that a task of no length stays on its side of its neighbours. */
    private int[] byFallingEnd(int[] list) {
        int[] place = new int[segments];
        for (int task : list) {
            place[segmentAfter[task]]++;
        }
        int left = list.length;
        for (int segment = 0; segment != 1; segment = next[segment]) {
            int count = place[segment];
            place[segment] = left;
            left -= count;
        }
        int[] sorted = new int[list.length];
        for (int task : list) {
            sorted[--place[segmentAfter[task]]] = task;
        }
        return sorted;
    }
}
