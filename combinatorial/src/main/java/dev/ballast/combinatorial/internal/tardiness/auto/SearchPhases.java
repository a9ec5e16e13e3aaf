package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandSearch;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.LawlerBounds;
import dev.ballast.combinatorial.internal.tardiness.bounds.LawlerDecomposition;
import dev.ballast.combinatorial.internal.tardiness.bounds.PriceScaling;
import dev.ballast.combinatorial.internal.tardiness.bounds.RootAscent;
import dev.ballast.combinatorial.internal.tardiness.bounds.ScenarioAscent;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ModifiedDueDate;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The order in which {@code auto} tries its parts on a plain instance, and how much each gets. Effort is counted in moves and
 * subproblems rather than in seconds, so that a run on one thread and without a time limit repeats.
 */
public final class SearchPhases {
    private static final int DISPATCHES = 40;
    private static final double[] CAUTION = {1, 0.85};
    // Thresholds are the deviations of these ranks, as multiples of the budget.
    private static final double[] THRESHOLD_RANKS = {2, 3, 1.4, 5};
    // An order made for just the scenario would leave many jobs barely on time.
    private static final double PADDING = 1.05;
    private static final long FIRST_MOVES_A_JOB = 200;
    // Up to here the decomposition is always quick.
    public static final int FEW_JOBS = 120;
    static final int LAGRANGIAN_STEPS = 150;
    private static final long FIRST_SUBPROBLEMS = 500_000;
    private static final int MOST_JOBS_FOR_BANDED_GRAPHS = 300;
    private final SearchState state;
    private final TardinessArrays jobs;
    private final long bytes;
    private final Annealers annealers;
    private final GraphSearch graphs;
    private long subproblems;

    SearchPhases(SearchState state, long bytes) {
        this.state = state;
        this.jobs = state.jobs();
        this.bytes = bytes;
        this.annealers = new Annealers(state);
        this.graphs = new GraphSearch(state, annealers, bytes);
    }

    static Statistics statistics(long subproblems, long sets, long labels) {
        return Statistics.NONE
                .with("subproblems", subproblems)
                .with("sets", sets)
                .with("labels", labels);
    }

    Statistics run() {
        try {
            prove();
            annealers.untilFruitless();
        } catch (Stopped | OutOfMemoryError over) {
            // The deadline has come, or other work has filled the heap. Every bound reported so far still holds.
        }
        return statistics(subproblems, graphs.sets(), graphs.labels());
    }

    private void prove() {
        try {
            int[] shares = dispatch();
            if (jobs.budget == 0 || jobs.isStatic) {
                proveByScenario(shares);
            } else if (jobs.size <= MOST_JOBS_FOR_BANDED_GRAPHS) {
                proveByBands(shares);
            } else {
                boundLongSequence();
            }
        } catch (OutOfMemoryError full) {
            // Annealing needs little.
        }
    }

    /** Here the adversary has no choices, or none that depend on the others. */
    private void proveByScenario(int[] dispatched) {
        int[] shares = dispatched;
        // Without deviations one decomposition ends the solve, so that goes first.
        if (jobs.size > (jobs.budget > 0 ? FEW_JOBS : LawlerDecomposition.MOST_JOBS)) {
            shares = firstPrices().shares();
        }
        if (jobs.size <= LawlerDecomposition.MOST_JOBS) {
            RootAscent ascent = new RootAscent(state, shares, bytes / 2);
            finish(ascent);
            search(ascent.best(), bounds -> graphs.run(bounds, Optional.empty()));
        }
    }

    /** One scenario settles most instances. The others get bands, and the scenario as far as it has come. */
    private void proveByBands(int[] shares) {
        RootAscent ascent = new RootAscent(state, shares, bytes / 4);
        ascend(ascent, FIRST_SUBPROBLEMS);
        search(ascent.best(), bounds -> {
            if (ascent.isDone()) {
                graphs.runIfNarrow(bounds);
            }
            if (!state.isOver()) {
                PriceScaling scaling = new PriceScaling(jobs);
                scaling.ascend(state, LAGRANGIAN_STEPS);
                graphs.run(bounds, BandSearch.run(state, scaling, state.threads()));
            }
        });
    }

