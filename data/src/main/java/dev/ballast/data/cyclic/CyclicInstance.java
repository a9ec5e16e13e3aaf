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
 * Tasks that repeat for ever, and arcs between them. An arc from i to j of height h says that occurrence k + h of j starts
 * no sooner than the arc's length after occurrence k of i. The length is usually i's nominal time, and grows by i's
 * deviation when i runs long. At most {@link #budget()} tasks run long, in all their occurrences.
 *
 * <p>Immutable. Tasks and arcs are numbered from 0, and times are in ticks of {@link #scale()}.
 */
public final class CyclicInstance {
    public static final int MOST_TASKS = 2_000_000;
    public static final int MOST_ARCS = 20_000_000;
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
        scale = TimeScale.fitting(Stream.concat(
                builder.deviation.stream(), builder.length.stream().distinct()));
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

    public static Builder builder() {
        return new Builder();
    }

    /** Returns this graph with another budget. One above the number of tasks means all of them. */
    public CyclicInstance withBudget(int value) {
        return new CyclicInstance(this, Budgets.clamp(value, size()));
    }

    public int size() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    public long deviation(int task) {
        return deviation[task];
    }

    /** Counts the arcs, with the loop by which each task follows its own previous occurrence. */
    public int arcCount() {
        return from.length;
    }

    public int from(int arc) {
        return from[arc];
    }

    public int to(int arc) {
        return to[arc];
    }

    public int height(int arc) {
        return height[arc];
    }

    /** Returns an arc's length when nothing runs long. */
    public long length(int arc) {
        return length[arc];
    }

    public long length(int arc, Scenario scenario) {
        return length[arc] + (scenario.runsLong(from[arc]) ? deviation[from[arc]] : 0);
    }

    public TimeScale scale() {
        return scale;
    }

    /** Returns false if there are deviations and no budget was given. Such an instance cannot be solved yet. */
    public boolean hasBudget() {
        return budget.isPresent();
    }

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

    /** Collects tasks and arcs, in the user's own unit of time. It builds once. */
    public static final class Builder {
        private final Set<String> names = new LinkedHashSet<>();
        private final List<BigDecimal> nominal = new ArrayList<>();
        private final List<BigDecimal> deviation = new ArrayList<>();
        private final IntStream.Builder from = IntStream.builder();
        private final IntStream.Builder to = IntStream.builder();
        private final IntStream.Builder height = IntStream.builder();
        private final List<BigDecimal> length = new ArrayList<>();

        private Builder() {}

        public Builder task(String name, long nominal, long deviation) {
            return task(name, BigDecimal.valueOf(nominal), BigDecimal.valueOf(deviation));
        }

        /** Adds a task, with its loop of height 1. */
        public Builder task(String name, BigDecimal nominal, BigDecimal deviation) {
            return node(name, nominal, deviation).arc(names.size() - 1, names.size() - 1, 1);
        }

        /** Adds a task whose occurrences may overlap: it has no loop. */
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

        /** Adds an arc between tasks already added, as long as the first one's nominal time. */
        public Builder arc(int from, int to, int height) {
            return arc(from, to, height, nominal.get(known(from)));
        }

        public Builder arc(int from, int to, int height, BigDecimal length) {
            if (length.signum() < 0
                    || height < -GREATEST_HEIGHT
                    || height > GREATEST_HEIGHT
                    || this.length.size() == MOST_ARCS) {
                throw new InputException("the arc of length " + length + " and height " + height
                        + " is negative, too tall, or one more than " + MOST_ARCS);
            }
            this.to.add(known(to));
            this.from.add(known(from));
            this.height.add(height);
            this.length.add(length);
            return this;
        }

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
