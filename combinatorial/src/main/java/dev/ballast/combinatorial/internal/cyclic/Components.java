package dev.ballast.combinatorial.internal.cyclic;

import dev.ballast.solver.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Strongly connected components, by Tarjan's algorithm on explicit stacks. */
public final class Components {
    private Components() {}

    /** Switches off every arc that lies on no circuit of the arcs that are on. Returns how many stay on. */
    public static int keepCircuits(ArcGraph graph, boolean[] on) {
        int[] component = label(graph, on);
        int kept = 0;
        for (int arc = 0; arc < graph.arcs; arc++) {
            on[arc] &= component[graph.tail[arc]] == component[graph.head[arc]];
            kept += on[arc] ? 1 : 0;
        }
        return kept;
    }

    /** Returns some circuit of the arcs that are on, and switches off those on none. */
    public static Optional<int[]> anyCircuit(ArcGraph graph, boolean[] on) {
        if (keepCircuits(graph, on) == 0) {
            return Optional.empty();
        }
        int arc = nextOn(on, 0);
        int[] leftAt = new int[graph.nodes];
        int[] walk = new int[graph.nodes];
        int size = 0;
        for (; leftAt[graph.tail[arc]] == 0; arc = nextOn(on, graph.first[graph.head[arc]])) {
            walk[size++] = arc;
            leftAt[graph.tail[arc]] = size;
        }
        return Optional.of(Arrays.copyOfRange(walk, leftAt[graph.tail[arc]] - 1, size));
    }

    /** Returns a circuit of height zero or less, which no schedule can satisfy. */
    public static Optional<int[]> flatCircuit(ArcGraph graph, Deadline deadline) {
        LongestPaths.Outcome depths = depths(graph, deadline);
        return depths.potentials().isEmpty()
                ? Optional.of(depths.positiveCircuits().get(0))
                : anyCircuit(graph, levelArcs(graph, depths.potentials().get()));
    }

    /** Finds a shift for each node's occurrences after which no height is negative, or a circuit of negative height. */
    static LongestPaths.Outcome depths(ArcGraph graph, Deadline deadline) {
        return Arrays.stream(graph.height).allMatch(height -> height >= 0)
                ? new LongestPaths.Outcome(List.of(), Optional.of(new long[graph.nodes]))
                : new LongestPaths(graph, deadline)
                        .solve(Arrays.stream(graph.height)
                                .map(height -> -height)
                                .toArray());
    }

    /** Returns the arcs whose height is 0 after those shifts. */
    static boolean[] levelArcs(ArcGraph graph, long[] depth) {
        boolean[] level = new boolean[graph.arcs];
        for (int arc = 0; arc < graph.arcs; arc++) {
            level[arc] = depth[graph.tail[arc]] - graph.height[arc] == depth[graph.head[arc]];
        }
        return level;
    }

    private static int nextOn(boolean[] on, int from) {
        int arc = from;
        while (!on[arc]) {
            arc++;
        }
        return arc;
    }

    private static int[] label(ArcGraph graph, boolean[] on) {
        // A node's order is 0 before its visit, and beyond all others once its component is known.
        int[] order = new int[graph.nodes];
        int[] low = new int[graph.nodes];
        int[] nextArc = graph.first.clone();
        int[] path = new int[graph.nodes];
        int[] open = new int[graph.nodes];
        int visited = 0;
        int unfinished = 0;
        for (int root = 0; root < graph.nodes; root++) {
            int depth = order[root] == 0 ? 1 : 0;
            path[0] = root;
            while (depth > 0) {
                int node = path[depth - 1];
                if (order[node] == 0) {
                    order[node] = ++visited;
                    low[node] = visited;
                    open[unfinished++] = node;
                }
                int arc = nextArc[node];
                while (arc < graph.first[node + 1] && (!on[arc] || order[graph.head[arc]] != 0)) {
                    low[node] = on[arc] ? Math.min(low[node], low[graph.head[arc]]) : low[node];
                    arc++;
                }
                nextArc[node] = arc;
                if (arc < graph.first[node + 1]) {
                    path[depth++] = graph.head[arc];
                    continue;
                }
                depth--;
                if (low[node] == order[node]) {
                    do {
                        low[open[--unfinished]] = graph.nodes + 1 + node;
                    } while (open[unfinished] != node);
                }
            }
        }
        return low;
    }
}
