package dev.ballast.models.internal.project;

import dev.ballast.combinatorial.internal.project.ForbiddenSets;
import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import dev.ballast.data.Scenario;
import dev.ballast.data.project.Precedence;
import dev.ballast.models.internal.Names;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.MemoryBudget;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.Expression;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Model;
import dev.ballast.solver.milp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first stage of Artigues, Leus and Talla Nobibon (2013) and of Bold and Goerigk (2021): a binary for each precedence
 * that could be added, and a flow of each resource's units along the precedences. Times are in ticks.
 */
public final class FlowModel {
    // Beyond this, a floating-point back end's bound is not believed.
    private static final long LONGEST_TRUSTED = 1_000_000;
    private static final int BYTES_PER_ROW = 500;

    private final ProjectArrays project;
    private final Model model;
    private final long horizon;
    private final TaskOrder given;
    private final Map<Precedence, Variable> chosen = new LinkedHashMap<>();
    private final Variable makespan;

    /** Builds on an empty model, or builds some of it if the clock runs out. The horizon is the value of some plan. */
    public FlowModel(ProjectArrays project, long horizon, Model model, Deadline clock) {
        this.project = project;
        this.model = model;
        this.horizon = horizon;
        this.given = new TaskOrder(project.network);
        this.makespan = model.impliedInteger("makespan", 0, (double) horizon);
        for (int resource = 0; resource < project.resources(); resource++) {
            addFlow(resource, clock);
        }
        addRanks();
        model.minimize(makespan);
    }

    /** Returns whether the model fits in memory with so many rows of times for each precedence. */
    public static boolean fits(ProjectArrays project, int timeRows) {
        double flows = IntStream.range(0, project.resources())
                .mapToDouble(resource -> Math.pow(
                        (double) Arrays.stream(project.demand)
                                .filter(row -> row[resource] > 0)
                                .count(),
                        2))
                .sum();
        double precedences = Math.min(flows, Math.pow(project.size, 2))
                + (double) project.network.precedences().count()
                + project.size;
        return MemoryBudget.hasRoomFor(BYTES_PER_ROW * (2 * flows + precedences * timeRows));
    }

    /** Adds the second stage of Bold and Goerigk's compact model: a start for each task and each number of tasks that ran long before it. */
    public void addLayers(Deadline clock) {
        List<Variable[]> layers = new ArrayList<>();
        for (int layer = 0; layer <= project.budget && !clock.isReached(); layer++) {
            layers.add(starts("layer", layer));
            link(Names.of("nominal", layer), layers.get(layer), layers.get(layer), task -> project.nominal[task]);
            if (layer > 0) {
                link(
                        Names.of("long", layer),
                        layers.get(layer - 1),
                        layers.get(layer),
                        task -> project.nominal[task] + project.deviation[task]);
            }
        }
    }

    /** Adds the starts for one scenario, which has a number. */
    void addScenario(int number, Scenario scenario) {
        Variable[] starts = starts("scenario", number);
        link(
                Names.of("wait", number),
                starts,
                starts,
                task -> project.nominal[task] + (scenario.runsLong(task) ? project.deviation[task] : 0));
    }

    /** Reads a solution's plan. It is empty if the back end's tolerance has let in a cycle or an overload. */
    public Optional<Network> plan(MilpResult solution) {
        List<Precedence> added = chosen.keySet().stream()
                .filter(arc -> solution.value(binary(arc.before(), arc.after())) > 0.5)
                .toList();
        return project.network
                .withUnlessCyclic(added)
                .filter(plan ->
                        ForbiddenSets.heaviest(project, new TaskOrder(plan)).isEmpty());
    }

    /** Reads a solution's bound in whole ticks, where it can be relied on. */
    public OptionalLong bound(MilpResult solution, Backend backend) {
        boolean trusted =
                horizon <= LONGEST_TRUSTED || !backend.features().contains(Backend.Feature.CONTINUOUS_VARIABLES);
        return solution.bound().stream()
                .filter(bound -> trusted)
                .mapToLong(bound -> (long) Math.ceil(bound - 0.01))
                .findFirst();
    }

