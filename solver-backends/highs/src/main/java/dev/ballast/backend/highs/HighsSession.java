package dev.ballast.backend.highs;

import com.sun.jna.Pointer;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Sense;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Row;
import dev.ballast.solver.milp.Session;
import dev.ballast.solver.milp.Snapshot;
import dev.ballast.solver.milp.Terms;
import dev.ballast.solver.milp.Variable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One HiGHS instance. It is sent only what the model has gained, so an LP restarts from its last basis. */
final class HighsSession implements Session {
    private final HighsApi api;
    private final Pointer highs;
    private int columnsLoaded;
    private int rowsLoaded;
    // Native code holds no reference that the collector can see.
    private volatile @Nullable HighsWatcher watcher;

    HighsSession(HighsApi api) {
        this.api = api;
        this.highs = api.create();
        check(api.setBoolOptionValue(highs, "output_flag", 0), "silence its log");
        check(api.setDoubleOptionValue(highs, "mip_rel_gap", 0), "set the gap");
    }

    @Override
    public MilpResult solve(Snapshot model, Map<Variable, Double> start, Deadline deadline) {
        watcher = null;
        addColumns(model.variables().subList(columnsLoaded, model.variables().size()));
        addRows(model.rows().subList(rowsLoaded, model.rows().size()));
        setObjective(model);
        if (model.hasIntegers()) {
            // Otherwise HiGHS takes the last solution as a start, and first solves a MILP to repair it.
            check(api.clearSolver(highs), "forget the last solve");
            setStart(start);
        }
        // HiGHS completes a partial start with a smaller MILP, whose bounds reach the same callback.
        watch(new HighsWatcher(api, model, deadline, start.isEmpty() || start.size() == columnsLoaded));
        setLimits(deadline);
        MutedStdout.during(() -> api.run(highs));
        return read(model, deadline);
    }

    @Override
    public MilpResult soFar(Snapshot model, StopReason reason) {
        HighsWatcher running = watcher;
        return running == null ? Session.super.soFar(model, reason) : running.soFar(reason);
    }

    @Override
    public void close() {
        api.destroy(highs);
        api.resetGlobalScheduler(1);
    }

    private void addColumns(List<Variable> columns) {
        if (columns.isEmpty()) {
            return;
        }
        double[] lower = columns.stream().mapToDouble(Variable::lower).toArray();
        double[] upper = columns.stream().mapToDouble(Variable::upper).toArray();
        int[] integer = columns.stream()
                .mapToInt(column -> column.kind() == Variable.Kind.INTEGER ? 1 : 0)
                .toArray();
        check(api.addVars(highs, columns.size(), lower, upper), "add columns");
        int first = columnsLoaded;
        columnsLoaded += columns.size();
        check(api.changeColsIntegralityByRange(highs, first, columnsLoaded - 1, integer), "mark integer columns");
    }

    private void addRows(List<Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        int entries = rows.stream().mapToInt(row -> row.terms().size()).sum();
        int[] starts = new int[rows.size()];
        int[] columns = new int[entries + 1];
        double[] values = new double[entries + 1];
        int next = 0;
        for (int row = 0; row < rows.size(); row++) {
            starts[row] = next;
            Terms terms = rows.get(row).terms();
            for (int term = 0; term < terms.size(); term++) {
                columns[next] = terms.column(term);
                values[next++] = terms.coefficient(term);
            }
        }
        double[] lower = rows.stream().mapToDouble(Row::lower).toArray();
        double[] upper = rows.stream().mapToDouble(Row::upper).toArray();
        check(api.addRows(highs, rows.size(), lower, upper, entries, starts, columns, values), "add rows");
        rowsLoaded += rows.size();
    }

