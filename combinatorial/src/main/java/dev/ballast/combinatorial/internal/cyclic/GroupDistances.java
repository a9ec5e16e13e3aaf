package dev.ballast.combinatorial.internal.cyclic;

import java.util.Arrays;

/** The least reduced cost from a group of nodes to each node within a radius, along the arcs or against them. */
final class GroupDistances {
    static final long FAR = Long.MAX_VALUE / 4;

    /** The nodes that a search reached, and their distances. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Saved(int[] nodes, long[] distances) {}

    /** By node; FAR for those not reached. */
    final long[] distance;

    private final ArcGraph graph;
    private final boolean isReversed;
    private final boolean[] on;
    private final long[] cost;
    private final NodeHeap heap = new NodeHeap();
    private final int[] reached;
    private int count;
    private long steps;

    /** The arrays are by arc, and shared with the caller, who changes them between searches. */
    GroupDistances(ArcGraph arcs, boolean isReversed, boolean[] on, long[] cost) {
        this.graph = isReversed ? arcs.reversed() : arcs;
        this.isReversed = isReversed;
        this.on = on;
        this.cost = cost;
        this.distance = new long[graph.nodes];
        this.reached = new int[graph.nodes];
        Arrays.fill(distance, FAR);
    }

    /** Counts the arcs that all searches have looked at. */
    long steps() {
        return steps;
    }

    /** Runs Dijkstra's algorithm. It leaves out a node whose distance reaches the radius with what the rest of a circuit must cost from there. */
    void measure(int[] group, long radius, long[] rest) {
        clear();
        for (int node : group) {
            reach(node, 0);
            heap.add(0, node);
        }
        while (!heap.isEmpty()) {
            long far = heap.leastKey();
            int node = heap.remove();
            for (int step = graph.first[node]; far == distance[node] && step < graph.first[node + 1]; step++) {
                int arc = isReversed ? graph.source[step] : step;
                int next = graph.head[step];
                steps++;
                if (on[arc] && far + cost[arc] < Math.min(radius - rest[next], distance[next])) {
                    reach(next, far + cost[arc]);
                    heap.add(far + cost[arc], next);
                }
            }
        }
    }

    Saved save() {
        long[] distances = new long[count];
        Arrays.setAll(distances, index -> distance[reached[index]]);
        return new Saved(Arrays.copyOf(reached, count), distances);
    }

    void restore(Saved saved) {
        clear();
        for (int index = 0; index < saved.nodes.length; index++) {
            reach(saved.nodes[index], saved.distances[index]);
        }
    }

    private void clear() {
        while (count > 0) {
            distance[reached[--count]] = FAR;
        }
    }

    private void reach(int node, long far) {
        if (distance[node] == FAR) {
            reached[count++] = node;
        }
        distance[node] = far;
    }
}
