package dev.ballast.rcg;

import dev.ballast.solver.Deadline;

/**
 * Looks for the scenario that hurts a decision most.
 *
 * @param <D> the first-stage decision
 * @param <S> a scenario; equal scenarios must be {@code equals}
 */
@FunctionalInterface
public interface Adversary<D, S> {
    /** Judges a decision. It is also asked just after the deadline, and should then answer only if that is quick. */
    Verdict<S> challenge(D decision, Deadline deadline);
}
