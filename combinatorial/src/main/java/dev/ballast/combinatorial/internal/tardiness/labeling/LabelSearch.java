package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the best path of a {@link SetGraph} by dynamic programming over labels, run as a beam. The least bound that a
 * pass cuts off is a bound on the optimum, so a pass that cuts nothing below the incumbent is a proof.
 */
public final class LabelSearch {
    private static final int BATCH = 64;

    // From this many labels on, the threads share one set.
    private static final int SHARED_SET = 2048;

    private final SearchState state;

    private final SetGraph graph;

    private final long levelBytes;
    private long labels;
    private boolean outOfRoom;

    public LabelSearch(SearchState state, PrefixGame game, long bytes) {
        this.state = state;
        this.graph = game.graph();
        // Two levels are alive at a time, beside the labels being compared.
        this.levelBytes = bytes / 3;
        PrefixLimits.deriveAll(game, state);
    }

    /** Returns whether a wider pass would not fit in memory. */
    public boolean isOutOfRoom() {
        return outOfRoom;
    }

    /** Counts the labels kept by all passes. */
    public long labels() {
        return labels;
    }

    /** Makes one pass that keeps this many labels a level. Returns whether the graph may still hold a better sequence. */
    public boolean pass(long width) {
        return pass(width, false);
    }

    /** The same, but gives up at the first level that is too wide. */
    boolean passIfNarrow(long width) {
        return pass(width, true);
    }

    private boolean pass(long width, boolean onlyWhole) {
        Map<SetNode, List<Label>> level = Map.of(graph.root(), List.of(Label.root()));
        long leastCut = Long.MAX_VALUE;
        for (int free = state.jobs().size; free > 0 && !level.isEmpty(); free--) {
            Beam next = expand(level, new Beam(width, levelBytes, state.cost()));
            level = next.finish();
            labels += level.values().stream().mapToLong(List::size).sum();
            outOfRoom |= next.isOutOfRoom();
            leastCut = Math.min(leastCut, next.cutoff());
            if (onlyWhole && leastCut < state.cost()) {
                return true;
            }

            state.tighten(level.values().stream()
                    .mapToLong(found -> found.get(0).bound)
                    .reduce(Math.min(leastCut, graph.threshold()), Math::min));
        }
        level.values().forEach(complete -> complete.forEach(label -> state.offer(label.order())));
        state.tighten(Math.min(leastCut, graph.threshold()));
        return leastCut < state.cost();
    }

    private Beam expand(Map<SetNode, List<Label>> level, Beam beam) {
        Map<SetNode, List<LabelExtension.Arrival>> arrivals = new LinkedHashMap<>();
        level.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue().get(0), Label.BY_BOUND))
                .forEachOrdered(entry -> {
                    SetNode node = entry.getKey();
                    for (int arc = 0; arc < node.rests.length; arc++) {
                        arrivals.computeIfAbsent(node.rests[arc], rest -> new ArrayList<>(2))
                                .add(new LabelExtension.Arrival(
                                        node, entry.getValue(), node.lastJobs[arc], node.mixedCosts[arc]));
                    }
                });
        List<Map.Entry<SetNode, List<LabelExtension.Arrival>>> batch = new ArrayList<>();
        for (Map.Entry<SetNode, List<LabelExtension.Arrival>> rest : arrivals.entrySet()) {
            if (rest.getValue().stream()
                            .mapToInt(arrival -> arrival.labels().size())
                            .sum()
                    > SHARED_SET) {
                beam.add(
                        rest.getKey(),
                        new LabelExtension(state, rest.getKey(), graph.mixture(), state.threads())
                                .undominated(rest.getValue(), beam.cutoff()));
                continue;
            }
            batch.add(rest);
            if (batch.size() == BATCH) {
                extendSideBySide(batch, beam);
            }
        }
        extendSideBySide(batch, beam);
        return beam;
    }

    /** Gives each thread whole sets, and empties the batch. */
    private void extendSideBySide(List<Map.Entry<SetNode, List<LabelExtension.Arrival>>> batch, Beam beam) {
        List<List<Label>> found = new ArrayList<>(Collections.nCopies(batch.size(), List.of()));
        long cutoff = beam.cutoff();
        state.threads()
                .forEach(
                        batch.size(),
                        (worker, item) -> found.set(
                                item,
                                new LabelExtension(
                                                state, batch.get(item).getKey(), graph.mixture(), WorkerThreads.SINGLE)
                                        .undominated(batch.get(item).getValue(), cutoff)));
        IntStream.range(0, batch.size())
                .forEach(item -> beam.add(batch.get(item).getKey(), found.get(item)));
        batch.clear();
    }
}
