package dev.ballast.data.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.NameIndex;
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
 * {@link #budget()} (Γ) jobs run long at once: the budgeted uncertainty of Bertsimas and Sim.
 * <p>A job may have a weight (w), by which its tardiness is multiplied, and a release date (r), before which it cannot
 * start. It then starts as soon as it is released and the machine is free.
 *
 * <p>Immutable. Jobs are numbered from 0. The builder takes the user's unit, but the instance returns times in ticks:
 * {@link #scale()} converts with {@link TimeScale#time}.
 */
public final class TardinessInstance {
    /** The most jobs that an instance may have. */
    public static final int MOST_JOBS = 100_000;

    /** The most jobs that an instance with weights or release dates may have. */
    public static final int MOST_WEIGHTED_JOBS = 10_000;

    // Totals up to this are exact in a double, and leave a long room for the solvers' fixed-point bounds.
    private static final long LARGEST_TOTAL = 1L << 51;

    private final List<String> names;
    private final long[] nominal;
    private final long[] deviation;
    private final long[] due;
    private final long[] weight;
    private final long[] release;
    private final TimeScale scale;
    private final TimeScale weightScale;
    private final OptionalInt budget;
    private final TardinessModel model;
    private final OptionalInt running;

    private TardinessInstance(Builder builder) {
        names = List.copyOf(builder.names);
        scale = TimeScale.fitting(Stream.of(builder.nominal, builder.deviation, builder.due, builder.release)
                .flatMap(List::stream));
        weightScale = TimeScale.fitting(builder.weight.stream());
        requireNoOverflow(builder, scale, weightScale);
        weight = builder.weight.stream().mapToLong(weightScale::ticks).toArray();
        release = builder.release.stream().mapToLong(scale::ticks).toArray();
        nominal = builder.nominal.stream().mapToLong(scale::ticks).toArray();
        deviation = builder.deviation.stream().mapToLong(scale::ticks).toArray();
        due = builder.due.stream().mapToLong(scale::ticks).toArray();
        budget = Budgets.initial(Arrays.stream(deviation));
        model = TardinessModel.ADJUSTABLE;
        running = builder.running;
    }

    private TardinessInstance(TardinessInstance jobs, OptionalInt budget, TardinessModel model) {
        this.names = jobs.names;
        this.nominal = jobs.nominal;
        this.deviation = jobs.deviation;
        this.due = jobs.due;
        this.weight = jobs.weight;
        this.release = jobs.release;
        this.scale = jobs.scale;
        this.weightScale = jobs.weightScale;
        this.budget = budget;
        this.model = model;
        this.running = jobs.running;
    }

    /** Starts an instance with no jobs. The builder takes times in the user's unit. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns these jobs with another budget Γ. A budget above the number of jobs means all of them.
     *
     * @throws InputException if the budget is negative
     */
    public TardinessInstance withBudget(int value) {
        return new TardinessInstance(this, OptionalInt.of(Budgets.clamp(value, size())), model);
    }

    /** Returns these jobs with another way to charge the worst case. */
    public TardinessInstance withModel(TardinessModel value) {
        return new TardinessInstance(this, budget, value);
    }

    /** Counts the jobs. */
    public int size() {
        return names.size();
    }

    /** Returns the jobs' names, by index. */
    public List<String> names() {
        return names;
    }

    /**
     * Returns a job's processing time when it does not run long, in ticks. {@link #scale()} converts with
     * {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such job
     */
    public long nominal(int job) {
        return nominal[job];
    }

    /**
     * Returns how much longer than its nominal time a job may take, in ticks. {@link #scale()} converts with
     * {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such job
     */
    public long deviation(int job) {
        return deviation[job];
    }

    /**
     * Returns a job's due date, which may be negative, in ticks. {@link #scale()} converts with {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such job
     */
    public long due(int job) {
        return due[job];
    }

    /**
     * Returns a job's processing time in a scenario, in ticks. {@link #scale()} converts with {@link TimeScale#time}.
     *
     * @throws IndexOutOfBoundsException if there is no such job
     */
    public long duration(int job, Scenario scenario) {
        return nominal[job] + (scenario.runsLong(job) ? deviation[job] : 0);
    }

    /** Returns the scale of this instance's ticks, whose {@link TimeScale#time} converts them to the user's unit. */
    public TimeScale scale() {
        return scale;
    }

    /**
     * Returns a job's weight as a whole number, which {@link #weightScale()} converts with {@link TimeScale#time}. Without
     * weights it is 1.
     *
     * @throws IndexOutOfBoundsException if there is no such job
     */
    public long weight(int job) {
        return weight[job];
    }

    /**
     * Returns the earliest that a job can start, in ticks. Without release dates it is 0.
     *
     * @throws IndexOutOfBoundsException if there is no such job
     */
    public long release(int job) {
        return release[job];
    }

    /** Returns whether some weight is not 1. */
    public boolean hasWeights() {
        return weightScale.decimals() > 0 || Arrays.stream(weight).anyMatch(value -> value != 1);
    }

    /** Returns whether some job cannot start at time 0. */
    public boolean hasReleaseDates() {
        return Arrays.stream(release).anyMatch(time -> time > 0);
    }

    /** Returns the scale on which the weights are whole. With the weights 1 and 2.5 it has one decimal, and they are held as 10 and 25. */
    public TimeScale weightScale() {
        return weightScale;
    }

    /** Returns the scale of a weight times a time, and so of the objective. With whole weights it is {@link #scale()}. */
    public TimeScale costScale() {
        return new TimeScale(scale.decimals() + weightScale.decimals());
    }

    /** Returns the job that is under way, if one is. It comes first in every sequence. */
    public OptionalInt running() {
        return running;
    }

    /** Returns how the worst case is charged; by default {@link TardinessModel#ADJUSTABLE}. */
    public TardinessModel model() {
        return model;
    }

    /** Returns false if there are deviations and no budget was given. Such an instance cannot be solved yet. */
    public boolean hasBudget() {
        return budget.isPresent();
    }

    /**
     * Returns the Bertsimas-Sim budget Γ: the most jobs that run long at once, from 0 to {@link #size()}. Without
     * deviations it is 0 by default.
     *
     * @throws InputException if there are deviations and no budget was given
     */
    public int budget() {
        return Budgets.require(budget);
    }

    /**
     * Returns the sequence that lists these names, which must be all the jobs' names, once each.
     *
     * @throws InputException if a name is unknown, repeated or left out
     */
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

    private static void requireNoOverflow(Builder jobs, TimeScale scale, TimeScale weightScale) {
        if (scale.decimals() + weightScale.decimals() > TimeScale.MOST_DECIMALS) {
            throw new InputException("the times and the weights together have more than " + TimeScale.MOST_DECIMALS
                    + " decimals; round them");
        }
        BigDecimal span = Stream.concat(jobs.nominal.stream(), jobs.deviation.stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .add(jobs.due.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max))
                .add(jobs.release.stream().reduce(BigDecimal.ZERO, BigDecimal::max));
        BigDecimal weights =
                jobs.weight.stream().reduce(BigDecimal.ZERO, BigDecimal::add).movePointRight(weightScale.decimals());
        BigDecimal total = span.movePointRight(scale.decimals())
                .max(BigDecimal.ONE)
                .multiply(weights.max(BigDecimal.valueOf(jobs.names.size())));
        if (total.compareTo(BigDecimal.valueOf(LARGEST_TOTAL)) > 0) {
            throw new InputException("the times are so large that total tardiness could overflow; use a larger unit"
                    + (scale.decimals() > 0 ? " or fewer than " + scale.decimals() + " decimals" : ""));
        }
    }

    /** Collects jobs, in the user's own unit of time, not in ticks. They are numbered in the order given. */
    public static final class Builder {
        private final Set<String> names = new LinkedHashSet<>();
        private final List<BigDecimal> nominal = new ArrayList<>();
        private final List<BigDecimal> deviation = new ArrayList<>();
        private final List<BigDecimal> due = new ArrayList<>();

        private final List<BigDecimal> weight = new ArrayList<>();
        private final List<BigDecimal> release = new ArrayList<>();

        private OptionalInt running = OptionalInt.empty();

        private Builder() {}

        /**
         * Says that a job is under way, so that it comes first in every sequence. Give it only the time that it has left.
         *
         * @throws InputException if no job of that name has been added
         */
        public Builder running(String name) {
            running = OptionalInt.of(new NameIndex("job", List.copyOf(names)).of(name));
            return this;
        }

        /**
         * Adds a job whose times are whole numbers of the user's unit.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if the nominal time or the deviation is negative, or the name is blank or taken
         */
        public Builder job(String name, long nominal, long deviation, long due) {
            return job(name, BigDecimal.valueOf(nominal), BigDecimal.valueOf(deviation), BigDecimal.valueOf(due));
        }

        /**
         * Adds a job, with times in the user's unit. The due date may be negative.
         *
         * @param deviation how much longer than its nominal time it may take
         * @throws InputException if the nominal time or the deviation is negative, or the name is blank or taken
         */
        public Builder job(String name, BigDecimal nominal, BigDecimal deviation, BigDecimal due) {
            return job(name, nominal, deviation, due, BigDecimal.ONE, BigDecimal.ZERO);
        }

        /**
         * Adds a job with a weight and a release date, all in whole numbers.
         *
         * @throws InputException if anything but the due date is negative, or the name is blank or taken
         */
        public Builder job(String name, long nominal, long deviation, long due, long weight, long release) {
            return job(
                    name,
                    BigDecimal.valueOf(nominal),
                    BigDecimal.valueOf(deviation),
                    BigDecimal.valueOf(due),
                    BigDecimal.valueOf(weight),
                    BigDecimal.valueOf(release));
        }

        /**
         * Adds a job with a weight and a release date, with times in the user's unit.
         *
         * @param weight what each unit of its tardiness costs; may be 0
         * @param release the earliest that it can start
         * @throws InputException if anything but the due date is negative, or the name is blank or taken
         */
        public Builder job(
                String name,
                BigDecimal nominal,
                BigDecimal deviation,
                BigDecimal due,
                BigDecimal weight,
                BigDecimal release) {
            if (weight.signum() < 0 || release.signum() < 0) {
                throw new InputException("job " + Words.quote(name) + " has the negative "
                        + (weight.signum() < 0 ? "weight " + weight : "release date " + release));
            }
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
            this.weight.add(weight);
            this.release.add(release);
            return this;
        }

        /**
         * Returns the instance, on the coarsest scale that fits its times. If a job has a deviation, it still needs
         * {@link TardinessInstance#withBudget}.
         *
         * @throws InputException if there are no jobs, or more than {@link TardinessInstance#MOST_JOBS} or
         *     {@link TardinessInstance#MOST_WEIGHTED_JOBS}; if a time and a weight together have more than
         *     {@link TimeScale#MOST_DECIMALS} decimals; or if the total tardiness could overflow
         */
        public TardinessInstance build() {
            if (names.isEmpty() || names.size() > MOST_JOBS) {
                throw new InputException("there are " + names.size() + " jobs; give 1 to " + MOST_JOBS);
            }
            TardinessInstance jobs = new TardinessInstance(this);
            if (jobs.size() > MOST_WEIGHTED_JOBS
                    && (jobs.hasWeights() || jobs.hasReleaseDates() || running.isPresent())) {
                throw new InputException("there are " + jobs.size()
                        + " jobs; with weights or release dates, give at most " + MOST_WEIGHTED_JOBS);
            }
            return jobs;
        }
    }
}
