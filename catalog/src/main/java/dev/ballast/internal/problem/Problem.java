package dev.ballast.internal.problem;

import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Check;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * All that the command line and the experiment runner know of a problem.
 *
 * @param <I> its instance, with all options applied
 * @param <S> its solution
 */
public abstract class Problem<I, S> {
    /** Judges the solution that its options describe. */
    public record Evaluator<I, S>(List<Option<?>> options, Evaluation<I, S> evaluation) {
        /** Makes one that is too quick to need limits. */
        public Evaluator(List<Option<?>> options, BiFunction<I, Settings, Result<S>> evaluate) {
            this(options, (instance, settings, limits) -> evaluate.apply(instance, settings));
        }
    }

    /** Judges a solution within limits. */
    @FunctionalInterface
    public interface Evaluation<I, S> {
        Result<S> of(I instance, Settings settings, Limits limits);
    }

    public static final String SENSE = "sense";

    private final String name;
    private final String description;
    private final Sense sense;
    private final List<Option<?>> options;
    private final Check<I> check;
    private final ReportPlan reportPlan;

    protected Problem(
            String name,
            String description,
            Sense sense,
            List<Option<?>> options,
            Check<I> check,
            ReportPlan reportPlan) {
        this.name = name;
        this.description = description;
        this.sense = sense;
        this.options = options;
        this.check = check;
        this.reportPlan = reportPlan;
    }

    public abstract List<Algorithm<I, S>> algorithms();

    public abstract Generator generator();

    protected abstract Reading<I> read(Path file, Settings settings, Consumer<String> notes);

    /** Says, for help, which columns or files an instance has. */
    public abstract String columns();

    /** Returns the settings with whatever they refer to read in, such as a saved plan. */
    protected Settings resolve(I instance, Settings settings, Consumer<String> notes) {
        return settings;
    }

    /** Returns how its plan is saved as a table, if its evaluator can read that back. */
    public Optional<SavedPlan.Form> planForm() {
        return Optional.empty();
    }

    /** Returns the value in force for each of the options, enough to repeat a run. */
    protected abstract Map<String, Object> parameters(I instance);

    /** Returns whether an option that was given shows in {@link #parameters}. One that only picks from the file does not. */
    protected boolean isKeptInInstance(Option<?> option) {
        return true;
    }

    /** Returns those of its options that name further files of an instance. */
    public List<Option<String>> fileOptions() {
        return List.of();
    }

    /** Returns which way an instance's objective is better. Where that varies, {@link #parameters} records it as {@link #SENSE}. */
    protected Sense sense(I instance) {
        return sense;
    }

    /** Returns how many jobs or tasks there are. */
    protected abstract int size(I instance);

    protected abstract Presentation present(I instance, S solution);

    /** Presents the solution of a result, for a problem that also shows how it was found or read. */
    protected Presentation present(Reading<I> reading, S solution, Result<S> result) {
        return present(reading.instance(), solution);
    }

    /** Reads the decision back from the {@code solution} object that {@link #present} wrote, and works the rest out anew. */
    protected abstract S restore(I instance, Claim solution);

    /**
     * Works out the objective of the decision in a {@code solution} object, believing nothing else in it, and offers it.
     *
     * @return those of its algorithms' statistics that describe a solution
     * @throws Rejection if the decision is malformed or not feasible
     */
    protected abstract Statistics judge(I instance, Claim solution, Incumbent<S> judged);

    /** Returns false if the instance surely has a solution. */
    protected boolean mayBeInfeasible(I instance) {
        return false;
    }

    /** Returns what writes an instance as clean CSV, if the problem has that format. */
    protected abstract Optional<BiConsumer<I, Path>> writer();

    /** Returns how to judge a solution that the user gives, where the problem offers that. */
    public Optional<Evaluator<I, S>> evaluator() {
        return Optional.empty();
    }

    /** Returns the table that helps to choose one of its options, where the problem offers that. */
    public Optional<Analysis> analysis() {
        return Optional.empty();
    }

    public final String name() {
        return name;
    }

    public final String description() {
        return description;
    }

    /** Returns which way the objective is better, given what a result records as its {@link #SENSE}, if anything. */
    public final Sense recordedSense(String recorded) {
        return recorded.equals(Option.word(Sense.MAXIMIZE)) ? Sense.MAXIMIZE : sense;
    }

    /** Returns the further files that some settings name, by option. */
    public final Map<String, Path> filesIn(Settings settings) {
        Map<String, Path> files = new LinkedHashMap<>();
        fileOptions()
                .forEach(option -> settings.get(option).ifPresent(name -> files.put(option.name(), Path.of(name))));
        return files;
    }

    /** Returns the options that shape an instance. */
    public final List<Option<?>> options() {
        return options;
    }

    /** Returns them with those that only a command takes, as they are turned into others before the instance is read. */
    public final List<Option<?>> commandOptions() {
        return options.contains(ReadingOptions.DEVIATIONS)
                ? Stream.concat(options.stream(), Stream.of(SizedBudget.HISTORY, SizedBudget.CONFIDENCE))
                        .toList()
                : options;
    }

    /** Returns the options that make one instance into different problems, and so are not in its digest. */
    public final List<Option<?>> terms() {
        return options.stream()
                .filter(option -> isKeptInInstance(option)
                        && !ReadingOptions.contains(option)
                        && !fileOptions().contains(option))
                .toList();
    }

    public final ReportPlan reportPlan() {
        return reportPlan;
    }

    public final Algorithm<I, S> algorithm(String name) {
        return Lookup.find("algorithm", name, algorithms(), Algorithm::name);
    }

    /** Reads an instance. Its notes are held back until it is read, so that a refusal stays one message. */
    public final LoadedInstance<I, S> open(Path file, Settings given, Consumer<String> notes) {
        List<String> held = new ArrayList<>();
        Settings sized = options.contains(Option.BUDGET)
                ? SizedBudget.resolve(
                        given, first -> size(read(file, first, note -> {}).instance()), held::add)
                : given;
        Reading<I> reading = read(file, sized, held::add);
        Settings settings = resolve(reading.instance(), sized, held::add);
        held.forEach(notes);
        return new LoadedInstance<>(this, reading, settings);
    }

    final Check<I> check() {
        return check;
    }
}
