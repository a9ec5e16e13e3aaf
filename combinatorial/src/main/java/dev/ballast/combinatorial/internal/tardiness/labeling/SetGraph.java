package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The sets that a sequence cheaper than some threshold can pass through.
 *
 * @param levels the set of all jobs, then the sets of one job fewer, and so on, as far as any are left
 * @param threshold if the optimum is below this, some optimal sequence is a path of the graph
 * @param size the number of sets
 * @param outOfRoom whether memory, rather than the width, lowered the threshold
 * @param mixture that under which {@link MixedPaths} has priced the nodes, if any
 */
public record SetGraph(
        List<List<SetNode>> levels,
        long threshold,
        long size,
        boolean outOfRoom,
        @Nullable Mixture mixture) {
    private static final int BATCH = 64;

    /** Visits every set after all the smaller ones, a level's sets in parallel. */
    void forEachSmallestFirst(SearchState state, Consumer<SetNode> visitor) {
        for (int depth = levels.size() - 1; depth >= 0; depth--) {
            List<SetNode> level = levels.get(depth);
            state.threads().forEach((level.size() + BATCH - 1) / BATCH, (worker, batch) -> {
                state.requireTime();
                level.subList(batch * BATCH, Math.min(level.size(), (batch + 1) * BATCH))
                        .forEach(visitor);
            });
        }
    }

    @FunctionalInterface
    interface ArcTest {
        boolean keeps(SetNode node, int arc);
    }

    /** Returns whether the search's bound leaves nothing to find here. */
    public boolean isClosed(SearchState state) {
        return state.bound() >= Math.min(threshold, state.cost());
    }

    /** Returns whether any path is left of a graph without dead ends. */
    public boolean hasPath() {
        return root().rests.length > 0;
    }

    SetGraph withoutDeadEnds(TardinessArrays jobs) {
        return restricted(threshold, mixture, jobs, (node, arc) -> true);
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
        return new SetGraph(
                kept, newThreshold, kept.stream().mapToLong(List::size).sum(), outOfRoom, priced);
    }

    SetNode root() {
        return levels.get(0).get(0);
    }
}
