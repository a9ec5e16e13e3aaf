package dev.ballast.data.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Jobs to be ordered on one machine so that total tardiness is least in the worst case. A job takes between its nominal
 * time (p) and that plus its deviation (q), and is tardy by the time it ends after its due date (d). At most
 * {@link #budget()} (Γ) jobs run long at once.
 *
 * <p>Immutable. Jobs are numbered from 0, and times are in ticks of {@link #scale()}.
 */
public final class TardinessInstance {
    public static final int MOST_JOBS = 100_000;

    // Totals up to this are exact in a double, and leave a long room for the solvers' fixed-point bounds.
    private static final long LARGEST_TOTAL = 1L << 51;

    private final List<String> names;
    private final long[] nominal;
    private final long[] deviation;
    private final long[] due;
    private final TimeScale scale;
    private final OptionalInt budget;
    private final TardinessModel model;

    private TardinessInstance(Builder builder) {
        names = List.copyOf(builder.names);
        scale = TimeScale.fitting(
                Stream.of(builder.nominal, builder.deviation, builder.due).flatMap(List::stream));
        requireNoOverflow(builder, scale);
        nominal = builder.nominal.stream().mapToLong(scale::ticks).toArray();
        deviation = builder.deviation.stream().mapToLong(scale::ticks).toArray();
        due = builder.due.stream().mapToLong(scale::ticks).toArray();
        budget = Budgets.initial(Arrays.stream(deviation));
        model = TardinessModel.ADJUSTABLE;
    }

    private TardinessInstance(TardinessInstance jobs, OptionalInt budget, TardinessModel model) {
        this.names = jobs.names;
        this.nominal = jobs.nominal;
        this.deviation = jobs.deviation;
        this.due = jobs.due;
        this.scale = jobs.scale;
        this.budget = budget;
        this.model = model;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns these jobs with another budget. One above the number of jobs means all of them. */
    public TardinessInstance withBudget(int value) {
        return new TardinessInstance(this, OptionalInt.of(Budgets.clamp(value, size())), model);
    }

    public TardinessInstance withModel(TardinessModel value) {
        return new TardinessInstance(this, budget, value);
    }

    public int size() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    public long nominal(int job) {
        return nominal[job];
    }

    public long deviation(int job) {
        return deviation[job];
    }

    public long due(int job) {
        return due[job];
    }

    public long duration(int job, Scenario scenario) {
        return nominal[job] + (scenario.runsLong(job) ? deviation[job] : 0);
    }

    public TimeScale scale() {
        return scale;
    }

    public TardinessModel model() {
        return model;
    }

    /** Returns false if there are deviations and no budget was given. Such an instance cannot be solved yet. */
    public boolean hasBudget() {
        return budget.isPresent();
    }

    public int budget() {
        return Budgets.require(budget);
    }

    /** Returns the sequence that lists these names, which must be all the jobs' names, once each. */
    public Sequence sequence(List<String> order) {
        Map<String, Integer> unused = new LinkedHashMap<>();
        names.forEach(name -> unused.put(name, unused.size()));
        int[] jobs = new int[order.size()];
        for (int position = 0; position < jobs.length; position++) {
            String name = order.get(position);
            Integer job = unused.remove(name);
            if (job == null) {
                throw new InputException("the sequence names " + Words.quote(name)
                        + (names.contains(name) ? " twice" : ", which is not a job") + "; list each job once");
            }
            jobs[position] = job;
        }
        if (!unused.isEmpty()) {
            throw new InputException("the sequence leaves out "
                    + Words.quote(unused.keySet().iterator().next())
                    + (unused.size() > 1 ? " and " + (unused.size() - 1) + " more" : "") + "; list each job once");
        }
        return Sequence.of(jobs);
    }

    private static void requireNoOverflow(Builder jobs, TimeScale scale) {
        BigDecimal span = Stream.concat(jobs.nominal.stream(), jobs.deviation.stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .add(jobs.due.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max));
        BigDecimal total = span.movePointRight(scale.decimals()).multiply(BigDecimal.valueOf(jobs.names.size()));
        if (total.compareTo(BigDecimal.valueOf(LARGEST_TOTAL)) > 0) {
            throw new InputException("the times are so large that total tardiness could overflow; use a larger unit"
                    + (scale.decimals() > 0 ? " or fewer than " + scale.decimals() + " decimals" : ""));
        }
    }

    /** Collects jobs, in the user's own unit of time. */
    public static final class Builder {
        private final Set<String> names = new LinkedHashSet<>();
        private final List<BigDecimal> nominal = new ArrayList<>();
        private final List<BigDecimal> deviation = new ArrayList<>();
        private final List<BigDecimal> due = new ArrayList<>();

        private Builder() {}

        public Builder job(String name, long nominal, long deviation, long due) {
            return job(name, BigDecimal.valueOf(nominal), BigDecimal.valueOf(deviation), BigDecimal.valueOf(due));
        }

        public Builder job(String name, BigDecimal nominal, BigDecimal deviation, BigDecimal due) {
            if (nominal.signum() < 0 || deviation.signum() < 0) {
                throw new InputException(
                        "job " + Words.quote(name) + " has the negative duration " + nominal.min(deviation));
            }
            if (name.isBlank() || !names.add(name)) {
                throw new InputException("the job name " + Words.quote(name) + " is blank or a duplicate");
            }
            this.nominal.add(nominal);
            this.deviation.add(deviation);
            this.due.add(due);
            return this;
        }

        public TardinessInstance build() {
            if (names.isEmpty() || names.size() > MOST_JOBS) {
                throw new InputException("there are " + names.size() + " jobs; give 1 to " + MOST_JOBS);
            }
            return new TardinessInstance(this);
        }
    }
}
