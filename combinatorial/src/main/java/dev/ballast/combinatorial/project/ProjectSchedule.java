package dev.ballast.combinatorial.project;

import dev.ballast.combinatorial.internal.project.LayeredPaths;
import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.ResourceFlow;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import dev.ballast.data.InputException;
import dev.ballast.data.internal.NameIndex;
import dev.ballast.data.internal.Words;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A project's plan in the names and the unit of time that the instance was given in. Each task starts as soon as its
 * predecessors have ended, the given ones and the added ones, so the starts adapt to the durations. Immutable.
 */
public final class ProjectSchedule {
    /** A precedence that the plan adds. */
    public sealed interface Link {
        /** Returns the name of the task that ends first. */
        String before();

        /** Returns the name of the task that waits for it. */
        String after();
    }

    /** Tasks that a plan leaves unordered, and that together need more of a resource than there is. */
    public sealed interface Overload {
        /** Returns the resource's name. */
        String resource();

        /** Returns the tasks' names, in the instance's order. */
        List<String> tasks();

        /** Returns how many units they need together. */
        long demand();

        /** Returns how many units there are. */
        int capacity();
    }

    private record NamedLink(String before, String after) implements Link {}

    private record NamedOverload(String resource, List<String> tasks, long demand, int capacity) implements Overload {}

    private final ProjectInstance instance;
    private final ProjectPlan plan;
    private final Network network;
    private final LayeredPaths paths;
    private final NameIndex tasks;

    private ProjectSchedule(ProjectInstance instance, ProjectPlan plan) {
        this.instance = instance;
        this.plan = plan;
        this.network = Network.of(instance.size(), instance.precedences()).with(plan.precedences());
        this.paths = new LayeredPaths(network, ticks(instance::nominal), ticks(instance::deviation), instance.budget());
        this.tasks = new NameIndex("task", instance.names());
    }

    /**
     * Works out a plan: a solver's, or one of your own, of which {@link #overload} says whether the resources suffice. The
     * instance may have other durations or another budget than the one that the plan was made for.
     *
     * @throws InputException if the plan names a task that the project lacks or makes a cycle in it, or the instance has deviations but no budget
     */
    public static ProjectSchedule of(ProjectInstance instance, ProjectPlan plan) {
        return new ProjectSchedule(instance, ProjectPlan.of(instance, plan.precedences()));
    }

    /** Returns the precedences that the plan adds. */
    public List<Link> precedences() {
        return plan.precedences().stream()
                .<Link>map(arc -> new NamedLink(name(arc.before()), name(arc.after())))
                .toList();
    }

    /** Returns when the last task ends in the worst case: the value that a result's objective has. */
    public BigDecimal worstMakespan() {
        return instance.scale().time(paths.makespan());
    }

    /** Returns when the last task ends if none runs long. */
    public BigDecimal nominalMakespan() {
        return instance.scale().time(paths.makespan(0));
    }

    /** Returns the tasks of a path that is longest in the worst case, in their order. */
    public List<String> criticalPath() {
        return paths.criticalPath().tasks().stream().map(this::name).toList();
    }

    /** Returns the tasks on the {@link #criticalPath} that run long in the worst case, in the instance's order. */
    public List<String> worstCase() {
        return paths.criticalPath().scenario().tasks().mapToObj(this::name).toList();
    }

    /**
     * Returns when a task starts if none runs long.
     *
     * @throws InputException if the project has no such task
     */
    public BigDecimal nominalStart(String task) {
        return instance.scale().time(paths.start(tasks.of(task), 0));
    }

    /**
     * Returns when a task ends if none runs long.
     *
     * @throws InputException if the project has no such task
     */
    public BigDecimal nominalEnd(String task) {
        return instance.scale().time(paths.end(tasks.of(task), 0));
    }

    /**
     * Returns the latest that a task can end in any scenario within the budget.
     *
     * @throws InputException if the project has no such task
     */
    public BigDecimal latestEnd(String task) {
        return instance.scale().time(paths.end(tasks.of(task), instance.budget()));
    }

    /**
     * Returns each task's start, in the instance's order, if some tasks take other times than their nominal ones. The
     * resources suffice for any times, even beyond the deviations and the budget; a milestone still holds none.
     *
     * @param durations by task, in the user's unit
     * @throws InputException if the project has no such task, or a duration is negative
     */
    public Map<String, BigDecimal> starts(Map<String, BigDecimal> durations) {
        BigDecimal[] time = IntStream.range(0, instance.size())
                .mapToObj(task -> instance.scale().time(instance.nominal(task)))
                .toArray(BigDecimal[]::new);
        durations.forEach((task, duration) -> {
            if (duration.signum() < 0) {
                throw new InputException("task " + Words.quote(task) + " has the negative duration " + duration);
            }
            time[tasks.of(task)] = duration;
        });
        BigDecimal[] start = new BigDecimal[time.length];
        for (int task : network.order) {
            start[task] = Arrays.stream(network.predecessors[task])
                    .mapToObj(before -> start[before].add(time[before]))
                    .reduce(BigDecimal.ZERO, BigDecimal::max);
        }
        Map<String, BigDecimal> named = new LinkedHashMap<>();
        instance.names().forEach(name -> named.put(name, start[named.size()]));
        return Collections.unmodifiableMap(named);
    }

    /** Looks for tasks that could overload a resource under some durations. A solver's plan has none. */
    public Optional<Overload> overload() {
        List<ResourceFlow> flows = ResourceFlow.all(ProjectArrays.of(instance), new TaskOrder(network));
        int[] resources = ProjectArrays.scarceResources(instance);
        return IntStream.range(0, flows.size())
                .filter(index -> !flows.get(index).suffices())
                .mapToObj(index -> overload(resources[index], flows.get(index).heaviestAntichain()))
                .findFirst();
    }

    @Override
    public String toString() {
        return plan.precedences().size() + " added precedences, worst makespan "
                + worstMakespan().toPlainString();
    }

    private Overload overload(int resource, int[] unordered) {
        ProjectInstance.Resource shared = instance.resources().get(resource);
        return new NamedOverload(
                shared.name(),
                Arrays.stream(unordered).mapToObj(this::name).toList(),
                Arrays.stream(unordered)
                        .mapToLong(task -> instance.demand(task, resource))
                        .sum(),
                shared.capacity());
    }

    private long[] ticks(IntToLongFunction time) {
        return IntStream.range(0, instance.size()).mapToLong(time).toArray();
    }

    private String name(int task) {
        return instance.names().get(task);
    }
}
