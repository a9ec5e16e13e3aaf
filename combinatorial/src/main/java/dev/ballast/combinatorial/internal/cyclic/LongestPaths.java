package dev.ballast.combinatorial.internal.cyclic;

import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Gives each node the longest path that ends there, or finds circuits of positive weight. It is Howard's policy iteration
 * with a work list: each node remembers the arc that last raised it, and after about a pass of raising, the values are
 * worked out afresh along those arcs, which carries a gain down a long path at once and shows any circuit. The arcs are
 * remembered from call to call, so similar weights are solved quickly.
 */
public final class LongestPaths {
    /** The weight or length of an arc that is to be ignored. */
    public static final long ABSENT = Long.MIN_VALUE / 4;

    private static final int ROOT = -1;

    private final ArcGraph graph;
    private final Deadline deadline;
    private final long[] value;
    private final int[] entering;
    private final int[] queue;
    private final boolean[] queued;
    private final int[] visit;
    private final int[] stack;
    private int front;
    private int waiting;

    public LongestPaths(ArcGraph graph, Deadline deadline) {
        this.graph = graph;
        this.deadline = deadline;
        this.value = new long[graph.nodes];
        this.entering = new int[graph.nodes];
        this.queue = new int[graph.nodes];
        this.queued = new boolean[graph.nodes];
        this.visit = new int[graph.nodes];
        this.stack = new int[graph.nodes];
        Arrays.fill(entering, ROOT);
    }

    /**
     * What some weights allow: either of the two, and never both.
     *
     * @param positiveCircuits some circuits of positive weight
     * @param potentials the longest path that ends at each node, zero or more
     */
    public record Outcome(List<int[]> positiveCircuits, Optional<long[]> potentials) {}

    public Outcome solve(long[] weight) {
        List<int[]> circuits = positiveCircuits(weight);
        return new Outcome(circuits, circuits.isEmpty() ? Optional.of(value.clone()) : Optional.empty());
    }

    /** Returns each node's earliest start, times the circuit's height, if all repeat at the circuit's ratio and none is slower. */
    public Optional<long[]> starts(long[] lengths, Cycle critical) {
        return solve(weigh(lengths, critical, new long[graph.arcs])).potentials();
    }

    /** Under these weights, exactly the circuits that are slower than the given one are positive. */
    private long[] weigh(long[] lengths, Cycle cycle, long[] weight) {
        for (int arc = 0; arc < weight.length; arc++) {
            weight[arc] = lengths[arc] == ABSENT
                    ? ABSENT
                    : lengths[arc] * cycle.height() - cycle.length() * graph.height[arc];
        }
        return weight;
    }

    private List<int[]> positiveCircuits(long[] weight) {
        front = 0;
        waiting = graph.nodes;
        Arrays.setAll(queue, node -> node);
        Arrays.fill(queued, true);
        // The arcs remembered from other weights may form circuits that are not positive under these.
        evaluate(weight);
        while (true) {
            Stopped.check(deadline);
            raise(weight);
            if (waiting == 0) {
                return List.of();
            }
            List<int[]> circuits = evaluate(weight);
            if (!circuits.isEmpty()) {
                return circuits;
            }
        }
    }

    /** Returns the circuit with the largest ratio of these lengths to height, if it beats a known one. All heights of circuits must be positive. */
    public Cycle slowest(long[] lengths, Cycle known, Consumer<int[]> seen) {
        long[] weight = new long[graph.arcs];
        Cycle best = known;
        while (true) {
            List<int[]> circuits = positiveCircuits(weigh(lengths, best, weight));
            if (circuits.isEmpty()) {
                return best;
            }
            for (int[] arcs : circuits) {
                seen.accept(arcs);
                Cycle found = Cycle.of(graph, arcs, lengths);
                best = found.isSlowerThan(best) ? found : best;
            }
        }
    }

    private void raise(long[] weight) {
        for (int scans = 2 * graph.nodes; scans > 0 && waiting > 0; scans--) {
            int node = queue[front];
            front = front + 1 == queue.length ? 0 : front + 1;
            waiting--;
            queued[node] = false;
            long reached = value[node];
            for (int arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
                int next = graph.head[arc];
                if (reached + weight[arc] > value[next]) {
                    value[next] = reached + weight[arc];
                    entering[next] = arc;
                    enqueue(next);
                }
            }
        }
    }

    private void enqueue(int node) {
        if (!queued[node]) {
            queued[node] = true;
            int back = front + waiting++;
            queue[back >= queue.length ? back - queue.length : back] = node;
        }
    }

    /** Sets the values along the remembered arcs. Returns their circuits, each of which it cuts at one node. */
    private List<int[]> evaluate(long[] weight) {
        List<int[]> circuits = new ArrayList<>();
        Arrays.fill(visit, -1);
        for (int start = 0; start < graph.nodes; start++) {
            int depth = 0;
            int node = start;
            while (node != ROOT && visit[node] < 0) {
                visit[node] = start;
                stack[depth++] = node;
                node = entering[node] == ROOT ? ROOT : graph.tail[entering[node]];
            }
            if (node != ROOT && visit[node] == start) {
                circuits.add(circuitEndingIn(node, depth));
                entering[stack[depth - 1]] = ROOT;
            }
            while (depth > 0) {
                settle(stack[--depth], weight);
            }
        }
        return circuits;
    }

    private int[] circuitEndingIn(int node, int depth) {
        int length = 1;
        while (stack[depth - length] != node) {
            length++;
        }
        int[] arcs = new int[length];
        Arrays.setAll(arcs, index -> entering[stack[depth - 1 - index]]);
        return arcs;
    }

    private void settle(int node, long[] weight) {
        int arc = entering[node];
        long reached = arc == ROOT ? 0 : value[graph.tail[arc]] + weight[arc];
        entering[node] = reached < 0 ? ROOT : arc;
        if (Math.max(0, reached) != value[node]) {
            value[node] = Math.max(0, reached);
            enqueue(node);
        }
    }
}
