package dev.ballast.combinatorial.internal.tardiness.walks;

/** A relaxation in which a job may run any number of times, and earns its multiplier each time. */
interface Walks {
    /** Returns the least cost less earnings of a walk over the whole horizon, and counts its jobs. It is infinite if there is none. */
    double shortest(double[] multipliers, int[] visits);
}
