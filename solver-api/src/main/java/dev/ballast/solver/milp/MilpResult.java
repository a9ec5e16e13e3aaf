package dev.ballast.solver.milp;

import dev.ballast.solver.StopReason;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A back end's answer. Its numbers are floating-point, and hold only within the back end's tolerances. */
public final class MilpResult {
    /** What the back end has established. */
    public enum Outcome {
        OPTIMAL,
        FEASIBLE,
        INFEASIBLE,
        UNBOUNDED,
        UNKNOWN
    }

    // Solvers write "no bound" as a huge number: SCIP's is 1e20.
    private static final double NO_BOUND = 1e19;

    private final Snapshot model;
    private final Outcome outcome;
    private final @Nullable StopReason stoppedBy;
    private final double @Nullable [] values;
    private final double bound;

    private MilpResult(
            Snapshot model, Outcome outcome, @Nullable StopReason stoppedBy, double @Nullable [] values, double bound) {
        this.model = model;
        this.outcome = outcome;
        this.stoppedBy = stoppedBy;
        this.values = values == null ? null : values.clone();
        this.bound = bound;
    }

    /** A finished solve, with the solver's dual bound. */
    public static MilpResult optimal(Snapshot model, double[] values, double bound) {
        return new MilpResult(model, Outcome.OPTIMAL, null, values, bound);
    }

    /** A solve cut short. Pass null for no solution and NaN for no bound. */
    public static MilpResult stopped(Snapshot model, StopReason reason, double @Nullable [] values, double bound) {
        return new MilpResult(model, values == null ? Outcome.UNKNOWN : Outcome.FEASIBLE, reason, values, bound);
    }

    public static MilpResult infeasible(Snapshot model) {
        return new MilpResult(model, Outcome.INFEASIBLE, null, null, Double.NaN);
    }

    public static MilpResult unbounded(Snapshot model) {
        return new MilpResult(model, Outcome.UNBOUNDED, null, null, Double.NaN);
    }

    public Outcome outcome() {
        return outcome;
    }

    public Optional<StopReason> stoppedBy() {
        return Optional.ofNullable(stoppedBy);
    }

    public boolean hasSolution() {
        return values != null;
    }

    public OptionalDouble objective() {
        return values == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(model.objective().valueAt(values));
    }

    /** Returns the dual bound: no solution is better than this. */
    public OptionalDouble bound() {
        return Math.abs(bound) < NO_BOUND ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    /** Returns the value of a variable or an expression in the solution. */
    public double value(Expression expression) {
        if (values == null) {
            throw new IllegalStateException("There is no solution (" + outcome + "); ask hasSolution() first");
        }
        return Expander.expand(expression, model.variables()).valueAt(values);
    }

    @Override
    public String toString() {
        return outcome + ", objective " + objective().orElse(Double.NaN) + ", bound " + bound().orElse(Double.NaN);
    }
}
