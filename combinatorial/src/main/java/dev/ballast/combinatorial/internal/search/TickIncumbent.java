package dev.ballast.combinatorial.internal.search;

import dev.ballast.data.TimeScale;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Incumbent} for a search that counts in ticks, whole or fractional; the listener and the result get the user's
 * unit. It is thread-safe, and reading takes no lock, so that a search can ask it at every move.
 *
 * @param <S> the solution, which nobody changes once it is offered
 */
public final class TickIncumbent<S> {
    // Beyond every objective, with room to add one.
    private static final long FAR = Long.MAX_VALUE / 2;

    /** A number of ticks, with its whole part for the searches that have no other. */
    private record Ticks(Rational exact, long whole) {
        Ticks(Rational exact) {
            this(exact, exact.numerator().divide(exact.denominator()).longValueExact());
        }

        /** Most offers gain nothing, and this finds that out without making a fraction. */
        int compareWith(long other) {
            if (whole != other) {
                return Long.compare(whole, other);
            }
            return exact.denominator().equals(BigInteger.ONE) ? 0 : exact.signum();
        }
    }

    private final Incumbent<S> incumbent;
    private final Rational tick;
    private final int sign;
    private final boolean surrogate;
    private volatile @Nullable S solution;
    private volatile Ticks value;
    private volatile Ticks bound;
    private volatile boolean proved;

    private TickIncumbent(
            Sense sense, BigDecimal tick, boolean surrogate, Deadline deadline, ProgressListener listener) {
        this.incumbent = new Incumbent<>(sense, deadline, listener);
        this.tick = Rational.of(tick);
        this.sign = sense == Sense.MINIMIZE ? 1 : -1;
        this.surrogate = surrogate;
        this.value = new Ticks(Rational.of(sign * FAR));
        this.bound = new Ticks(Rational.of(-sign * FAR));
    }

    public static <S> TickIncumbent<S> minimizing(TimeScale scale, Deadline deadline, ProgressListener listener) {
        return minimizing(scale.time(1), deadline, listener);
    }

    /** For a search whose tick is worth this much in the user's unit. */
    public static <S> TickIncumbent<S> minimizing(BigDecimal tick, Deadline deadline, ProgressListener listener) {
        return new TickIncumbent<>(Sense.MINIMIZE, tick, false, deadline, listener);
    }

    /** For an objective that is a count, and so needs no converting. */
    public static <S> TickIncumbent<S> maximizingCount(Deadline deadline, ProgressListener listener) {
        return new TickIncumbent<>(Sense.MAXIMIZE, BigDecimal.ONE, false, deadline, listener);
    }

    /**
     * For a search on a surrogate that is nowhere above the real objective. Its bounds hold and are reported; its values
     * are not, and the result has no solution unless it gets an {@link #estimate}.
     */
    public static <S> TickIncumbent<S> minimizingSurrogate(
            TimeScale scale, Deadline deadline, ProgressListener listener) {
        return new TickIncumbent<>(Sense.MINIMIZE, scale.time(1), true, deadline, listener);
    }

    public Deadline deadline() {
        return incumbent.deadline();
    }

    public Optional<S> solution() {
        return Optional.ofNullable(solution);
    }

    /** Returns the best solution's value; without one, a value that every solution beats. */
    public long value() {
        return value.whole();
    }

    public Rational exactValue() {
        return value.exact();
    }

    /** Returns the best bound; without one, a value that beats every solution. */
    public long bound() {
        return bound.whole();
    }

    public Rational exactBound() {
        return bound.exact();
    }

    public boolean isProved() {
        return proved;
    }

    public void offer(S candidate, long ticks) {
        if (sign * value.compareWith(ticks) > 0) {
            offer(candidate, Rational.of(ticks));
        }
    }

    /** Keeps a solution, given with its exact value, if it is the best so far. */
    public synchronized void offer(S candidate, Rational ticks) {
        if (isBetter(ticks, value.exact())) {
            if (!surrogate) {
                incumbent.offer(candidate, ticks.times(tick));
            }
            solution = candidate;
            value = new Ticks(ticks);
            proved = !isBetter(bound.exact(), ticks);
        }
    }

    public void tighten(long ticks) {
        if (sign * bound.compareWith(ticks) < 0) {
            tighten(Rational.of(ticks));
        }
    }

    /** Records that no solution which beats the incumbent is better than this. */
    public synchronized void tighten(Rational ticks) {
        Rational valid = isBetter(ticks, value.exact()) ? ticks : value.exact();
        if (isBetter(bound.exact(), valid)) {
            incumbent.tighten(valid.times(tick));
            bound = new Ticks(valid);
            proved = valid.equals(value.exact());
        }
    }

    public synchronized void proveInfeasible(S witness) {
        incumbent.proveInfeasible(witness);
        proved = true;
    }

    public void tolerateGap(double share) {
        incumbent.tolerateGap(share);
    }

    /** Gives the best solution an estimate of its real objective, in the user's unit. */
    public void estimate(Rational objective) {
        incumbent.settleForEstimate(solution().orElseThrow(), objective);
    }

    /** Ends the solve. Without a proof, the deadline has stopped it, or else the reason given. */
    public Result<S> result(@Nullable StopReason otherwise, Statistics statistics) {
        return incumbent.result(proved ? null : deadline().reason().orElse(otherwise), statistics);
    }

    private boolean isBetter(Rational one, Rational other) {
        return sign * one.compareTo(other) < 0;
    }
}
