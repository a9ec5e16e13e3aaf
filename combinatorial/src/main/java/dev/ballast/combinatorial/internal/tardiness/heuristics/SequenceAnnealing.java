package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.evaluation.ScenarioCost;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Annealing from a solve's incumbent, for one thread. An exact evaluation costs too much for each move. It anneals against the
 * scenarios that were recently worst, and asks the adversary for another now and then.
 */
public final class SequenceAnnealing {
    // No one temperature suits all instances, so the calls take turns.
    private static final double[] TEMPERATURES = {0.3, 1, 0.1, 3};
    private static final int SCENARIOS = 32;
    private static final int LEAST_STAGES = 8;
    private static final int MOST_MOVES_A_STAGE = 100_000;

    private final SearchState state;
    private final TardinessArrays jobs;
    private final ScenarioAnnealing annealing;
    private int turn;

    public SequenceAnnealing(SearchState state, long seed) {
        this.state = state;
        this.jobs = state.jobs();
        this.annealing = new ScenarioAnnealing(jobs, state.order(), seed);
        this.turn = Math.floorMod(seed, TEMPERATURES.length);
    }

    /** Tries this many moves, cooling to nothing as it goes, unless it is cancelled. */
    public void anneal(long moves, BooleanSupplier cancelled) {
        if (state.isOver() || cancelled.getAsBoolean()) {
            return;
        }
        double initial = TEMPERATURES[turn++ % TEMPERATURES.length];
        // An evaluation takes about as long as a move for each job and each number of overruns that it can meet.
        long evaluation = jobs.size * (4L + Math.min(jobs.budget, jobs.size - jobs.budget));
        long stages = Math.max(LEAST_STAGES, moves / Math.min(MOST_MOVES_A_STAGE, evaluation));
        annealing.restart(state.order());
        if (!challenge()) {
            return;
        }
        for (long stage = 1; stage <= stages && !state.isOver() && !cancelled.getAsBoolean(); stage++) {
            double left = 1 - (double) stage / (double) stages;
            annealing.run(moves / stages, initial * left * left);
            if (!state.isOver()) {
                challenge();
            }
        }
    }

    /** Returns false if the order would take too long to evaluate. */
    private boolean challenge() {
        int[] order = annealing.order();
        long[] duration = new long[jobs.size];
        long cost;
        if (jobs.isStatic) {
            // No scenario costs as much as the static model, but these durations give this order its latest ends.
            long[] latest = jobs.worstCompletions(order);
            for (int position = 0; position < order.length; position++) {
                duration[order[position]] = latest[position]
                        - Math.max(position == 0 ? 0 : latest[position - 1], jobs.release[order[position]]);
            }
            cost = IntStream.range(0, order.length)
                    .mapToLong(position -> jobs.cost(order[position], latest[position]))
                    .sum();
        } else {
            ScenarioCost worst =
                    Objective.worstCase(Objective.AFFORDABLE_STEPS, jobs, order).orElse(null);
            if (worst == null) {
                return false;
            }
            Arrays.setAll(duration, job -> worst.scenario().runsLong(job) ? jobs.longest(job) : jobs.nominal[job]);
            cost = worst.tardiness();
        }
        Arrays.setAll(duration, job -> FractionalScenario.UNIT * duration[job]);
        annealing.add(duration, jobs.isStatic ? 1 : SCENARIOS);
        if (cost < state.cost()) {
            state.offer(order);
        }
        return true;
    }
}
