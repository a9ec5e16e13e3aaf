package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the {@link Mixture} with the best bound on a graph, by a double oracle: the scheduler answers each mixture with a shortest path, the
 * adversary answers the mix of those paths with a scenario, and the {@link OrderGame} between them gives the next odds. Meanwhile the graph
 * loses the arcs that the mixtures rule out.
 */
public final class MixtureSearch {
    private static final int MOST_ROUNDS = 80;
    private static final int SETS_A_ROUND = 10;
    private static final int PATIENCE = 8;
    // Rounds on a graph of more sets are too slow for so much patience.
    private static final int LARGE = 50_000;
    // A round that closes less of the gap than this has made no progress.
    private static final double PROGRESS = 0.02;
    // The arcs that one mixture rules out can be left out for the next.
    private static final int ROUNDS_TO_A_PRUNING = 5;

    private final SearchState state;
    private SetGraph graph;
    private OrderGame game;
    private long bound;

    public MixtureSearch(SetGraph graph, SearchState state) {
        this(graph, state, new OrderGame(state), 0);
        game.add(state.order());
    }

    private MixtureSearch(SetGraph graph, SearchState state, OrderGame game, long bound) {
        this.state = state;
        this.graph = graph;
        this.game = game;
        this.bound = bound;
    }

    /** Returns what is left of the graph. */
    public SetGraph graph() {
        return graph;
    }

    /** Returns a cost that each of its paths reaches, unless it reaches the incumbent's. */
    public long bound() {
        return bound;
    }

    /** Tells the search of the bound and of the paths met. The graph is cut further if its tables would take more than so many bytes. */
    public void prune(long bytes) {
        Mixture best = null;
        double bestLength = -1;
        long rounds = Math.min(MOST_ROUNDS, 2 + graph.size() / SETS_A_ROUND);
        for (int round = 1, idle = 0;
                round <= rounds && idle < (graph.size() > LARGE ? PATIENCE / 2 : PATIENCE) && !graph.isClosed(state);
                round++) {
            Mixture mixture = game.nextMixture();
            MixedPaths paths = new MixedPaths(graph, mixture, state);
            long cost = state.cost();
            bound = Math.max(bound, paths.bound());
            state.tighten(Math.min(graph.threshold(), bound));
            idle = paths.length() - bestLength > PROGRESS * ((double) cost - bestLength) ? 0 : idle + 1;
            if (paths.length() > bestLength) {
                best = mixture;
                bestLength = paths.length();
            }
            game.add(paths.shortest());
            if (round % ROUNDS_TO_A_PRUNING == 0 || paths.bound() >= cost) {
                graph = paths.below(cost, state.jobs());
                game = game.within(graph);
            }
        }
        if (best != null && !graph.isClosed(state)) {
            MixedPaths paths = new MixedPaths(graph, best, state);
            long cost = state.cost();
            long affordable = paths.affordable(cost, bytes, state.jobs().budget);
            graph = paths.below(affordable, state.jobs());
            graph = affordable < cost ? graph.cramped() : graph;
        }
    }

    /** Divides the paths in two, where the scheduler's orders differ most. Each part is for one thread. There are none if it plays one order. */
    List<MixtureSearch> branches() {
        return game.widestChoice().stream()
                .flatMap(choice -> Stream.of(true, false)
                        .map(isAmongLast -> graph.branch(choice.job(), choice.depth(), isAmongLast, state.jobs())))
                .map(part -> new MixtureSearch(part, state.alone(), game.within(part), bound))
                .toList();
    }
}
