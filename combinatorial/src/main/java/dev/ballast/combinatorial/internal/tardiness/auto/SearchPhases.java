package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.LawlerBounds;
import dev.ballast.combinatorial.internal.tardiness.bounds.LawlerDecomposition;
import dev.ballast.combinatorial.internal.tardiness.bounds.PriceScaling;
import dev.ballast.combinatorial.internal.tardiness.bounds.RootAscent;
import dev.ballast.combinatorial.internal.tardiness.bounds.ScenarioAscent;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ModifiedDueDate;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.Optional;

/**
 * The order in which {@code auto} tries its parts on a plain instance, and how much each gets. Effort is counted in moves and
 * subproblems rather than in seconds, so that a run on one thread and without a time limit repeats.
 */
public final class SearchPhases {
    private static final int DISPATCHES = 40;
    private static final double[] CAUTION = {1, 0.85};
    // Thresholds are the deviations of these ranks, as multiples of the budget.
    private static final double[] THRESHOLD_RANKS = {2, 3, 1.4, 5};
    private static final long FIRST_MOVES_A_JOB = 200;
    // Up to here the decomposition is always quick.
    public static final int FEW_JOBS = 120;
    static final int LAGRANGIAN_STEPS = 150;
    private static final long FIRST_SUBPROBLEMS = 500_000;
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
            if (jobs.size > FEW_JOBS && jobs.budget > 0) {
                annealers.anneal(FIRST_MOVES_A_JOB * Math.min(jobs.size, LawlerDecomposition.MOST_JOBS));
            }
            // Without deviations one decomposition ends the solve, so that goes first.
            if (jobs.size > (jobs.budget > 0 ? FEW_JOBS : LawlerDecomposition.MOST_JOBS)) {
                shares = annealers.beside(() -> Optional.of(lagrangianShares())).orElse(shares);
            }
            if (jobs.size <= LawlerDecomposition.MOST_JOBS) {
                search(bestScenario(shares));
            }
        } catch (OutOfMemoryError full) {
            // Annealing needs little.
        }
    }

    /** Plays the dispatching rule against the scenario ascent, for first sequences and first shares. */
    private int[] dispatch() {
        state.offerIfAffordable(ModifiedDueDate.order(jobs, new int[jobs.size]));
        ScenarioAscent ascent =
                new ScenarioAscent(jobs, FractionalScenario.evenShares(jobs), Math.max(1, Math.sqrt(jobs.budget) / 8));
        for (int step = 0; step < DISPATCHES && jobs.budget > 0 && !state.isOver(); step++) {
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
                    Arrays.stream(shares).map(share -> (int) (1.05 * share)).toArray()));
        }
        return shares;
    }

    private int[] lagrangianShares() {
        PriceScaling scaling = new PriceScaling(jobs);
        scaling.ascend(state, LAGRANGIAN_STEPS);
        return scaling.shares();
    }

    /** Where the decomposition is slow, it takes turns with annealing, and each gets twice as much every time. */
    private FractionalScenario bestScenario(int[] shares) {
        RootAscent ascent = new RootAscent(state, shares, bytes / 2);
        for (long effort = FIRST_SUBPROBLEMS; !ascent.isDone() && !state.isOver(); effort *= 2) {
            long allowance = effort;
            annealers.beside(() -> {
                ascent.ascend(allowance);
                return Optional.empty();
            });
            subproblems = ascent.subproblems();
            if (!ascent.isDone() && jobs.budget == 0 && effort == FIRST_SUBPROBLEMS) {
                lagrangianShares();
            }
            if (!ascent.isDone() && state.threads().size() == 1) {
                annealers.anneal(allowance / (jobs.budget > 0 ? 2 : 16));
            }
        }
        return ascent.best();
    }

    private void search(FractionalScenario scenario) {
        LawlerBounds bounds = new LawlerBounds(state, scenario);
        try {
            graphs.run(bounds);
        } finally {
            subproblems += bounds.subproblems();
        }
    }
}
