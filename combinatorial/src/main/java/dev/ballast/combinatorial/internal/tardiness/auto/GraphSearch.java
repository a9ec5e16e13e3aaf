package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.labeling.LabelSearch;
import dev.ballast.combinatorial.internal.tardiness.labeling.MixtureSearch;
import dev.ballast.combinatorial.internal.tardiness.labeling.PrefixGame;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraph;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraphBuilder;
import java.time.Duration;

/** Builds ever wider graphs of sets, and closes the gap on each by the game and by labels. */
final class GraphSearch {
    private static final long FIRST_WIDTH = 1024;
    private static final long[] LABEL_WIDTHS = {16, 256, 4096, 1 << 16, 1L << 40};

    private final SearchState state;
    private final TardinessArrays jobs;
    private final Annealers annealers;
    private final long bytes;
    private long sets;
    private long labels;

    GraphSearch(SearchState state, Annealers annealers, long bytes) {
        this.state = state;
        this.jobs = state.jobs();
        this.annealers = annealers;
        this.bytes = bytes;
    }

    long sets() {
        return sets;
    }

    long labels() {
        return labels;
    }

    void run(SetBounds bounds) {
        if (state.isOver()) {
            return;
        }
        SetGraphBuilder builder = new SetGraphBuilder(state, bounds);
        long moves = 100L * jobs.size;
        for (long width = FIRST_WIDTH; !state.isOver(); ) {
            annealers.anneal(moves);
            Duration began = state.deadline().elapsed();
            SetGraph graph = builder.build(width, bytes / 2);
            sets += graph.size();
            boolean whole = graph.threshold() >= Math.min(state.cost(), bounds.ceiling());
            Duration took = state.deadline().elapsed().minus(began);
            closeGap(graph, whole ? Long.MAX_VALUE : width);
            if (whole || graph.outOfRoom()) {
                return;
            }
            moves = Math.min(2 * graph.size(), 4000L * jobs.size);
            width = wider(width, took);
        }
    }

    /** A graph that the deadline cuts off proves nothing, so the last ones are sized to the time that is left. */
    private long wider(long width, Duration took) {
        double affordable = 0.7 * (double) state.deadline().remaining().toMillis() / (double) (1 + took.toMillis());
        return (long) ((double) width * (affordable < 8 ? Math.max(1.3, affordable) : 4));
    }

    /** Raises the bound to the graph's threshold or finds a sequence below it, with beams up to a width. */
    private void closeGap(SetGraph built, long widest) {
        SetGraph graph = jobs.isStatic ? built : MixtureSearch.prune(built, state);
        if (graph.isClosed(state)) {
            return;
        }
        PrefixGame game = PrefixGame.play(graph, state);
        long value = game.value();
        if (jobs.isStatic && value < state.cost()) {
            state.offer(game.staticOrder());
        }
        state.tighten(Math.min(graph.threshold(), value));
        if (graph.isClosed(state)) {
            return;
        }
        LabelSearch search = new LabelSearch(state, game, bytes / 2);
        try {
            for (long width : LABEL_WIDTHS) {
                if (width <= widest && !graph.isClosed(state) && !search.isOutOfRoom()) {
                    search.pass(width);
                }
            }
        } finally {
            labels += search.labels();
        }
    }
}
