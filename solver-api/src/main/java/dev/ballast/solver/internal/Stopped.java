package dev.ballast.solver.internal;

import dev.ballast.solver.Deadline;

/** Unwinds a search that has reached its deadline or its allowance. The solver that started the search catches it. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super(null, null, false, false);
    }

    public static void check(Deadline deadline) {
        if (deadline.isReached()) {
            throw new Stopped();
        }
    }
}
