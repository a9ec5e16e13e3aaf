package dev.ballast.combinatorial.internal.project.search;

import dev.ballast.solver.Deadline;
import java.time.Duration;

/** An exact method that works beside a search, and tells it of its plans and bounds. */
@FunctionalInterface
public interface Prover {
    Prover NONE = (turn, clock) -> false;

    /**
     * Takes one turn, and returns whether another can help.
     *
     * @param turn how long one of its attempts may take; a turn has a few
     * @param clock ends the turn early, and gives the threads
     */
    boolean attempt(Duration turn, Deadline clock);
}
