package dev.ballast.data.cyclic;

import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tasks that repeat for ever, and arcs between them. An arc from i to j of height h says that occurrence k + h of j
 * starts no sooner than the arc's length after occurrence k of i. The length is usually i's nominal time, and grows by
 * i's deviation when i runs long. At most {@link #budget()} tasks run long, in all their occurrences: the budgeted
 * uncertainty of Bertsimas and Sim.
 *
 * <p>Immutable. Tasks and arcs are numbered from 0. The builder takes the user's unit, but the instance returns times
 * in ticks: {@link #scale()} converts with {@link TimeScale#time}.
 */
public final class CyclicInstance {
    /** The most tasks that an instance may have. */
    public static final int MOST_TASKS = 2_000_000;

    /** The most arcs that an instance may have, loops included. */
    public static final int MOST_ARCS = 20_000_000;

    /** The greatest height of an arc; its negative is the least. */
    public static final int GREATEST_HEIGHT = 1_000_000_000;

    // A circuit's length times another's height must fit in a long, with room for sums.
    private static final BigDecimal LARGEST_PRODUCT = BigDecimal.valueOf(1L << 59);

    private final List<String> names;
    private final long[] deviation;
    private final int[] from;
    private final int[] to;
    private final int[] height;
    private final long[] length;
    private final TimeScale scale;
    private final OptionalInt budget;

    private CyclicInstance(Builder builder) {
        names = List.copyOf(builder.names);
        from = builder.from.build().toArray();
        to = builder.to.build().toArray();
        height = builder.height.build().toArray();
        // Whole numbers fit any scale.
        scale = TimeScale.fitting(Stream.concat(builder.deviation.stream(), builder.length.stream())
                .filter(time -> time.scale() > 0));
        requireNoOverflow(builder);
        deviation = builder.deviation.stream().mapToLong(scale::ticks).toArray();
        length = builder.length.stream().mapToLong(scale::ticks).toArray();
        budget = Budgets.initial(Arrays.stream(deviation));
    }

    private CyclicInstance(CyclicInstance graph, int budget) {
        this.names = graph.names;
        this.deviation = graph.deviation;
        this.from = graph.from;
        this.to = graph.to;
        this.height = graph.height;
        this.length = graph.length;
        this.scale = graph.scale;
        this.budget = OptionalInt.of(budget);
    }

    /** Starts an instance with no tasks. The builder takes times in the user's unit. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns this graph with another budget Γ. A budget above the number of tasks means all of them.
     *
     * @throws InputException if the budget is negative
     */
    public CyclicInstance withBudget(int value) {
        return new CyclicInstance(this, Budgets.clamp(value, size()));
    }

    /** Counts the tasks. */
    public int size() {
        return names.size();
    }

    /** Returns the tasks' names, by index. */
    public List<String> names() {
        return names;
    }

    /**
     * Returns how much a task adds to each arc that leaves it when it runs long, in ticks. {@link #scale()} converts
     * with {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such task
     */
    public long deviation(int task) {
        return deviation[task];
    }

    /** Counts the arcs, with the loop by which each task follows its own previous occurrence. */
    public int arcCount() {
        return from.length;
    }

    /**
     * Returns the index of the task that an arc leaves.
     *
     * @throws IndexOutOfBoundsException if there is no such arc
     */
    public int from(int arc) {
        return from[arc];
    }

    /**
     * Returns the index of the task that an arc enters.
     *
     * @throws IndexOutOfBoundsException if there is no such arc
     */
    public int to(int arc) {
        return to[arc];
    }

    /**
     * Returns an arc's height h: it ties occurrence k of its first task to occurrence k + h of its second.
     *
     * @throws IndexOutOfBoundsException if there is no such arc
     */
    public int height(int arc) {
        return height[arc];
    }

    /**
     * Returns an arc's length when nothing runs long, in ticks. {@link #scale()} converts with {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such arc
     */
    public long length(int arc) {
        return length[arc];
    }

    /**
     * Returns an arc's length in a scenario, in ticks. {@link #scale()} converts with {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such arc
     */
    public long length(int arc, Scenario scenario) {
        return length[arc] + (scenario.runsLong(from[arc]) ? deviation[from[arc]] : 0);
    }

    /** Returns the scale of this instance's ticks, whose {@link TimeScale#time} converts them to the user's unit. */
    public TimeScale scale() {
        return scale;
    }

    /** Returns false if there are deviations and no budget was given. Such an instance cannot be solved yet. */
    public boolean hasBudget() {
        return budget.isPresent();
    }

    /**
     * Returns the Bertsimas-Sim budget Γ: the most tasks that run long, from 0 to {@link #size()}. Without deviations
     * it is 0 by default.
     *
     * @throws InputException if there are deviations and no budget was given
     */
    public int budget() {
        return Budgets.require(budget);
    }

    private void requireNoOverflow(Builder builder) {
        BigDecimal longest = builder.length.stream()
                .reduce(BigDecimal.ONE, BigDecimal::max)
                .add(builder.deviation.stream().reduce(BigDecimal.ZERO, BigDecimal::max));
        long tallest = Arrays.stream(height).map(Math::abs).reduce(1, Math::max);
        BigDecimal product = longest.movePointRight(scale.decimals())
                .multiply(BigDecimal.valueOf(tallest))
                .multiply(BigDecimal.valueOf(size()).pow(2));
        if (product.compareTo(LARGEST_PRODUCT) > 0) {
            throw new InputException(
                    "the times and heights are so large that a cycle time could overflow; use a larger unit or fewer decimals");
        }
    }

    /**
     * Collects tasks and arcs, in the user's own unit of time, not in ticks. Both are numbered from 0 in the order
     * given, and a task's loop counts as an arc. It builds once.
     */
    public static final class Builder {
        private final Set<String> names = new LinkedHashSet<>();
        private final List<BigDecimal> nominal = new ArrayList<>();
        private final List<BigDecimal> deviation = new ArrayList<>();
        private final IntStream.Builder from = IntStream.builder();
        private final IntStream.Builder to = IntStream.builder();
        private final IntStream.Builder height = IntStream.builder();
        private final List<BigDecimal> length = new ArrayList<>();

        private Builder() {}

        /**
         * Adds a task whose times are whole numbers of the user's unit, with its loop of height 1.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if a time is negative, the name is blank or taken, or there is no room for another arc
         * @throws IllegalStateException if the instance has been built
         */
        public Builder task(String name, long nominal, long deviation) {
            return task(name, BigDecimal.valueOf(nominal), BigDecimal.valueOf(deviation));
        }

        /**
         * Adds a task, with times in the user's unit. Its loop of height 1 makes each occurrence wait for the one
         * before.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if a time is negative, the name is blank or taken, or there is no room for another arc
         * @throws IllegalStateException if the instance has been built
         */
        public Builder task(String name, BigDecimal nominal, BigDecimal deviation) {
            return node(name, nominal, deviation).arc(names.size() - 1, names.size() - 1, 1);
        }

        /**
         * Adds a task whose occurrences may overlap: it has no loop. Its times are in the user's unit.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if a time is negative, or the name is blank or taken
         */
        public Builder node(String name, BigDecimal nominal, BigDecimal deviation) {
            if (nominal.signum() < 0 || deviation.signum() < 0) {
                throw new InputException(
                        "task " + Words.quote(name) + " has the negative duration " + nominal.min(deviation));
            }
            if (name.isBlank() || !names.add(name)) {
                throw new InputException("the task name " + Words.quote(name) + " is blank or a duplicate");
            }
            this.nominal.add(nominal);
            this.deviation.add(deviation);
            return this;
        }

        /**
         * Adds an arc between the indices of tasks already added, as long as the first one's nominal time.
         *
         * @param height h, so that occurrence k + h of the second task waits for occurrence k of the first; may be
         *     negative
         * @throws InputException if a task is unknown, the height is above {@link CyclicInstance#GREATEST_HEIGHT} in
         *     size, or there are {@link CyclicInstance#MOST_ARCS} arcs already
         * @throws IllegalStateException if the instance has been built
         */
        public Builder arc(int from, int to, int height) {
            return arc(from, to, height, nominal.get(known(from)));
        }

        /**
         * Adds an arc with a length of its own, between the indices of tasks already added.
         *
         * @param height h, so that occurrence k + h of the second task waits for occurrence k of the first; may be
         *     negative
         * @param length the least time from start to start when the first task does not run long, in the user's unit
         * @throws InputException if a task is unknown, the length is negative, the height is above
         *     {@link CyclicInstance#GREATEST_HEIGHT} in size, or there are {@link CyclicInstance#MOST_ARCS} arcs
         *     already
         * @throws IllegalStateException if the instance has been built
         */
        public Builder arc(int from, int to, int height, BigDecimal length) {
            if (length.signum() < 0
                    || height < -GREATEST_HEIGHT
                    || height > GREATEST_HEIGHT
                    || this.length.size() == MOST_ARCS) {
                throw new InputException("the arc of length " + length + " and height " + height
                        + " is negative, too tall, or one more than " + MOST_ARCS);
            }
            // Both are checked before either is kept, so that a refused arc leaves nothing behind.
            int tail = known(from);
            this.to.add(known(to));
            this.from.add(tail);
            this.height.add(height);
            this.length.add(length);
            return this;
        }

        /**
         * Returns the instance, on the coarsest scale that fits its times. If a task has a deviation, it still needs
         * {@link CyclicInstance#withBudget}.
         *
         * @throws InputException if there are no tasks or more than {@link CyclicInstance#MOST_TASKS}, a length or a
         *     deviation has more than {@link TimeScale#MOST_DECIMALS} decimals, or a cycle time could overflow
         * @throws IllegalStateException if the instance has been built
         */
        public CyclicInstance build() {
            if (names.isEmpty() || names.size() > MOST_TASKS) {
                throw new InputException("there are " + names.size() + " tasks; give 1 to " + MOST_TASKS);
            }
            return new CyclicInstance(this);
        }

        private int known(int task) {
            if (task < 0 || task >= names.size()) {
                throw new InputException(
                        "there is no task " + task + "; add tasks before their arcs, and number them from 0");
            }
            return task;
        }
    }
}