    private void setObjective(Snapshot model) {
        Terms objective = model.objective();
        double[] costs = new double[columnsLoaded];
        for (int term = 0; term < objective.size(); term++) {
            costs[objective.column(term)] = objective.coefficient(term);
        }
        check(api.changeColsCostByRange(highs, 0, columnsLoaded - 1, costs), "set the objective");
        check(api.changeObjectiveOffset(highs, objective.constant()), "set the objective's constant");
        check(api.changeObjectiveSense(highs, model.sense() == Sense.MINIMIZE ? 1 : -1), "set the sense");
    }

    private void setStart(Map<Variable, Double> start) {
        if (!start.isEmpty()) {
            int[] columns = start.keySet().stream().mapToInt(Variable::index).toArray();
            double[] values =
                    start.values().stream().mapToDouble(Double::doubleValue).toArray();
            // A start is only advice, so one that HiGHS rejects is no error.
            api.setSparseSolution(highs, columns.length, columns, values);
        }
    }

    private void watch(HighsWatcher next) {
        watcher = next;
        check(api.setCallback(highs, next, null), "set the callback");
        for (int type : new int[] {
            HighsApi.ON_SIMPLEX_POLL, HighsApi.ON_IPM_POLL, HighsApi.ON_MIP_INCUMBENT, HighsApi.ON_MIP_POLL
        }) {
            check(api.startCallback(highs, type), "start the callback");
        }
    }

    private void setLimits(Deadline deadline) {
        Limits limits = deadline.limits();
        // The scheduler belongs to the calling thread, and keeps its first thread count unless it is reset.
        api.resetGlobalScheduler(1);
        check(api.setIntOptionValue(highs, "threads", limits.threads()), "set the threads");
        check(
                api.setIntOptionValue(highs, "random_seed", Math.floorMod(limits.seed(), Integer.MAX_VALUE)),
                "set the seed");
        // The time limit counts all runs of an instance together.
        check(api.zeroAllClocks(highs), "reset its clock");
        check(
                api.setDoubleOptionValue(
                        highs, "time_limit", deadline.remaining().toNanos() / 1e9),
                "set the time limit");
    }

    private MilpResult read(Snapshot model, Deadline deadline) {
        double[] values = solution();
        double[] bound = {Double.NaN};
        if (model.hasIntegers() && api.getDoubleInfoValue(highs, "mip_dual_bound", bound) != 0) {
            bound[0] = Double.NaN;
        }
        return switch (api.getModelStatus(highs)) {
            case HighsApi.MODEL_OPTIMAL ->
                values == null
                        ? MilpResult.stopped(model, StopReason.PRECISION, null, Double.NaN)
                        : MilpResult.optimal(
                                model, values, model.hasIntegers() ? bound[0] : api.getObjectiveValue(highs));
            case HighsApi.MODEL_INFEASIBLE, HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE -> MilpResult.infeasible(model);
            case HighsApi.MODEL_UNBOUNDED -> MilpResult.unbounded(model);
            case HighsApi.MODEL_TIME_LIMIT, HighsApi.MODEL_INTERRUPT ->
                MilpResult.stopped(model, deadline.reason().orElse(StopReason.TIME), values, bound[0]);
            case HighsApi.MODEL_MEMORY_LIMIT -> MilpResult.stopped(model, StopReason.MEMORY, values, Double.NaN);
            default -> MilpResult.stopped(model, deadline.reason().orElse(StopReason.PRECISION), values, Double.NaN);
        };
    }

    private double @Nullable [] solution() {
        int[] status = {0};
        if (api.getIntInfoValue(highs, "primal_solution_status", status) != 0
                || status[0] != HighsApi.SOLUTION_FEASIBLE) {
            return null;
        }
        double[] values = new double[columnsLoaded];
        check(api.getSolution(highs, values, null, null, null), "return its solution");
        return values;
    }

    private static void check(int status, String action) {
        if (status == HighsApi.ERROR) {
            throw new BackendException("HiGHS failed to " + action + "; look for numbers of 1e15 or more in the model");
        }
    }
}
