package dev.ballast.combinatorial.internal.cyclic;

import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.BitSet;

/** The arcs that may still lie on a circuit that is too slow, with their reduced costs at one cycle time and threshold. */
final class ReducedGraph {
    private static final int GROUP = 32;

    /** How a search has ended. */
    enum Outcome {
        SLOWER_CIRCUIT,
        NONE_LEFT,
        OUT_OF_STEPS
    }

    private final RobustGraph robust;
    private final ArcGraph graph;
    private final boolean[] on;
    private final long[] cost;
    private final long[] zeros;
    private final LayeredSearch layers;
    private final GroupDistances from;
    private final GroupDistances back;
    private long credit;
    private long radius;
    private long firstStep;
    private long lastStep;
    private long deleted;

    ReducedGraph(RobustGraph robust, boolean[] on) {
        this.robust = robust;
        this.graph = robust.graph;
        this.on = on;
        this.cost = new long[graph.arcs];
        this.zeros = new long[graph.nodes];
        this.layers = new LayeredSearch(robust, on);
        this.from = new GroupDistances(graph, false, on, cost);
        this.back = new GroupDistances(graph, true, on, cost);
    }

    /** Applies the last three tests of {@link ThresholdSearch}, for about so many steps. */
    Outcome findSlower(long[] potentials, long[] weight, long threshold, long mostSteps) {
        reset(potentials, weight, threshold);
        keepArcsThatCanLead();
        deleted = 0;
        firstStep = steps();
        lastStep = firstStep + mostSteps;
        long pruned = firstStep;
        int[] sources = sources();
        Outcome outcome = Outcome.NONE_LEFT;
        for (int first = 0; first < sources.length && outcome == Outcome.NONE_LEFT; first += GROUP) {
            if (steps() > pruned + 4L * graph.arcs) {
                Components.keepCircuits(graph, on);
                pruned = steps();
            }
            outcome = clear(Arrays.copyOfRange(sources, first, Math.min(sources.length, first + GROUP)), zeros);
        }
        return outcome;
    }

    /** Returns how many nodes the last search has cleared for each step. */
    double pace() {
        return (0.5 + (double) deleted) / (double) (1 + steps() - firstStep);
    }

    private long steps() {
        return from.steps() + back.steps() + layers.steps();
    }

    private void reset(long[] potentials, long[] weight, long threshold) {
        long scale = robust.best().height();
        credit = threshold * scale;
        radius = credit * robust.budget;
        for (int arc = 0; arc < graph.arcs; arc++) {
            cost[arc] = potentials[graph.head[arc]] - potentials[graph.tail[arc]] - weight[arc];
            on[arc] &= cost[arc] < radius;
        }
        layers.reset(cost, threshold, scale);
    }

    /** Applies the second test for as long as it pays. */
    private void keepArcsThatCanLead() {
        int before = Integer.MAX_VALUE;
        int left = Components.keepCircuits(graph, on);
        while (left > 0 && left < before / 2 && layers.switchOffArcsWithoutLead(4L * left)) {
            before = left;
            left = Components.keepCircuits(graph, on);
        }
    }

    /** Returns nodes that every circuit passes through, since every circuit has an arc of positive height. */
    private int[] sources() {
        BitSet entered = new BitSet();
        for (int arc = 0; arc < graph.arcs; arc++) {
            // A loop is a circuit on its own, and the slowest one was offered at the start.
            if (on[arc] && graph.height[arc] > 0 && graph.tail[arc] != graph.head[arc]) {
                entered.set(graph.head[arc]);
            }
        }
        return entered.stream().toArray();
    }

    /**
     * Deletes the nodes of a group that lie on no circuit that is too slow. Those that can return to the group are tried in halves,
     * each among the nodes that lie on some round trip of the whole.
     *
     * @param outward by node, a cost that no path from the group is below
     */
    private Outcome clear(int[] group, long[] outward) {
        Stopped.check(robust.deadline);
        if (steps() > lastStep) {
            return Outcome.OUT_OF_STEPS;
        }
        back.measure(group, radius, outward);
        int[] left = Arrays.stream(group).filter(this::returns).toArray();
        Arrays.stream(group).filter(node -> Arrays.binarySearch(left, node) < 0).forEach(this::delete);
        if (left.length == 0) {
            return Outcome.NONE_LEFT;
        }
        if (group.length == 1) {
            return searchLayers(group[0]);
        }
        from.measure(left, radius, back.distance);
        GroupDistances.Saved roundTrips = from.save();
        int half = (left.length + 1) / 2;
        Outcome outcome = clear(Arrays.copyOf(left, half), from.distance);
        if (outcome != Outcome.NONE_LEFT) {
            return outcome;
        }
        from.restore(roundTrips);
        return clear(Arrays.copyOfRange(left, half, left.length), from.distance);
    }

    private Outcome searchLayers(int node) {
        if (layers.closedWalk(node, back.distance, credit)
                .map(robust::offerWalk)
                .orElse(false)) {
            return Outcome.SLOWER_CIRCUIT;
        }
        delete(node);
        return Outcome.NONE_LEFT;
    }

    private void delete(int node) {
        Arrays.fill(on, graph.first[node], graph.first[node + 1], false);
        deleted++;
    }

    private boolean returns(int node) {
        for (int arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
            if (on[arc] && graph.head[arc] != node && cost[arc] + back.distance[graph.head[arc]] < radius) {
                return true;
            }
        }
        return false;
    }
}
