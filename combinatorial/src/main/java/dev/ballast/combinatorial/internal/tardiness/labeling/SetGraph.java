package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sets that a sequence cheaper than the incumbent can pass through.
 *
 * @param levels the set of all jobs, then the sets of one job fewer, and so on, as far as any are left
 * @param threshold if the optimum is below this, some optimal sequence is a path of the graph
 *
 * @param outOfRoom whether memory, rather than the width, lowered the threshold
 * @param mixture that under which {@link MixedPaths} has priced the nodes, if any
 */
public record SetGraph(
        List<List<SetNode>> levels,
        long threshold,

        boolean outOfRoom,
        @Nullable Mixture mixture) {
    private static final int BATCH = 256;

    public long size() {
        return levels.stream().mapToLong(List::size).sum();
    }

    /** Visits every set after all the smaller ones, a level's sets in parallel. */
    void forEachSmallestFirst(SearchState state, Consumer<SetNode> visitor) {
        for (int depth = levels.size() - 1; depth >= 0; depth--) {
            forEachOn(depth, state, visitor);
        }
    }

    /** Visits a level's sets in parallel. */
    void forEachOn(int depth, SearchState state, Consumer<SetNode> visitor) {
        List<SetNode> level = levels.get(depth);
        state.threads().forEach((level.size() + BATCH - 1) / BATCH, (worker, batch) -> {
            state.requireTime();
            level.subList(batch * BATCH, Math.min(level.size(), (batch + 1) * BATCH))
                    .forEach(visitor);
        });
    }

    @FunctionalInterface
    interface ArcTest {
        boolean keeps(SetNode node, int arc);
    }

    /** Returns whether nothing is left to find here. */
    public boolean isClosed(SearchState state) {
        return state.bound() >= state.cost() || !hasPath();
    }

    /** Returns whether any path is left of a graph without dead ends. */
    public boolean hasPath() {
        return root().rests.length > 0;
    }

    SetGraph withoutDeadEnds(TardinessArrays jobs) {
        return restricted(threshold, mixture, jobs, (node, arc) -> true);
    }

    /** Returns this graph, as one that has been cut down to fit in memory. */
    SetGraph cramped() {
        return new SetGraph(levels, threshold, true, mixture);
    }

    /** Removes some arcs from the nodes, and all that then lies on no path. This graph is of no use afterwards. */
    SetGraph restricted(long newThreshold, @Nullable Mixture priced, TardinessArrays jobs, ArcTest test) {
        for (int depth = levels.size() - 1; depth >= 0; depth--) {
            for (SetNode node : levels.get(depth)) {
                node.keepArcs(arc ->
                        test.keeps(node, arc) && (node.rests[arc].rests.length > 0 || node.rests[arc].set.isEmpty()));
                node.fewestLate = depth == 0 ? 0 : Integer.MAX_VALUE;
                node.mostLate = 0;
            }
        }
        List<List<SetNode>> kept = new ArrayList<>();
        for (List<SetNode> level : levels) {
            List<SetNode> reached = level.stream()
                    .filter(node -> node.fewestLate <= node.mostLate)
                    .toList();
            for (int index = 0; index < reached.size(); index++) {
                reached.get(index).index = index;
                reached.get(index).passOnLateness(jobs);
            }
            kept.add(reached);
        }
        return new SetGraph(kept, Math.min(threshold, newThreshold), outOfRoom, priced);
    }

    /** Returns a new graph of the paths on which a job is, or is not, among so many last ones. It proves nothing about the others. */
    SetGraph branch(int job, int depth, boolean isAmongLast, TardinessArrays jobs) {
        List<List<SetNode>> twins = levels.stream()
                .map(level -> level.stream().map(SetNode::twin).toList())
                .toList();
        for (int level = 0; level + 1 < levels.size(); level++) {
            for (SetNode node : levels.get(level)) {
                for (int arc = 0; arc < node.rests.length; arc++) {
                    if (level + 1 != depth || node.rests[arc].set.get(job) != isAmongLast) {
                        twins.get(level)
                                .get(node.index)
                                .addArc(node.lastJobs[arc], twins.get(level + 1).get(node.rests[arc].index));
                    }
                }
            }
        }
        return new SetGraph(twins, 0, outOfRoom, null).withoutDeadEnds(jobs);
    }

    /** Frees what the game and the labels have kept in the nodes. */
    void dropTables() {
        levels.forEach(level -> level.forEach(SetNode::dropTables));
    }

    /** Returns whether an order is one of the paths. */
    boolean holds(int[] order) {
        SetNode node = root();
        for (int position = order.length - 1; position >= 0; position--) {
            int arc = 0;
            while (arc < node.rests.length && node.lastJobs[arc] != order[position]) {
                arc++;
            }
            if (arc == node.rests.length) {
                return false;
            }
            node = node.rests[arc];
        }
        return true;
    }

    SetNode root() {
        return levels.get(0).get(0);
    }
}
