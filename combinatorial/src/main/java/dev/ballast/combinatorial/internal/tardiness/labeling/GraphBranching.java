package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Branch-and-bound over the paths of a graph. A mixture is weak where the scheduler can hedge between quite different orders, so those are
 * parted, and each part gets a mixture of its own. Labels finish a part once few of them are needed.
 */
public final class GraphBranching {
    // The labels a level that are tried on a part. They then take about as long as its mixtures.
    private static final long FEW_LABELS = 64;
    private static final long SETS_A_LABEL = 24;

    private final SearchState state;
    private final long bytes;
    private final LongAdder labels = new LongAdder();
    private final Queue<MixtureSearch> open = new PriorityQueue<>(Comparator.comparingLong(MixtureSearch::bound));
    // The least bound of the parts that memory has left unfinished.
    private long unfinished;

    public GraphBranching(SearchState state, long bytes) {
        this.state = state;
        this.bytes = bytes;
    }

    public long labels() {
        return labels.sum();
    }

    /** Finds the best path of a graph that its mixtures have pruned, and raises the bound as far as its threshold. */
    public void run(MixtureSearch whole) {
        unfinished = whole.graph().threshold();
        open.add(whole);
        while (!open.isEmpty() && !state.isOver()) {
            List<MixtureSearch> parts = Stream.generate(open::poll)
                    .limit(Math.min(open.size(), 4L * state.threads().size()))
                    .toList();
            boolean isFull =
                    open.stream().mapToLong(part -> part.graph().size()).sum()
                            > bytes / 2 / SetNode.bytes(state.jobs());
            List<MixtureSearch> branches = fromEach(parts, part -> divide(part, isFull));
            open.addAll(fromEach(branches, this::narrow));
            state.tighten(
                    open.isEmpty()
                            ? unfinished
                            : Math.min(unfinished, open.element().bound()));
        }
    }

    private List<MixtureSearch> fromEach(List<MixtureSearch> parts, Function<MixtureSearch, List<MixtureSearch>> step) {
        List<List<MixtureSearch>> found = new ArrayList<>(Collections.nCopies(parts.size(), List.of()));
        state.threads().forEach(parts.size(), (worker, index) -> found.set(index, step.apply(parts.get(index))));
        return found.stream().flatMap(List::stream).toList();
    }

    /** Returns a part's branches. One that has none, or for whose branches there is no room, is left to the labels. */
    private List<MixtureSearch> divide(MixtureSearch part, boolean isFull) {
        List<MixtureSearch> branches = isFull ? List.of() : part.branches();
        if (branches.isEmpty() && isOpen(part, Long.MAX_VALUE / 2)) {
            leave(part);
        }
        return branches;
    }

    /** Returns a branch if its mixtures and a few labels leave it open. */
    private List<MixtureSearch> narrow(MixtureSearch branch) {
        branch.prune(Long.MAX_VALUE);
        return isOpen(branch, Math.max(FEW_LABELS, branch.graph().size() / SETS_A_LABEL)) ? List.of(branch) : List.of();
    }

    private synchronized void leave(MixtureSearch part) {
        unfinished = Math.min(unfinished, part.bound());
    }

    private boolean isOpen(MixtureSearch part, long width) {
        if (!part.graph().hasPath()) {
            return false;
        }
        SearchState alone = state.alone();
        PrefixGame game = PrefixGame.play(part.graph(), alone);
        if (game.value() >= state.cost()) {
            return false;
        }
        LabelSearch search =
                new LabelSearch(alone, game, bytes / 2 / state.threads().size());
        try {
            return search.passIfNarrow(width);
        } finally {
            labels.add(search.labels());
            part.graph().dropTables();
        }
    }
}
