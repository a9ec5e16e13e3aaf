package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The shortest paths of a graph of sets under a {@link Mixture}. They are kept in its nodes. */
final class MixedPaths {
    private static final long FAR = Long.MAX_VALUE / 4;
    private static final long UNSEEN = -1;

    private final SetGraph graph;
    private final Mixture mixture;

    /** Prices every arc, and finds the least cost behind each set and in front of it. */
    MixedPaths(SetGraph graph, Mixture mixture, SearchState state) {
        this.graph = graph;
        this.mixture = mixture;
        long[] overruns = mixture.overrunOfAll();
        long[] spare = {};
        graph.root().behind = 0;
        for (int depth = 0; depth + 1 < graph.levels().size(); depth++) {
            int cells = graph.levels().get(depth + 1).size() * mixture.size;
            long[] next = spare.length < cells ? new long[2 * cells] : spare;
            descend(depth, overruns, next, state);
            spare = overruns;
            overruns = next;
        }
        graph.forEachSmallestFirst(state, node -> {
            node.inFront = node.set.isEmpty() ? 0 : FAR;
            for (int arc = 0; arc < node.rests.length; arc++) {
                node.inFront = Math.min(node.inFront, node.mixedCosts[arc] + node.rests[arc].inFront);
            }
        });
    }

    /** Prices the arcs out of a level, given its sets' overruns, and finds those of the next level and the costs behind it. */
    private void descend(int depth, long[] overruns, long[] next, SearchState state) {
        int size = mixture.size;
        graph.levels().get(depth + 1).forEach(node -> node.behind = UNSEEN);
        graph.forEachOn(depth, state, node -> {
            for (int arc = 0; arc < node.rests.length; arc++) {
                SetNode rest = node.rests[arc];
                // Two threads may both find it unseen, and then write the same.
                if (rest.behind == UNSEEN) {
                    rest.behind = FAR;
                    mixture.without(node.lastJobs[arc], overruns, node.index * size, next, rest.index * size);
                }
                node.mixedCosts[arc] = mixture.cost(node.lastJobs[arc], node, overruns, node.index * size);
            }
        });
        for (SetNode node : graph.levels().get(depth)) {
            for (int arc = 0; arc < node.rests.length; arc++) {
                node.rests[arc].behind = Math.min(node.rests[arc].behind, node.behind + node.mixedCosts[arc]);
            }
        }
    }

    /** Returns a bound on every path, in ticks. The graph must have one. */
    long bound() {
        return mixture.ticks(graph.root().inFront);
    }

    double length() {
        return (double) graph.root().inFront / (double) mixture.scale;
    }

    int[] shortest() {
        int[] order = new int[graph.levels().size() - 1];
        SetNode node = graph.root();
        for (int position = order.length - 1; position >= 0; position--) {
            int arc = 0;
            while (node.mixedCosts[arc] + node.rests[arc].inFront > node.inFront) {
                arc++;
            }
            order[position] = node.lastJobs[arc];
            node = node.rests[arc];
        }
        return order;
    }

    /** Returns the highest threshold, up to a limit, below which the sets' tables take no more than so many bytes. */
    long affordable(long limit, long bytes, int budget) {
        List<SetNode> nodes =
                graph.levels().stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
        if (nodes.stream().mapToLong(node -> node.tableBytes(budget)).sum() > bytes) {
            nodes.sort(Comparator.comparingLong(node -> node.behind + node.inFront));
            long left = bytes;
            for (SetNode node : nodes) {
                left -= node.tableBytes(budget);
                if (left < 0) {
                    return Math.min(limit, mixture.ticks(node.behind + node.inFront));
                }
            }
        }
        return limit;
    }

    /** Removes the arcs on which every path costs at least a threshold, and returns the graph that is left. */
    SetGraph below(long threshold, TardinessArrays jobs) {
        long most = (threshold - 1) * mixture.scale;
        return graph.restricted(
                threshold,
                mixture,
                jobs,
                (node, arc) -> node.behind + node.mixedCosts[arc] + node.rests[arc].inFront <= most);
    }
}
