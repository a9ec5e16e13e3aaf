package dev.ballast.solver.milp;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A linear expression. Immutable; combining two takes constant time, so sums may be built in loops. */
public sealed class Expression permits Variable {
    public static final Expression ZERO = constant(0);

    // The value is offset + factor * (the sum of the parts).
    final double offset;
    final double factor;
    final List<Expression> parts;

    Expression(double offset, double factor, List<Expression> parts) {
        if (!Double.isFinite(offset) || !Double.isFinite(factor)) {
            throw new IllegalArgumentException(
                    "An expression holds " + (Double.isFinite(offset) ? factor : offset) + "; use finite numbers");
        }
        this.offset = offset;
        this.factor = factor;
        this.parts = parts;
    }

    public static Expression constant(double value) {
        return new Expression(value, 1, List.of());
    }

    public static Expression sum(Collection<? extends Expression> terms) {
        return new Expression(0, 1, List.copyOf(terms));
    }

    /** Returns the sum of {@code term(i)} for i from 0 to {@code count - 1}. */
    public static Expression sum(int count, IntFunction<? extends Expression> term) {
        return sum(IntStream.range(0, count).mapToObj(term).toList());
    }

    public final Expression plus(Expression other) {
        return new Expression(0, 1, List.of(this, other));
    }

    public final Expression plus(double value) {
        return new Expression(value, 1, List.of(this));
    }

    public final Expression minus(Expression other) {
        return plus(other.times(-1));
    }

    public final Expression minus(double value) {
        return plus(-value);
    }

    public final Expression times(double coefficient) {
        return new Expression(0, coefficient, List.of(this));
    }

    public final Constraint atMost(double value) {
        return between(Double.NEGATIVE_INFINITY, value);
    }

    public final Constraint atMost(Expression other) {
        return minus(other).atMost(0);
    }

    public final Constraint atLeast(double value) {
        return between(value, Double.POSITIVE_INFINITY);
    }

    public final Constraint atLeast(Expression other) {
        return minus(other).atLeast(0);
    }

    public final Constraint equalTo(double value) {
        return between(value, value);
    }

    public final Constraint equalTo(Expression other) {
        return minus(other).equalTo(0);
    }

    public final Constraint between(double lower, double upper) {
        return new Constraint(this, lower, upper);
    }
}