    /** The decomposition is worth its time only if seeing the jobs' places has gained the adversary little. */
    private void boundLongSequence() {
        PriceScaling scaling = firstPrices();
        long blind = state.bound();
        annealers
                .beside(() -> BandSearch.run(state, scaling, WorkerThreads.SINGLE))
                .ifPresent(bands -> annealers.beside(bands::finer));
        if (jobs.size <= LawlerDecomposition.MOST_JOBS && 4 * (state.bound() - blind) < state.cost() - blind) {
            RootAscent ascent = new RootAscent(state, scaling.shares(), bytes / 2);
            finish(ascent);
            search(ascent.best(), bounds -> graphs.run(bounds, Optional.empty()));
        }
    }

    /** Plays the dispatching rule against the scenario ascent, for first sequences and first shares. */
    private int[] dispatch() {
        state.offerIfAffordable(ModifiedDueDate.order(jobs, new int[jobs.size]));
        ScenarioAscent ascent =
                new ScenarioAscent(jobs, FractionalScenario.evenShares(jobs), Math.max(1, Math.sqrt(jobs.budget) / 8));
        for (int step = 0; step < Math.min(DISPATCHES, jobs.size) && jobs.budget > 0 && !state.isOver(); step++) {
            int[] order = ModifiedDueDate.order(jobs, ascent.shares());
            if (jobs.size <= FEW_JOBS) {
                state.offerIfAffordable(order);
            }
            ascent.step(order, (double) state.cost());
        }
        int[] shares = ascent.shares();
        for (double rank : THRESHOLD_RANKS) {
            for (double caution : CAUTION) {
                if (jobs.budget > 0 && !state.isOver()) {
                    long threshold =
                            jobs.deviation[jobs.byDeviation[(int) Math.min(jobs.size - 1, rank * jobs.budget)]];
                    state.offerIfAffordable(ModifiedDueDate.withBuffer(jobs, threshold, caution));
                }
            }
        }
        if (jobs.budget > 0 && !state.isOver()) {
            state.offerIfAffordable(ModifiedDueDate.order(
                    jobs,
                    Arrays.stream(shares).map(share -> (int) (PADDING * share)).toArray()));
        }
        return shares;
    }

    /** A long sequence is annealed first, as users wait for a good one. */
    private PriceScaling firstPrices() {
        if (jobs.budget > 0) {
            annealers.anneal(FIRST_MOVES_A_JOB * Math.min(jobs.size, LawlerDecomposition.MOST_JOBS));
        }
        PriceScaling scaling = new PriceScaling(jobs);
        annealers.beside(() -> {
            scaling.ascend(state, LAGRANGIAN_STEPS);
        });
        return scaling;
    }

    /** Where the decomposition is slow, it takes turns with annealing, and each gets twice as much every time. */
    private void finish(RootAscent ascent) {
        for (long effort = FIRST_SUBPROBLEMS; !ascent.isDone() && !state.isOver(); effort *= 2) {
            ascend(ascent, effort);
            if (!ascent.isDone() && jobs.budget == 0 && effort == FIRST_SUBPROBLEMS) {
                firstPrices();
            }
            if (!ascent.isDone() && state.threads().size() == 1) {
                annealers.anneal(effort / (jobs.budget > 0 ? 2 : 16));
            }
        }
    }

    private void ascend(RootAscent ascent, long effort) {
        annealers.beside(() -> ascent.ascend(effort));
        subproblems = ascent.subproblems();
    }

    private void search(FractionalScenario scenario, Consumer<SetBounds> search) {
        LawlerBounds bounds = new LawlerBounds(state, scenario);
        try {
            search.accept(bounds);
        } finally {
            subproblems += bounds.steps();
        }
    }
}
