package dev.ballast.combinatorial.internal.tardiness.bounds;

import java.util.BitSet;

/** Lower bounds on what sets of jobs cost if they go first, under one fractional scenario and in its 256ths. */
public interface SetBounds {
    FractionalScenario scenario();

    /** Returns a cost below which alone the bounds hold. */
    default long ceiling() {
        return Long.MAX_VALUE;
    }

    /** Counts the steps that its bounds have taken, of about a microsecond each. Looking one up takes none. */
    default long steps() {
        return 0;
    }

    /**
     * Bounds a set, for one of a solve's threads. It need hold only if the set opens the one optimal sequence that dominance
     * favours, and if that beats both the incumbent and the ceiling. Any bound that reaches the limit will do.
     */
    long of(int worker, BitSet set, long limit);
}