    private void addFlow(int resource, Deadline clock) {
        IntToDoubleFunction demand = task -> project.demand[task][resource];
        int[] users = IntStream.range(0, project.size)
                .filter(task -> demand.applyAsDouble(task) > 0)
                .toArray();
        List<List<Variable>> out = Stream.<List<Variable>>generate(ArrayList::new)
                .limit(project.size)
                .toList();
        List<Variable> fromStore = new ArrayList<>();
        for (int place = 0; place < users.length && !clock.isReached(); place++) {
            int taker = users[place];
            List<Variable> in = new ArrayList<>(
                    List.of(model.impliedInteger(Names.of("store", resource, taker), 0, demand.applyAsDouble(taker))));
            fromStore.addAll(in);
            for (int giver : users) {
                if (giver != taker && !given.precedes(taker, giver)) {
                    double most = Math.min(demand.applyAsDouble(giver), demand.applyAsDouble(taker));
                    Variable flow = model.impliedInteger(Names.of("flow", resource, giver, taker), 0, most);
                    in.add(flow);
                    out.get(giver).add(flow);
                    if (!given.precedes(giver, taker)) {
                        model.add(
                                Names.of("along", resource, giver, taker),
                                flow.atMost(binary(giver, taker).times(most)));
                    }
                }
            }
            model.add(Names.of("in", resource, taker), Expression.sum(in).equalTo(demand.applyAsDouble(taker)));
        }
        Arrays.stream(users)
                .filter(giver -> !out.get(giver).isEmpty())
                .forEach(giver -> model.add(
                        Names.of("out", resource, giver),
                        Expression.sum(out.get(giver)).atMost(demand.applyAsDouble(giver))));
        model.add(Names.of("capacity", resource), Expression.sum(fromStore).atMost(project.capacity[resource]));
    }

    /** The published model lets units circle among tasks with no nominal time, and so makes them from nothing. */
    private void addRanks() {
        Map<Integer, Variable> rank = new LinkedHashMap<>();
        IntStream.range(0, project.size)
                .filter(task -> project.nominal[task] == 0 && project.resourcesOf(task).length > 0)
                .forEach(task -> rank.put(task, model.impliedInteger(Names.of("rank", task), 0, project.size)));
        rank.forEach((first, lower) -> rank.forEach((second, higher) -> {
            Variable ordered = chosen.get(new Precedence(first, second));
            if (ordered != null) {
                model.addIf(Names.of("ranked", first, second), ordered, higher.atLeast(lower.plus(1)));
            } else if (given.precedes(first, second)) {
                model.add(Names.of("ranked", first, second), higher.atLeast(lower.plus(1)));
            }
        }));
    }

    private Variable binary(int first, int second) {
        return chosen.computeIfAbsent(new Precedence(first, second), arc -> model.binary(Names.of("y", first, second)));
    }

    private Variable[] starts(String kind, int number) {
        return IntStream.range(0, project.size)
                .mapToObj(task -> model.impliedInteger(Names.of("start_" + kind, number, task), 0, (double) horizon))
                .toArray(Variable[]::new);
    }

    /** Makes each task's successors, in one set of starts, wait for its end in another. */
    private void link(String stem, Variable[] from, Variable[] to, IntToLongFunction duration) {
        IntFunction<Expression> end = task -> from[task].plus((double) duration.applyAsLong(task));
        project.network
                .precedences()
                .forEach(arc -> model.add(
                        Names.of(stem, arc.before(), arc.after()), to[arc.after()].atLeast(end.apply(arc.before()))));
        chosen.forEach((arc, ordered) -> model.addIf(
                Names.of(stem, arc.before(), arc.after()), ordered, to[arc.after()].atLeast(end.apply(arc.before()))));
        IntStream.range(0, project.size)
                .filter(task -> project.network.successors[task].length == 0)
                .forEach(task -> model.add(Names.of(stem + "_last", task), makespan.atLeast(end.apply(task))));
    }
}
