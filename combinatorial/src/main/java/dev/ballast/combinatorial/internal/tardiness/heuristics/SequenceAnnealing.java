package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.search.Metropolis;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.evaluation.ScenarioCost;
import dev.ballast.combinatorial.internal.tardiness.evaluation.SequenceArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Simulated annealing over insertions and swaps, from the incumbent of a plain instance. One object serves one thread. */
public final class SequenceAnnealing implements Annealing {
    // As shares of the mean duration. No one temperature suits all instances, so the calls take turns.
    private static final double[] TEMPERATURES = {0.3, 0.9, 2.7};

    private final SearchState state;
    private final TardinessArrays jobs;
    private final SplittableRandom random;
    private final ScenarioPool pool;
    private int[] current = new int[0];
    private int[] trial = new int[0];
    private long cost;
    private int turn;

    public SequenceAnnealing(SearchState state, long seed) {
        this.turn = Math.floorMod(seed, TEMPERATURES.length);
        this.state = state;
        this.jobs = state.jobs();
        this.random = new SplittableRandom(seed);
        this.pool = new ScenarioPool(jobs);
    }

    @Override
    public void anneal(long moves, BooleanSupplier cancelled) {
        if (state.isOver() || cancelled.getAsBoolean()) {
            return;
        }
        current = state.order();
        trial = current.clone();
        cost = evaluate(current);
        if (cost == Long.MAX_VALUE) {
            return;
        }
        pool.follow(current);
        double initial = TEMPERATURES[turn++ % TEMPERATURES.length]
                * (double) Arrays.stream(jobs.nominal).sum()
                / jobs.size;
        for (long move = 0; move < moves && jobs.size > 1 && !state.isOver() && !cancelled.getAsBoolean(); move++) {
            double left = 1 - (double) move / (double) moves;
            tryMove(cost + (long) Metropolis.tolerance(initial * left * left, random));
        }
    }

    private void tryMove(long limit) {
        Move move = Move.draw(jobs.size, random);
        if (breaksPrecedence(
                move.first(), move.last(), move.kind() != Move.Kind.PULL_FORWARD, move.kind() != Move.Kind.PUSH_BACK)) {
            return;
        }
        move.apply(current, trial);
        long value = pool.refute(current, trial, move.first(), move.last(), limit) ? Long.MAX_VALUE : evaluate(trial);
        if (value > limit) {
            move.copy(current, trial);
            return;
        }
        move.copy(trial, current);
        cost = value;
        pool.follow(current);
        if (cost < state.cost()) {
            state.offer(current);
        }
    }

    private boolean breaksPrecedence(int first, int last, boolean firstMoves, boolean lastMoves) {
        Precedences precedences = state.reduced().precedences();
        for (int position = first; position < last; position++) {
            if ((firstMoves && precedences.precedes(current[first], current[position + 1]))
                    || (lastMoves && precedences.precedes(current[position], current[last]))) {
                return true;
            }
        }
        return false;
    }

    private long evaluate(int[] order) {

        if (jobs.isStatic) {
            return jobs.staticCost(order, 0);
        }
        Optional<ScenarioCost> worst = new SequenceArrays(jobs, order).worstCase(Objective.AFFORDABLE_STEPS);
        worst.ifPresent(found -> pool.add(found.scenario(), current));
        return worst.map(ScenarioCost::tardiness).orElse(Long.MAX_VALUE);
    }
}
