package dev.ballast.backend.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Session;
import dev.ballast.solver.milp.Snapshot;
import dev.ballast.solver.milp.Variable;
import java.util.Map;

/** CP-SAT, through its own interface. */
final class CpSatSession implements Session {
    private final CpSolver solver = new CpSolver();

    @Override
    public MilpResult solve(Snapshot model, Map<Variable, Double> start, Deadline deadline) {
        CpModel translated = CpSatModels.translate(model, start);
        solver.getParameters()
                .setCatchSigintSignal(false)
                .setNumWorkers(deadline.limits().threads())
                .setRandomSeed(Math.floorMod(deadline.limits().seed(), Integer.MAX_VALUE))
                .setMaxTimeInSeconds(deadline.remaining().toNanos() / 1e9);

        CpSolverStatus status = solver.solve(translated);
        CpSolverResponse response = solver.response();
        double[] values = response.getSolutionList().stream()
                .mapToDouble(Long::doubleValue)
                .toArray();
        StopReason reason =
                deadline.reason().orElse(deadline.limits().time().isPresent() ? StopReason.TIME : StopReason.MEMORY);
        return switch (status) {
            case OPTIMAL -> MilpResult.optimal(model, values, response.getBestObjectiveBound());
            case FEASIBLE -> MilpResult.stopped(model, reason, values, response.getBestObjectiveBound());
            case INFEASIBLE -> MilpResult.infeasible(model);
            // Here the response's bound may be a mere default of 0, and the bound callback crashes the JVM.
            case UNKNOWN -> soFar(model, reason);
            default ->
                throw new BackendException("The back end cpsat rejects the model: " + response.getSolutionInfo());
        };
    }

    @Override
    public void interrupt() {
        solver.stopSearch();
    }

    @Override
    public void close() {}
}
