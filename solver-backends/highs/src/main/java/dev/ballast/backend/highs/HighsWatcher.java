package dev.ballast.backend.highs;

import com.sun.jna.Pointer;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Snapshot;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The callback of one solve. It passes the deadline in, and keeps the latest solution and bound. */
final class HighsWatcher implements HighsApi.Listener {
    private final HighsApi api;
    private final Snapshot model;
    private final Deadline deadline;
    private final AtomicReference<double[]> solution = new AtomicReference<>();
    private final boolean boundsAreGlobal;
    private volatile double bound = Double.NaN;

    HighsWatcher(HighsApi api, Snapshot model, Deadline deadline, boolean boundsAreGlobal) {
        this.api = api;
        this.model = model;
        this.deadline = deadline;
        this.boundsAreGlobal = boundsAreGlobal;
    }

    @Override
    public void invoke(int type, Pointer message, Pointer output, @Nullable Pointer input, Pointer user) {
        if (type == HighsApi.ON_MIP_INCUMBENT) {
            solution.set(api.getCallbackDataOutItem(output, "mip_solution")
                    .getDoubleArray(0, model.variables().size()));
            return;
        }
        if (type == HighsApi.ON_MIP_POLL && boundsAreGlobal) {
            bound = api.getCallbackDataOutItem(output, "mip_dual_bound").getDouble(0);
        }
        if (input != null) {
            input.setInt(0, deadline.isReached() ? 1 : 0);
        }
    }

    MilpResult soFar(StopReason reason) {
        return MilpResult.stopped(model, reason, solution.get(), bound);
    }
}
