package dev.ballast.combinatorial.tardiness;

import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;

/** The fastest exact solver that Ballast has for robust total tardiness: {@code auto} on the command line. */
public final class TardinessSolver implements Solver<TardinessInstance, Sequence> {
    @Override
    public Result<Sequence> solve(TardinessInstance instance, Limits limits, ProgressListener listener) {
        return TardinessBranchAndBound.depthFirst().solve(instance, limits, listener);
    }
}
