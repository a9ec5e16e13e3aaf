package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;

/**
 * The search for the fractional scenario with the best bound on the whole instance. It can be cut off inside a
 * decomposition and taken up again, with the memo intact.
 */
public final class RootAscent {
    private static final int MOST_STEPS = 48;
    // The dispatching rule has already brought the shares near.
    private static final double FIRST_STRIDE = 0.4;

    private final SearchState state;
    private final TardinessArrays jobs;
    private final LawlerDecomposition decomposition;
    private final ScenarioAscent ascent;
    private final long memoBytes;
    private FractionalScenario best;
    private long bestOptimum = -1;
    private FractionalScenario current;
    private volatile boolean done;
    private int steps;

    public RootAscent(SearchState state, int[] shares, long bytes) {
        this.state = state;
        this.jobs = state.jobs();
        this.decomposition = new LawlerDecomposition(state.reduced(), state.deadline());
        this.ascent = new ScenarioAscent(jobs, shares, FIRST_STRIDE);
        this.memoBytes = bytes;
        this.current = new FractionalScenario(jobs, ascent.shares(), memoBytes);
        this.best = current;
    }

    public boolean isDone() {
        return done;
    }

    public long subproblems() {
        return decomposition.steps();
    }

    public FractionalScenario best() {
        return best;
    }

    /** Goes on until it is done, or has solved about this many more subproblems. */
    public void ascend(long subproblems) {
        decomposition.allow(subproblems);
        try {
            while (!isDone() && !state.isOver()) {
                step();
            }
        } catch (Stopped paused) {
            // The next call finds what was solved in the memo.
        }
    }

    private void step() {
        long optimum = decomposition.optimum(current, jobs.all(), LawlerDecomposition.NO_LIMIT);
        state.tighten(FractionalScenario.ticks(optimum));
        int[] order = decomposition.order(current, jobs.all(), optimum);
        state.offerIfAffordable(order);
        if (optimum > bestOptimum) {
            best = current;
            bestOptimum = optimum;
        }
        ascent.step(order, (double) state.cost());
        int[] shares = ascent.shares();
        done = ++steps == Math.min(MOST_STEPS, jobs.size) || Arrays.equals(shares, current.share);
        current = new FractionalScenario(jobs, shares, memoBytes);
    }
}
