package dev.ballast.rcg;

import dev.ballast.solver.Rational;

/**
 * An adversary's answer.
 *
 * @param <S> a scenario
 */
public sealed interface Verdict<S> {
    /** No scenario is worse, so this is the decision's true value, and the decision may become the incumbent. */
    record Worst<S>(S scenario, Rational value) implements Verdict<S> {}

    /** The decision has this value in this scenario; a worse one may exist. */
    record Bad<S>(S scenario, Rational value) implements Verdict<S> {}

    /** The decision is infeasible in this scenario. */
    record Breaks<S>(S scenario) implements Verdict<S> {}

    /** The adversary has found nothing, or has run out of time. */
    record Pass<S>() implements Verdict<S> {}
}
