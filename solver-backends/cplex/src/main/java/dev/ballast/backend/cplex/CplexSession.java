package dev.ballast.backend.cplex;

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
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each solve builds the model in a new {@code IloCplex} and ends it, so that no state can carry over unseen. */
final class CplexSession implements Session {
    private static final int WALL_CLOCK = 2;
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);
    private static final int SEEDS = 2_000_000_000;

    private final Concert api;
    private @Nullable Object aborter;

    CplexSession(Concert api) {
        this.api = api;
    }

    @Override
    public MilpResult solve(Snapshot model, Map<Variable, Double> start, Deadline deadline) {
        Object cplex = api.newCplex();
        try {
            configure(cplex, deadline.limits());
            List<Object> columns = build(cplex, model, deadline);
            if (!start.isEmpty() && model.hasIntegers()) {
                api.addMipStart.on(
                        cplex,
                        api.variables(start.keySet().stream().map(variable -> columns.get(variable.index()))),
                        start.values().stream().mapToDouble(Double::doubleValue).toArray());
            }
            if (deadline.isReached()) {
                return soFar(model, deadline.reason().orElse(StopReason.TIME));
            }
            if (deadline.limits().time().isPresent()) {
                api.setDouble.on(cplex, api.timeLimit, (deadline.remaining().toMillis() + 1) / 1000.0);
            }
            Object fresh = api.newAborter();
            api.use.on(cplex, fresh);
            setAborter(fresh);
            boolean found = (Boolean) api.solve.on(cplex);
            return read(
                    cplex,
                    model,
                    found ? (double[]) api.getValues.on(cplex, api.variables(columns.stream())) : null,
                    deadline);
        } finally {
            setAborter(null);
            api.end.on(cplex);
        }
    }

    @Override
    public synchronized void interrupt() {
        if (aborter != null) {
            api.abort.on(aborter);
        }
    }

    @Override
    public void close() {}

    private synchronized void setAborter(@Nullable Object value) {
        aborter = value;
    }

    private void configure(Object cplex, Limits limits) {
        api.setOut.on(cplex, OutputStream.nullOutputStream());
        api.setWarning.on(cplex, OutputStream.nullOutputStream());
        api.setInt.on(cplex, api.threads, limits.threads());
        api.setInt.on(cplex, api.randomSeed, Math.floorMod(limits.seed(), SEEDS));
        api.setInt.on(cplex, api.clockType, WALL_CLOCK);
        api.setDouble.on(cplex, api.relativeGap, 0.0);
        api.setDouble.on(cplex, api.absoluteGap, 0.0);
    }

    private List<Object> build(Object cplex, Snapshot model, Deadline deadline) {
        List<Object> columns = model.variables().stream()
                .map(variable -> api.numVar.on(
                        cplex,
                        finite(variable.lower()),
                        finite(variable.upper()),
                        variable.kind() == Variable.Kind.INTEGER ? api.integer : api.continuous))
                .toList();
        // CPLEX has no value for a variable that is in no row, unless it is added by itself.
        api.add.on(cplex, api.variables(columns.stream()));
        for (Row row : model.rows()) {
            if (deadline.isReached()) {
                break;
            }
            api.addRange.on(cplex, finite(row.lower()), sum(cplex, row.terms(), columns), finite(row.upper()));
        }
        (model.sense() == Sense.MINIMIZE ? api.addMinimize : api.addMaximize)
                .on(cplex, sum(cplex, model.objective(), columns));
        return columns;
    }

    /** Leaves out the constant. */
    private Object sum(Object cplex, Terms terms, List<Object> columns) {
        return api.scalProd.on(
                cplex,
                IntStream.range(0, terms.size()).mapToDouble(terms::coefficient).toArray(),
                api.variables(IntStream.range(0, terms.size()).mapToObj(term -> columns.get(terms.column(term)))));
    }

    private MilpResult read(Object cplex, Snapshot model, double @Nullable [] values, Deadline deadline) {
        Object status = api.getStatus.on(cplex);
        if (status.equals(api.infeasible) || status.equals(api.infeasibleOrUnbounded)) {
            return MilpResult.infeasible(model);
        }
        if (status.equals(api.unbounded)) {
            return MilpResult.unbounded(model);
        }
        double bound = model.hasIntegers() ? bound(cplex) + model.objective().constant() : Double.NaN;
        if (status.equals(api.optimal) && values != null) {
            // A linear program has no search tree, and its optimum is its own bound.
            return MilpResult.optimal(
                    model,
                    values,
                    model.hasIntegers()
                            ? bound
                            : MilpResult.optimal(model, values, bound)
                                    .objective()
                                    .orElseThrow());
        }
        // CPLEX's own clock may run out a little before ours. Well before that, it has given up.
        StopReason reason = deadline.remaining().compareTo(CLOCK_SKEW) < 0 ? StopReason.TIME : StopReason.PRECISION;
        return MilpResult.stopped(model, deadline.reason().orElse(reason), values, bound);
    }

    private double bound(Object cplex) {
        try {
            return (Double) api.getBestObjValue.on(cplex);
        } catch (BackendException noTreeYet) {
            return Double.NaN;
        }
    }

    /** The API writes infinity as the largest double. */
    private static double finite(double value) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
}
