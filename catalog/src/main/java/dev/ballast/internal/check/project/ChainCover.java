package dev.ballast.internal.check.project;

import dev.ballast.data.project.Precedence;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * Covers each task with as many chains as it needs units. By Dilworth's theorem, the fewest chains are as many as the most
 * units that unordered tasks need. It starts with a chain for each unit, and joins chains by a maximum flow (Dinic's method) from
 * the ends of tasks, along the precedences, to the starts of tasks.
 */
final class ChainCover {
    private static final long ANY = Long.MAX_VALUE / 4;

    private static final class Edge {
        final int to;
        final int opposite;
        long room;

        Edge(int to, int opposite, long room) {
            this.to = to;
            this.opposite = opposite;
            this.room = room;
        }
    }

    // Task i starts at node 2i and ends at node 2i + 1.
    private final List<List<Edge>> edges;
    private final int source;
    private final int sink;
    private long chains;

    ChainCover(int tasks, List<Precedence> precedences, IntToLongFunction demand) {
        source = 2 * tasks;
        sink = source + 1;
        edges = Stream.<List<Edge>>generate(ArrayList::new).limit(sink + 1L).toList();
        for (int task = 0; task < tasks; task++) {
            chains += demand.applyAsLong(task);
            connect(source, 2 * task + 1, demand.applyAsLong(task));
            connect(2 * task, sink, demand.applyAsLong(task));
            connect(2 * task, 2 * task + 1, ANY);
        }
        precedences.forEach(arc -> connect(2 * arc.before() + 1, 2 * arc.after(), ANY));
    }

    /** Returns the fewest chains, or stops early at a number that is enough. */
    long leastChains(long enough) {
        while (chains > enough) {
            int[] level = levels();
            if (level[sink] == 0) {
                break;
            }
            blockPaths(level);
        }
        return chains;
    }

    private void connect(int from, int to, long room) {
        edges.get(from).add(new Edge(to, edges.get(to).size(), room));
        edges.get(to).add(new Edge(from, edges.get(from).size() - 1, 0));
    }

    private int[] levels() {
        int[] level = new int[edges.size()];
        level[source] = 1;
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(source)); !queue.isEmpty(); ) {
            int node = queue.removeFirst();
            for (Edge edge : edges.get(node)) {
                if (edge.room > 0 && level[edge.to] == 0) {
                    level[edge.to] = level[node] + 1;
                    queue.addLast(edge.to);
                }
            }
        }
        return level;
    }

    /** A path can have two edges for each task, too many for recursion. */
    private void blockPaths(int[] level) {
        int[] tried = new int[edges.size()];
        Deque<Edge> path = new ArrayDeque<>();
        while (tried[source] < edges.get(source).size()) {
            int node = path.isEmpty() ? source : path.getLast().to;
            if (node == sink) {
                push(path);
                path.clear();
            } else if (tried[node] == edges.get(node).size()) {
                level[path.removeLast().to] = 0;
            } else {
                Edge edge = edges.get(node).get(tried[node]);
                if (edge.room > 0 && level[edge.to] == level[node] + 1) {
                    path.addLast(edge);
                } else {
                    tried[node]++;
                }
            }
        }
    }

    private void push(Deque<Edge> path) {
        long units = path.stream().mapToLong(edge -> edge.room).min().orElseThrow();
        for (Edge edge : path) {
            edge.room -= units;
            edges.get(edge.to).get(edge.opposite).room += units;
        }
        chains -= units;
    }
}
