package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandSearch;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.PriceScaling;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.bounds.TimeIndexedLagrangian;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.forward.ForwardSearch;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ApparentCost;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ScenarioAnnealing;
import dev.ballast.combinatorial.internal.tardiness.walks.PrefixWalks;
import dev.ballast.combinatorial.internal.tardiness.walks.SuffixWalks;
import dev.ballast.combinatorial.internal.tardiness.walks.TimeGrid;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.Optional;

/** The order in which {@code auto} tries its parts where there are weights or release dates, and how much each gets. */
final class WeightedPhases {
    private static final int MOST_JOBS_FOR_WALKS = 300;
    // The game's table of a set has up to this many cells: the total weight times the budget.
    private static final long LARGEST_TABLE = 150_000;
    private static final long FIRST_NEIGHBOURS = 12_000_000;
    private static final int BYTES_PER_NEIGHBOUR = 8;
    private static final int MOST_PRICE_STEPS = 400;
    private static final long MOST_FIRST_MOVES = 200_000;
    private static final double[] LOOK_AHEADS = {0.5, 1, 4, 8};

    /**
     * What the walks start from.
     *
     * @param payments the first multipliers
     * @param target the cost of a good order on the grid
     * @param scaling the prices that bands start from
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Root(TimeGrid grid, double[] payments, double target, PriceScaling scaling) {}

    private final SearchState state;
    private final TardinessArrays jobs;
    private final long bytes;
    private final Annealers annealers;
    private final GraphSearch graphs;
    private long forwardLabels;

    WeightedPhases(SearchState state, long bytes) {
        this.state = state;
        this.jobs = state.jobs();
        this.bytes = bytes;
        this.annealers = new Annealers(state);
        this.graphs = new GraphSearch(state, annealers, bytes);
    }

    Statistics run() {
        try {
            prove();
            annealers.untilFruitless();
        } catch (Stopped | OutOfMemoryError over) {
            // The deadline has come, or other work has filled the heap. Every bound reported so far still holds.
        }
        return SearchPhases.statistics(0, graphs.sets(), graphs.labels() + forwardLabels);
    }

    private void prove() {
        try {
            dispatch();
            if (jobs.size <= MOST_JOBS_FOR_WALKS) {
                annealers.anneal(firstMoves());
            }
            annealers.beside(this::bound).ifPresent(this::search);
        } catch (OutOfMemoryError full) {
            // Annealing needs little.
        }
    }

    private long firstMoves() {
        return Math.min(MOST_FIRST_MOVES, (long) jobs.size * jobs.size * jobs.size / 3);
    }

    private void dispatch() {
        for (double lookAhead : LOOK_AHEADS) {
            if (!state.isOver()) {
                state.offer(ApparentCost.order(jobs, FractionalScenario.evenShares(jobs), lookAhead));
            }
        }
    }

    /** Bounds by prices. The result is empty if no walks are to follow. */
    private Optional<Root> bound() {
        if (state.isOver()) {
            return Optional.empty();
        }
        PriceScaling scaling = new PriceScaling(jobs);
        TimeIndexedLagrangian prices = scaling.ascend(
                state,
                jobs.size > MOST_JOBS_FOR_WALKS
                        ? SearchPhases.LAGRANGIAN_STEPS
                        : Math.min(MOST_PRICE_STEPS, 4 * jobs.size));
        state.offer(prices.order());
        if (state.isOver() || jobs.size > MOST_JOBS_FOR_WALKS) {
            return Optional.empty();
        }
        TimeGrid grid = new TimeGrid(jobs, scaling.shares());
        ScenarioAnnealing known = new ScenarioAnnealing(
                jobs, state.order(), state.deadline().limits().seed());
        known.add(grid.scenario.durations(), 1);
        long moves = firstMoves() / 4;
        known.run(moves, 0.1);
        known.run(moves, 0);
        return Optional.of(new Root(
                grid, prices.payments(), Math.min(grid.cost(known.order()), grid.cost(state.order())), scaling));
    }

    private void search(Root root) {
        boolean byWeight = jobs.isStatic || Arrays.stream(jobs.weight).sum() <= LARGEST_TABLE / (jobs.budget + 1);
        if (byWeight && !jobs.hasReleases) {
            searchBackwards(root);
        } else {
            annealers.beside(() -> searchForwards(root));
        }
    }

    /** Once the bound has reached the walks' ceiling, it starts again with room for a higher one. */
    private void searchBackwards(Root root) {
        long most = bytes / BYTES_PER_NEIGHBOUR;
        Optional<BandSearch> bands = Optional.empty();
        for (long neighbours = Math.min(FIRST_NEIGHBOURS, most);
                neighbours > 0 && neighbours <= most && !state.isOver();
                neighbours *= 3) {
            long allowed = neighbours;
            Optional<PrefixWalks> walks = annealers.beside(
                    () -> PrefixWalks.ascend(root.grid(), state, root.payments(), root.target(), allowed));
            if (walks.isPresent() && !state.isOver()) {
                SetBounds bounds = walks.get().tabulate(state);
                graphs.runIfNarrow(bounds);
                if (bands.isEmpty() && !jobs.isStatic && !state.isOver()) {
                    bands = BandSearch.run(state, root.scaling(), state.threads());
                }
                graphs.run(bounds, bands);
                if (state.bound() < walks.get().ceiling()) {
                    return;
                }
            }
        }
    }

    private void searchForwards(Root root) {
        ForwardSearch search =
                new ForwardSearch(state, new SuffixWalks(root.grid(), state, root.payments(), root.target()), bytes);
        try {
            for (long width = 16; !state.isOver() && !search.isOutOfRoom(); width *= 4) {
                search.pass(width);
                if (state.threads().size() == 1) {
                    annealers.of(0).anneal(Math.min(search.labels(), 10_000L * jobs.size), () -> false);
                }
            }
        } finally {
            forwardLabels = search.labels();
        }
    }
}
