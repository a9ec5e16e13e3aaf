package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.function.BooleanSupplier;

/** A local search from a solve's incumbent, for one thread. */
public interface Annealing {
    /** Tries this many moves, cooling to nothing as it goes, unless it is cancelled. */
    void anneal(long moves, BooleanSupplier cancelled);

    /** Returns the one that suits the instance. */
    static Annealing of(SearchState state, long seed) {
        return state.jobs().isPlain ? new SequenceAnnealing(state, seed) : new WeightedAnnealing(state, seed);
    }
}
