package dev.ballast.solver;

import java.util.Locale;

/** What a solve has established. What stopped it is a separate matter: see {@link StopReason}. */
public enum Status {
    /** The bound meets the objective. */
    OPTIMAL,
    /** There is a solution, and a better one may exist. */
    FEASIBLE,
    /** No solution exists. */
    INFEASIBLE,
    /** No solution was found, and one may exist. */
    UNKNOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
