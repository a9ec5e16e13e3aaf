package dev.ballast.backend.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Session;
import dev.ballast.solver.milp.Snapshot;
import dev.ballast.solver.milp.Variable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * SCIP, CBC, GLOP or CLP behind MPSolver. Each solve gets a new solver and deletes it: SCIP fails when it re-solves with
 * a hint, and the reset that avoids this would race with an interrupt.
 */
final class MpSolverSession implements Session {
    // CBC keeps its state in static variables.
    private static final Object CBC_LOCK = new Object();

    private final OrToolsBackend backend;
    private @Nullable MPSolver running;

    MpSolverSession(OrToolsBackend backend) {
        this.backend = backend;
    }

    @Override
    public MilpResult solve(Snapshot model, Map<Variable, Double> start, Deadline deadline) {
        if (backend instanceof OrToolsBackend.Cbc) {
            synchronized (CBC_LOCK) {
                return solveAfresh(model, start, deadline);
            }
        }
        return solveAfresh(model, start, deadline);
    }

    @Override
    public synchronized void interrupt() {
        if (running != null) {
            running.interruptSolve();
        }
    }

    @Override
    public void close() {}

    private MilpResult solveAfresh(Snapshot model, Map<Variable, Double> start, Deadline deadline) {
        MPSolver solver = MPSolver.createSolver(backend.name().toUpperCase(Locale.ROOT));
        if (solver == null) {
            throw new BackendException("This build of OR-Tools lacks " + backend.name() + "; try highs");
        }
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            solver.suppressOutput();
            String fault = solver.loadModelFromProto(MpModels.translate(model));
            if (!fault.isEmpty()) {
                throw new BackendException("The back end " + backend.name() + " rejects the model: " + fault);
            }
            configure(solver, parameters, start, deadline);
            if (deadline.isReached()) {
                return soFar(model, deadline.reason().orElse(StopReason.TIME));
            }
            setRunning(solver);
            return read(solver, solver.solve(parameters), model, deadline);
        } finally {
            setRunning(null);
            parameters.delete();
            solver.delete();
        }
    }

    private synchronized void setRunning(@Nullable MPSolver solver) {
        running = solver;
    }

    private void configure(
            MPSolver solver, MPSolverParameters parameters, Map<Variable, Double> start, Deadline deadline) {
        if (backend.features().contains(Backend.Feature.INTEGER_VARIABLES)) {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        }
        if (backend instanceof OrToolsBackend.Scip) {
            // SCIP would otherwise take Ctrl-C for itself, and print.
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nrandomization/randomseedshift = "
                    + Math.floorMod(deadline.limits().seed(), Integer.MAX_VALUE));
        }
        if (!start.isEmpty() && backend.features().contains(Backend.Feature.WARM_START)) {
            solver.setHint(
                    start.keySet().stream()
                            .map(variable -> solver.variable(variable.index()))
                            .toArray(MPVariable[]::new),
                    start.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        if (deadline.limits().time().isPresent()) {
            // Rounded up: a limit of zero would mean none.
            solver.setTimeLimit(deadline.remaining().toMillis() + 1);
        }
    }

    private MilpResult read(MPSolver solver, MPSolver.ResultStatus status, Snapshot model, Deadline deadline) {
        boolean searched = model.hasIntegers();
        // The solvers' own clocks may run out a little before ours.
        StopReason reason = deadline.reason()
                .orElse(
                        deadline.limits().time().isPresent() && status != MPSolver.ResultStatus.ABNORMAL
                                ? StopReason.TIME
                                : StopReason.PRECISION);
        return switch (status) {
            case OPTIMAL ->
                MilpResult.optimal(
                        model,
                        values(solver),
                        searched
                                ? solver.objective().bestBound()
                                : solver.objective().value());
            case FEASIBLE ->
                MilpResult.stopped(
                        model,
                        reason,
                        values(solver),
                        searched ? solver.objective().bestBound() : Double.NaN);
            // CBC reports infeasibility when the time runs out in its preprocessing.
            case INFEASIBLE -> deadline.isReached() ? soFar(model, reason) : MilpResult.infeasible(model);
            case UNBOUNDED -> MilpResult.unbounded(model);
            // With no solution, MPSolver logs an error and reads 0 for the objective and the bound.
            default -> soFar(model, reason);
        };
    }

    private static double[] values(MPSolver solver) {
        return Arrays.stream(solver.variables())
                .mapToDouble(MPVariable::solutionValue)
                .toArray();
    }
}
