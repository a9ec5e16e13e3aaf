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

/**
 * The order in which {@code auto} tries its parts on a plain instance, and how much each gets. Effort is counted in moves and
 * subproblems rather than in seconds, so that a run on one thread and without a time limit repeats.
 */
public final class SearchPhases {
    private static final int DISPATCHES = 40;
    // An order made for the shares has many jobs barely on time; one made for a little more is often safer.
    private static final double[] CAUTION = {1.2, 1.05, 1};
    // Up to here the decomposition is always quick.
    public static final int FEW_JOBS = 120;
    static final int LAGRANGIAN_STEPS = 150;
    private static final long FIRST_SUBPROBLEMS = 2_000_000;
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
            int[] shares = dispatch();
            if (jobs.size > FEW_JOBS) {
                lagrangianBound();
            }
            if (jobs.size <= LawlerDecomposition.MOST_JOBS) {
                search(bestScenario(shares));
            }
            annealers.untilFruitless();
        } catch (Stopped | OutOfMemoryError over) {
            // The deadline has come, or other work has filled the heap. Every bound reported so far still holds.
        }
        return statistics(subproblems, graphs.sets(), graphs.labels());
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
        for (double caution : CAUTION) {
            if (jobs.budget > 0 && !state.isOver()) {
                state.offerIfAffordable(ModifiedDueDate.order(
                        jobs,
                        Arrays.stream(shares)
                                .map(share -> (int) (caution * share))
                                .toArray()));
            }
        }
        return shares;
    }

    private void lagrangianBound() {
        // Without deviations one decomposition ends the solve, so this bound is only a fallback.
        int steps = jobs.budget == 0 && jobs.size <= LawlerDecomposition.MOST_JOBS
                ? LAGRANGIAN_STEPS / 3
                : LAGRANGIAN_STEPS;
        new PriceScaling(jobs).ascend(state, steps);
    }

    /** Where the decomposition is slow, it takes turns with annealing, and each gets twice as much every time. */
    private FractionalScenario bestScenario(int[] shares) {
        RootAscent ascent = new RootAscent(state, shares, bytes / 2);
        for (long effort = FIRST_SUBPROBLEMS; !ascent.isDone() && !state.isOver(); effort *= 2) {
            long allowance = effort;
            state.threads().forEach(2, (worker, item) -> {
                if (item == 0) {
                    ascent.ascend(allowance);
                } else {
                    annealers.of(worker).anneal(allowance / 8, ascent::isDone);
                }
            });
            subproblems = ascent.subproblems();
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
