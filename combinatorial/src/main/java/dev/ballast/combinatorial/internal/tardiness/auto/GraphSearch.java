package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandSearch;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.labeling.GraphBranching;
import dev.ballast.combinatorial.internal.tardiness.labeling.LabelSearch;
import dev.ballast.combinatorial.internal.tardiness.labeling.MixtureSearch;
import dev.ballast.combinatorial.internal.tardiness.labeling.PrefixGame;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraph;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraphBuilder;
import java.time.Duration;
import java.util.Optional;

/** Builds ever wider graphs of sets, and closes the gap on each by mixtures, by the game and by labels. */
final class GraphSearch {
    private static final long NARROW_WIDTH = 256;
    private static final long FIRST_WIDTH = 96;
    private static final long WIDTH_FOR_FINER_BANDS = 700;
    private static final int GROWTH = 8;
    private static final int MOVES_A_SET = 20;
    private static final long[] LABEL_WIDTHS = {16, 256, 2048, 16_384};
    private static final int GAME_ADVANTAGE = 3;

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

    /** Ends the search if one scenario leaves so few sets that no better bounds are needed. */
    void runIfNarrow(SetBounds bounds) {
        annealers.anneal(100L * jobs.size);
        if (!state.isOver()) {
            SetGraphBuilder builder = new SetGraphBuilder(state, bounds, Optional.empty());
            SetGraph graph = builder.buildWhole(NARROW_WIDTH, bytes / 4);
            sets += builder.admitted();
            closeGap(graph, true);
        }
    }

    void run(SetBounds bounds, Optional<BandSearch> bands) {
        if (state.isOver()) {
            return;
        }

        SetGraphBuilder builder = new SetGraphBuilder(state, bounds, bands);
        Optional<BandSearch> coarse = bands;
        for (long width = FIRST_WIDTH; !state.isOver(); ) {
            Duration began = state.deadline().elapsed();
            SetGraph graph = builder.build(width, bytes / 2);
            sets += builder.admitted();
            boolean whole = graph.threshold() >= Math.min(state.cost(), bounds.ceiling());
            Duration took = state.deadline().elapsed().minus(began);
            // The beams of a long sequence often die out, which leaves its incumbent to annealing.
            long moves = jobs.size > SearchPhases.FEW_JOBS
                    ? MOVES_A_SET * builder.admitted()
                    : Math.min(graph.size(), 4000L * jobs.size);
            boolean outOfRoom = closeGap(graph, whole);
            if (whole || outOfRoom) {
                return;
            }
            annealers.anneal(moves);
            if (width >= WIDTH_FOR_FINER_BANDS && coarse.isPresent() && !state.isOver()) {
                builder =
                        new SetGraphBuilder(state, bounds, coarse.get().finer().or(() -> bands));
                coarse = Optional.empty();
            }
            width = wider(width, took);
        }
    }

    /** A graph that the deadline cuts off proves little, so the last ones are sized to the time that is left. */
    private long wider(long width, Duration took) {
        double affordable = 0.7 * (double) state.deadline().remaining().toMillis() / (double) (1 + took.toMillis());
        return (long) ((double) width * (affordable < 2 * GROWTH ? Math.max(1.3, affordable) : GROWTH));
    }

    /**
     * Finds the best sequence of a whole graph, or a good one of any other, and raises the bound as far as its threshold. Returns whether memory
     * has cut the graph down.
     */
    private boolean closeGap(SetGraph built, boolean whole) {

        MixtureSearch mixtures = new MixtureSearch(built, state);
        if (!jobs.isStatic) {
            mixtures.prune(bytes / 2);
        }
        SetGraph graph = mixtures.graph();
        if (!graph.hasPath()) {
            state.tighten(graph.threshold());
        } else if (!state.isOver()) {
            PrefixGame game = PrefixGame.play(graph, state);
            if (jobs.isStatic && game.value() < state.cost()) {
                state.offer(game.staticOrder());
            }
            state.tighten(Math.min(graph.threshold(), game.value()));
            // Branching lives on its mixtures, and labels on the game.
            boolean byLabels = GAME_ADVANTAGE * (state.cost() - game.value()) < state.cost() - mixtures.bound();
            if (game.value() < state.cost()
                    && searchLabels(game, whole && byLabels ? Long.MAX_VALUE : NARROW_WIDTH)
                    && whole) {
                GraphBranching branching = new GraphBranching(state, bytes);
                try {
                    branching.run(mixtures);
                } finally {
                    labels += branching.labels();
                }
            }
        }
        return graph.outOfRoom();
    }

    /** Returns whether the graph may still hold a better sequence. */
    private boolean searchLabels(PrefixGame game, long widest) {
        LabelSearch search = new LabelSearch(state, game, bytes / 2);
        try {
            for (long width : LABEL_WIDTHS) {
                if (state.isOver() || (width <= widest && !search.isOutOfRoom() && !search.pass(width))) {
                    return false;
                }
            }
            return true;
        } finally {
            labels += search.labels();
        }
    }
}
