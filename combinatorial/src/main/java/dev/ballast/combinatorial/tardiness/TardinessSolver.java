package dev.ballast.combinatorial.tardiness;

import dev.ballast.combinatorial.internal.tardiness.Requirements;
import dev.ballast.combinatorial.internal.tardiness.auto.AutoSearch;
import dev.ballast.data.InputException;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.internal.MemoryBudget;
import java.util.Optional;

/**
 * Ballast's exact anytime solver for robust total tardiness: {@code auto} on the command line. It has a sequence at once,
 * reports each better sequence and bound, uses the threads it is given, and keeps its tables within the heap.
 *
 * <p>The problem is that of Silva, Poss and Maculan (2020), <a href="https://doi.org/10.1016/j.ejor.2019.10.037">Solution
 * algorithms for minimizing the total tardiness with budgeted processing time uncertainty</a>, and is NP-hard. The method,
 * which the manual's page {@code tardiness-auto.md} proves:
 *
 * <ol>
 *   <li>Emmons' dominance rules order many pairs of jobs. Dispatching and simulated annealing supply sequences.
 *   <li>Scenarios in which jobs run partly long give lower bounds, each the optimum of a deterministic problem, found by
 *       Lawler's decomposition or bounded by Lagrangian relaxation.
 *   <li>Those bounds leave a graph of the sets of jobs that can open a better sequence.
 *   <li>A minimax recursion on that graph gives much tighter bounds.
 *   <li>A labeling algorithm closes the rest. It takes exponential time at worst.
 * </ol>
 *
 * <p>With weights or release dates, the bounds come from shortest walks over jobs and their ends instead.
 *
 * <p>{@link TardinessSchedule#of} puts the sequence into your names and unit.
 *
 * <p>The statistics count the deterministic {@code subproblems}, the {@code sets} and the {@code labels}.
 */
public final class TardinessSolver implements Solver<TardinessInstance, Sequence> {
    private final Optional<Sequence> start;

    /** Makes the solver. It keeps no state, so one serves any number of solves. */
    public TardinessSolver() {
        this(Optional.empty());
    }

    private TardinessSolver(Optional<Sequence> start) {
        this.start = start;
    }

    /** Returns a solver that starts from a sequence, such as yesterday's plan. It returns that one unless it finds a better. */
    public TardinessSolver startingFrom(Sequence sequence) {
        return new TardinessSolver(Optional.of(sequence));
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws InputException if the instance has deviations but no budget, or another number of jobs than the sequence to start from
     */
    @Override
    public Result<Sequence> solve(TardinessInstance instance, Limits limits, ProgressListener listener) {
        start.ifPresent(sequence -> Requirements.sameJobs(instance, sequence));
        return AutoSearch.solve(instance, start, limits, listener, MemoryBudget.allowance());
    }
}
