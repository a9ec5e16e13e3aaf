package dev.ballast.data.project;

import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.NameIndex;
import dev.ballast.data.internal.PrecedenceGraph;
import dev.ballast.data.internal.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tasks with precedences, which need renewable resources while they run. At most {@link #budget()} tasks run long: the
 * budgeted uncertainty of Bertsimas and Sim. A task with neither a nominal time nor a deviation is a milestone, and holds no resource.
 *
 * <p>Immutable. Tasks and resources are numbered from 0. The builder takes the user's unit, but the instance returns
 * times in ticks: {@link #scale()} converts with {@link TimeScale#time}.
 */
public final class ProjectInstance {
    /** The most tasks that a project may have. */
    public static final int MOST_TASKS = 5_000;

    /** The most resources that a project may have. */
    public static final int MOST_RESOURCES = 1_000;

    /** The greatest capacity of a resource. */
    public static final int GREATEST_CAPACITY = 1_000_000_000;

    // Every time must be exact as a double, in which a model holds it.
    private static final BigDecimal LONGEST = new BigDecimal("1e15");

    /**
     * Something that tasks share, such as a crew or a crane. A task gives back its units when it ends.
     *
     * @param name the user's name for it
     * @param capacity how many units there are
     */
    public record Resource(String name, int capacity) {}

    private final List<String> names;
    private final List<Resource> resources;
    private final List<Precedence> precedences;
    private final int[][] demand;
    private final long[] nominal;
    private final long[] deviation;
    private final TimeScale scale;
    private final OptionalInt givenBudget;

    private ProjectInstance(Builder builder) {
        names = List.copyOf(builder.tasks.keySet());
        resources = List.copyOf(builder.resources);
        precedences = List.copyOf(builder.precedences);
        demand = builder.demand.stream()
                .map(row -> Arrays.copyOf(row, resources.size()))
                .toArray(int[][]::new);
        List<BigDecimal> times = Stream.concat(builder.nominal.stream(), builder.deviation.stream())
                .toList();
        scale = TimeScale.fitting(times.stream());
        requireNoOverflow(times.stream().map(time -> time.movePointRight(scale.decimals())));
        nominal = builder.nominal.stream().mapToLong(scale::ticks).toArray();
        deviation = builder.deviation.stream().mapToLong(scale::ticks).toArray();
        givenBudget = OptionalInt.empty();
    }

    private ProjectInstance(ProjectInstance project, long[] deviation, OptionalInt budget) {
        this.names = project.names;
        this.resources = project.resources;
        this.precedences = project.precedences;
        this.demand = project.demand;
        this.nominal = project.nominal;
        this.scale = project.scale;
        this.deviation = deviation;
        this.givenBudget = budget;
    }

    /** Starts a project with no tasks and no resources. The builder takes times in the user's unit. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns this project with another budget Γ. A budget above the number of tasks means all of them.
     *
     * @throws InputException if the budget is negative
     */
    public ProjectInstance withBudget(int value) {
        return new ProjectInstance(this, deviation, OptionalInt.of(Budgets.clamp(value, size())));
    }

    /**
     * Returns this project with each task's deviation replaced by a share of its nominal time, rounded up to a whole tick.
     *
     * @param percent the share: 50 for half
     * @throws InputException if the share is negative, or the makespan could overflow
     */
    public ProjectInstance withDeviation(BigDecimal percent) {
        if (percent.signum() < 0) {
            throw new InputException("the deviation of " + percent.toPlainString() + "% is negative");
        }
        List<BigDecimal> shares = Arrays.stream(nominal)
                .mapToObj(time -> BigDecimal.valueOf(time, 2).multiply(percent).setScale(0, RoundingMode.CEILING))
                .toList();
        requireNoOverflow(Stream.concat(shares.stream(), Arrays.stream(nominal).mapToObj(BigDecimal::valueOf)));
        return new ProjectInstance(
                this, shares.stream().mapToLong(BigDecimal::longValue).toArray(), givenBudget);
    }

    /** Counts the tasks. */
    public int size() {
        return names.size();
    }

    /** Returns the tasks' names, by index. */
    public List<String> names() {
        return names;
    }

    /** Returns the resources, by index. */
    public List<Resource> resources() {
        return resources;
    }

    /** Returns the given precedences, each once. They form no cycle. */
    public List<Precedence> precedences() {
        return precedences;
    }

    /**
     * Returns a task's time when it does not run long, in ticks.
     *
     * @throws IndexOutOfBoundsException if there is no such task
     */
    public long nominal(int task) {
        return nominal[task];
    }

    /**
     * Returns how much longer a task takes when it runs long, in ticks.
     *
     * @throws IndexOutOfBoundsException if there is no such task
     */
    public long deviation(int task) {
        return deviation[task];
    }

    /**
     * Returns how many units of a resource a task holds while it runs. A milestone holds none, whatever it was given.
     *
     * @throws IndexOutOfBoundsException if there is no such task or resource
     */
    public int demand(int task, int resource) {
        int units = demand[task][resource];
        return nominal[task] + deviation[task] > 0 ? units : 0;
    }

    /** Returns the scale of this instance's ticks, whose {@link TimeScale#time} converts them to the user's unit. */
    public TimeScale scale() {
        return scale;
    }

    /** Returns false if there are deviations and no budget was given. Such an instance cannot be solved yet. */
    public boolean hasBudget() {
        return budgetInForce().isPresent();
    }

    /**
     * Returns the Bertsimas-Sim budget Γ: the most tasks that run long, from 0 to {@link #size()}. Without deviations
     * it is 0 by default.
     *
     * @throws InputException if there are deviations and no budget was given
     */
    public int budget() {
        return Budgets.require(budgetInForce());
    }

    private OptionalInt budgetInForce() {
        return givenBudget.isPresent() ? givenBudget : Budgets.initial(Arrays.stream(deviation));
    }

    /** Returns the tasks of a cycle that some further precedences form with the given ones, or none. */
    List<Integer> cycleWith(Collection<Precedence> added) {
        PrecedenceGraph graph = new PrecedenceGraph(size());
        Stream.concat(precedences.stream(), added.stream()).forEach(arc -> graph.add(arc.before(), arc.after()));
        return graph.cycle();
    }

    void requireNoCycleWith(Collection<Precedence> added) {
        List<Integer> cycle = cycleWith(added);
        if (!cycle.isEmpty()) {
            throw new InputException(PrecedenceGraph.describe(cycle, names));
        }
    }

    private static void requireNoOverflow(Stream<BigDecimal> ticks) {
        if (ticks.reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(LONGEST) > 0) {
            throw new InputException(
                    "the times are so large that a makespan could overflow; use a larger unit or fewer decimals");
        }
    }

    /** Collects resources and tasks, and then what ties them, by name. Times are in the user's own unit, not in ticks. */
    public static final class Builder {
        private final Map<String, Integer> tasks = new LinkedHashMap<>();
        private final Map<String, Integer> resourceNumbers = new HashMap<>();
        private final List<Resource> resources = new ArrayList<>();
        private final List<BigDecimal> nominal = new ArrayList<>();
        private final List<BigDecimal> deviation = new ArrayList<>();
        private final List<int[]> demand = new ArrayList<>();
        private final Set<Precedence> precedences = new LinkedHashSet<>();

        private Builder() {}

        /**
         * Adds a resource. A machine is one with a capacity of 1.
         *
         * @throws InputException if the name is blank or taken, the capacity is negative or above {@link ProjectInstance#GREATEST_CAPACITY},
         *     or there are {@link ProjectInstance#MOST_RESOURCES} already
         */
        public Builder resource(String name, int capacity) {
            if (capacity < 0 || capacity > GREATEST_CAPACITY) {
                throw new InputException("the capacity of " + Words.quote(name) + " is " + capacity + "; give 0 to "
                        + GREATEST_CAPACITY);
            }
            number("resource", name, resourceNumbers, MOST_RESOURCES);
            resources.add(new Resource(name, capacity));
            return this;
        }

        /**
         * Adds a task whose times are whole numbers of the user's unit.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if a time is negative, the name is blank or taken, or there are {@link ProjectInstance#MOST_TASKS} already
         */
        public Builder task(String name, long nominal, long deviation) {
            return task(name, BigDecimal.valueOf(nominal), BigDecimal.valueOf(deviation));
        }

        /**
         * Adds a task, with times in the user's unit.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if a time is negative, the name is blank or taken, or there are {@link ProjectInstance#MOST_TASKS} already
         */
        public Builder task(String name, BigDecimal nominal, BigDecimal deviation) {
            if (nominal.signum() < 0 || deviation.signum() < 0) {
                throw new InputException(
                        "task " + Words.quote(name) + " has the negative duration " + nominal.min(deviation));
            }
            number("task", name, tasks, MOST_TASKS);
            this.nominal.add(nominal);
            this.deviation.add(deviation);
            demand.add(new int[0]);
            return this;
        }

        /**
         * Sets how many units of a resource a task holds while it runs. Without this call it holds none.
         *
         * @throws InputException if the task or the resource has not been added, or the units are negative or above the capacity
         */
        public Builder demand(String task, String resource, int units) {
            int row = NameIndex.numberOf("task", task, tasks);
            int column = NameIndex.numberOf("resource", resource, resourceNumbers);
            int capacity = resources.get(column).capacity();
            if (units < 0 || units > capacity) {
                throw new InputException("task " + Words.quote(task) + " needs " + units + " of "
                        + Words.quote(resource) + "; give 0 to its capacity of " + capacity);
            }
            if (demand.get(row).length <= column) {
                demand.set(row, Arrays.copyOf(demand.get(row), resources.size()));
            }
            demand.get(row)[column] = units;
            return this;
        }

        /**
         * Makes one task end before another starts.
         *
         * @throws InputException if either has not been added
         */
        public Builder precedence(String before, String after) {
            precedences.add(new Precedence(
                    NameIndex.numberOf("task", before, tasks), NameIndex.numberOf("task", after, tasks)));
            return this;
        }

        /**
         * Returns the instance, on the coarsest scale that fits its times. If a task has a deviation, it still needs
         * {@link ProjectInstance#withBudget}.
         *
         * @throws InputException if there are no tasks, the precedences form a cycle, a time has more than
         *     {@link TimeScale#MOST_DECIMALS} decimals, or the makespan could overflow
         */
        public ProjectInstance build() {
            if (tasks.isEmpty()) {
                throw new InputException("there are no tasks; give 1 to " + MOST_TASKS);
            }
            ProjectInstance project = new ProjectInstance(this);
            project.requireNoCycleWith(List.of());
            return project;
        }

        private static void number(String kind, String name, Map<String, Integer> numbers, int most) {
            if (numbers.size() == most) {
                throw new InputException("there are more " + kind + "s than the limit of " + most);
            }
            if (name.isBlank() || numbers.putIfAbsent(name, numbers.size()) != null) {
                throw new InputException("the " + kind + " name " + Words.quote(name) + " is blank or a duplicate");
            }
        }
    }
}
