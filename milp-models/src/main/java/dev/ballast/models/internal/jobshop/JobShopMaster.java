package dev.ballast.models.internal.jobshop;

import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.rcg.ModelMaster;
import dev.ballast.rcg.Proposal;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.internal.MemoryBudget;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.Expression;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The classic model in the rate τ = 1 / cycle time, in which start times count cycles: u<sub>j</sub> - u<sub>i</sub> +
 * height ≥ τ p<sub>i</sub> for every arc, with start times for each scenario. Times are shares of the busiest machine's
 * work, so the model is alike in every unit.
 */
public final class JobShopMaster extends ModelMaster<Shifts, Scenario> {
    // A cycle in the rows, so that the back ends' absolute tolerances are small beside it.
    private static final double CYCLE = 1000;
    private static final double MARGIN = 1e-7;
    private static final int BYTES_PER_PAIR = 1000;

    private final JobShopInstance instance;

    private final Variable rate = model().continuous("rate", 0, CYCLE);
    private final List<Variable> shifts;

    private final List<Scenario> scenarios = new ArrayList<>();
    private final long load;
    private final int machines;
    private boolean full;

    public JobShopMaster(JobShopInstance instance, Backend backend) {
        super("cyclic_job_shop", backend, instance.scale().decimals());
        this.instance = instance;
        this.load = load(instance);
        this.machines = (int) instance.tasks().stream()
                .map(JobShopInstance.Task::machine)
                .distinct()
                .count();
        this.shifts = instance.pairs().stream()
                .map(pair -> model().integer(
                                "shift_" + (pair.first() + 1) + "_" + (pair.second() + 1),
                                instance.leastShift(),
                                instance.greatestShift(pair)))
                .toList();

        model().maximize(rate);
        if (instance.tasks().stream().anyMatch(task -> task.nominal() < (double) load / CYCLE)) {
            // Tasks of no length, or of next to none, could otherwise wait for each other in a circle.
            addBlock("order", task -> Expression.constant(CYCLE / (instance.size() + 1)));
        }
    }

    /** Returns the most work that any machine can have in a cycle. */
    public static long load(JobShopInstance instance) {
        return instance.tasks().stream().collect(Collectors.groupingBy(JobShopInstance.Task::machine)).values().stream()
                .mapToLong(tasks ->
                        tasks.stream().mapToLong(JobShopInstance.Task::nominal).sum()
                                - tasks.stream()
                                        .mapToLong(task -> -task.deviation())
                                        .sorted()
                                        .limit(instance.budget())
                                        .sum())
                .max()
                .orElseThrow();
    }

    /** Returns what the model's objective times the cycle time comes to, in the user's unit. */
    public static BigDecimal rateTimesCycle(JobShopInstance instance) {
        return instance.scale()
                .time(load(instance))
                .multiply(BigDecimal.valueOf((long) CYCLE))
                .stripTrailingZeros();
    }

    public List<Scenario> scenarios() {
        return scenarios;
    }

    @Override
    public void add(Scenario scenario, Deadline deadline) {
        full |= !MemoryBudget.hasRoomFor((scenarios.size() + 2.0) * shifts.size() * BYTES_PER_PAIR);
        if (!full) {
            scenarios.add(scenario);
            addBlock("w" + scenarios.size(), task -> {
                JobShopInstance.Task step = instance.tasks().get(task);
                return rate.times((double) (step.nominal() + (scenario.runsLong(task) ? step.deviation() : 0))
                        / (double) Math.max(1, load));
            });
        }
    }

    @Override
    protected Proposal<Shifts> solveWith(MilpSolver solver, Deadline deadline) {
        return full
                ? Proposal.stopped(StopReason.MEMORY)
                : Proposal.of(solver.solve(deadline, Map.of()), this::decision, this::cycleTimeAtLeast);
    }

    @Override
    protected Shifts decision(MilpResult solution) {
        return Shifts.of(shifts.stream()
                .mapToInt(shift -> (int) Math.round(solution.value(shift)))
                .toArray());
    }

    private void addBlock(String block, IntFunction<Expression> length) {
        List<Variable> start = IntStream.rangeClosed(1, instance.size())
                .mapToObj(task -> model().nonNegative("u_" + block + "_" + task))
                .toList();
        Map<String, Integer> last = new LinkedHashMap<>();
        for (int task = 0; task < instance.size(); task++) {
            Integer previous = last.put(instance.tasks().get(task).job(), task);
            if (previous != null) {
                model().add(
                                "route_" + block + "_" + (task + 1),
                                start.get(task).atLeast(start.get(previous).plus(length.apply(previous))));
            }
            model().add("loop_" + block + "_" + (task + 1), length.apply(task).atMost(CYCLE));
        }
        for (int task : last.values()) {
            model().add(
                            "wip_" + block + "_" + (task + 1),
                            start.get(task).plus(length.apply(task)).atMost(CYCLE * instance.wip()));
        }
        for (int index = 0; index < shifts.size(); index++) {
            JobShopInstance.Pair pair = instance.pairs().get(index);
            Expression lag = start.get(pair.second())
                    .minus(start.get(pair.first()))
                    .plus(shifts.get(index).times(CYCLE));
            model().add("ahead_" + block + "_" + (index + 1), lag.atLeast(length.apply(pair.first())));
            model().add(
                            "behind_" + block + "_" + (index + 1),
                            lag.plus(length.apply(pair.second())).atMost(CYCLE));
        }
    }

    /** A critical circuit is no taller than there are machines, so the bound rounds up to a fraction with such a denominator. */
    private Rational cycleTimeAtLeast(double rateBound) {
        double ticks = (double) load * CYCLE / (Math.min(CYCLE, rateBound) + CYCLE * MARGIN);
        return IntStream.rangeClosed(1, machines)
                .mapToObj(height -> Rational.of((long) Math.ceil(ticks * height), height))
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .times(Rational.of(instance.scale().time(1)));
    }

    /** Refuses what the model cannot express. */
    public static void require(JobShopInstance instance) {
        if (instance.objective() == JobShopObjective.MEAN && instance.varying() > 0) {
            throw new InputException(
                    "milp cannot minimise the mean cycle time of varying durations; use auto or bb, or the objective worst-case");
        }
    }
}
