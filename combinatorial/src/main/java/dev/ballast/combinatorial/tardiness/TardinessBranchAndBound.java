package dev.ballast.combinatorial.tardiness;

import dev.ballast.combinatorial.internal.tardiness.Requirements;
import dev.ballast.combinatorial.internal.tardiness.branching.BackwardBranchAndBound;
import dev.ballast.data.InputException;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.internal.MemoryBudget;

/**
 * The branch-and-bound of Silva, Poss and Maculan (2020), <a href="https://doi.org/10.1016/j.ejor.2019.10.037">Solution
 * algorithms for minimizing the total tardiness with budgeted processing time uncertainty</a>.
 *
 * <p>It fills the sequence from the back, prunes by dominance, and bounds a node by relaxing the due dates of its free
 * jobs: with an exact worst case on the first level and a greedy one below. A node costs O(Γn²), and there may be
 * exponentially many. It runs on one thread.
 *
 * <p>It departs from the paper in two ways: tied jobs cannot eliminate each other, and exact worst cases come from the
 * O(n²Γ) evaluation, which gives the same values as the paper's dynamic program.
 *
 * <p>The statistics are {@code nodes}, and those of them {@code prunedByDominance} and {@code prunedByBound}.
 */
public final class TardinessBranchAndBound implements Solver<TardinessInstance, Sequence> {
    // A node, its place in the queue, and its share of the ancestors that it keeps alive.
    private static final int BYTES_PER_NODE = 80;

    private final boolean depthFirst;

    private TardinessBranchAndBound(boolean depthFirst) {
        this.depthFirst = depthFirst;
    }

    /** Returns the paper's BB1, which searches depth first. */
    public static TardinessBranchAndBound depthFirst() {
        return new TardinessBranchAndBound(true);
    }

    /** Returns the paper's BB2, best bound first. It stops with a result when its open nodes would fill the heap. */
    public static TardinessBranchAndBound bestBound() {
        return new TardinessBranchAndBound(false);
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws InputException if the instance has deviations but no budget, or has weights or release dates
     */
    @Override
    public Result<Sequence> solve(TardinessInstance instance, Limits limits, ProgressListener listener) {
        Requirements.plain(instance, depthFirst ? "bb1" : "bb2");
        return BackwardBranchAndBound.solve(
                instance, limits, listener, depthFirst, MemoryBudget.allowance() / BYTES_PER_NODE);
    }
}
