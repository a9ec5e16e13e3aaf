package dev.ballast.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best solution and the best bound of a running solve. It tells the listener of each gain and derives the status,
 * so that no solver can claim a proof that it does not hold. Thread-safe.
 *
 * @param <S> the solution
 */
public final class Incumbent<S> {
    private final Sense sense;
    private final Deadline deadline;
    private final ProgressListener listener;
    private @Nullable S solution;
    private @Nullable Rational objective;
    private @Nullable Rational bound;
    private boolean infeasible;
    private boolean estimate;

    public Incumbent(Sense sense, Deadline deadline, ProgressListener listener) {
        this.sense = sense;
        this.deadline = deadline;
        this.listener = listener;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Returns whether the first value is strictly better than the second. */
    public boolean isBetter(Rational value, Rational other) {
        return sense == Sense.MINIMIZE ? value.compareTo(other) < 0 : value.compareTo(other) > 0;
    }

    /** Keeps a solution, given with its exact value, if it is the best so far. Returns whether it was. */
    public synchronized boolean offer(S candidate, Rational value) {
        if (objective != null && !isBetter(value, objective)) {
            return false;
        }
        solution = candidate;
        objective = value;
        changed();
        return true;
    }

    /** Takes, as the last step of a solve, a solution whose value is only estimated. The result is then never optimal. */
    public synchronized void settleForEstimate(S candidate, Rational value) {
        solution = candidate;
        objective = value;
        estimate = true;
        changed();
    }

    /** Records a proof that no solution is better than this value. */
    public synchronized void tighten(Rational value) {
        if (bound == null || isBetter(bound, value)) {
            bound = value;
            changed();
        }
    }

    /** Forgets the bound, because the floating-point solver behind it has been caught in an error. */
    public synchronized void retractBound() {
        bound = null;
    }

    /** Records a proof that no solution exists. */
    public synchronized void proveInfeasible() {
        infeasible = true;
        bound = null;
        changed();
    }

    /** Records a proof that no solution exists, with something that shows it to the user. */
    public synchronized void proveInfeasible(S witness) {
        proveInfeasible();
        solution = witness;
    }

    public synchronized Optional<S> solution() {
        return infeasible ? Optional.empty() : Optional.ofNullable(solution);
    }

    public synchronized Optional<Rational> objective() {
        return Optional.ofNullable(objective);
    }

    public synchronized Optional<Rational> bound() {
        return Optional.ofNullable(bound);
    }

    /** Returns whether optimality or infeasibility is proved. */
    public synchronized boolean isProved() {
        return infeasible || (!estimate && objective != null && objective.equals(bound));
    }

    /** Ends a solve that only the deadline could have cut short. */
    public Result<S> result(Statistics statistics) {
        return result(deadline.reason().orElse(null), statistics);
    }

    /** Ends the solve. The reason is dropped if there is a proof. */
    public synchronized Result<S> result(@Nullable StopReason stoppedBy, Statistics statistics) {
        Status status;
        if (objective == null) {
            status = infeasible ? Status.INFEASIBLE : Status.UNKNOWN;
        } else {
            status = isProved() ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return new Result<>(status, solution, estimate, progress(), isProved() ? null : stoppedBy, statistics);
    }

    private void changed() {
        if (objective != null && (infeasible || (bound != null && isBetter(objective, bound)))) {
            throw new IllegalStateException("A solution of value " + objective + " contradicts "
                    + (infeasible ? "a proof of infeasibility" : "the bound " + bound));
        }
        listener.improved(progress());
    }

    private Progress progress() {
        return new Progress(deadline.elapsed(), objective(), bound());
    }
}
