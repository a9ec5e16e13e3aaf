package dev.ballast.internal.catalog;

import dev.ballast.internal.check.Check;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * All that the command line and the experiment runner know of a problem.
 *
 * @param <I> its instance, with all options applied
 * @param <S> its solution
 */
public interface Problem<I, S> {
    String name();

    String description();

    Sense sense();

    /** Returns the options that shape an instance. */
    List<Option<?>> options();

    List<Algorithm<I, S>> algorithms();

    Generator generator();

    I read(Path file, Settings settings, Consumer<String> notes);

    /** Returns the value in force for each of the options, enough to repeat a run. */
    Map<String, Object> parameters(I instance);

    /** Returns how many jobs or tasks there are. */
    int size(I instance);

    Presentation present(I instance, S solution);

    ReportPlan reportPlan();

    Check<I> check();

    /** Returns how to judge a solution that the user gives, where the problem offers that. */
    default Optional<Evaluator<I, S>> evaluator() {
        return Optional.empty();
    }

    /** Returns the table that helps to choose one of its options, where the problem offers that. */
    default Optional<Analysis> analysis() {
        return Optional.empty();
    }

    default Algorithm<I, S> algorithm(String name) {
        return Catalog.find("algorithm", name, algorithms(), Algorithm::name);
    }

    default Case<I, S> open(Path file, Settings settings, Consumer<String> notes) {
        return new Case<>(this, read(file, settings, notes), settings);
    }

    /** Judges the solution that its options describe. */
    record Evaluator<I, S>(List<Option<?>> options, BiFunction<I, Settings, Result<S>> evaluate) {}
}
