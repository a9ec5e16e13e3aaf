package dev.ballast.solver;

/**
 * An algorithm for one kind of problem. Solvers keep no state between solves and print nothing.
 *
 * @param <I> the instance
 * @param <S> the solution
 */
@FunctionalInterface
public interface Solver<I, S> {
    /** Solves until there is a proof or a limit is hit. Hitting a limit is a result, not an exception. */
    Result<S> solve(I instance, Limits limits, ProgressListener listener);

    default Result<S> solve(I instance, Limits limits) {
        return solve(instance, limits, ProgressListener.SILENT);
    }
}
