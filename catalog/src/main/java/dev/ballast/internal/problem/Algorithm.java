package dev.ballast.internal.problem;

import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A named way to solve a problem.
 *
 * @param <I> the instance
 * @param <S> the solution
 * @param name as users type it
 * @param description one line
 * @param options those it has beyond the problem's
 * @param usesBackend whether it runs on an LP or MILP back end
 * @param helper a back end that it calls on by itself, whichever is chosen; or the empty name
 * @param solver makes the solver; it must not load the back end
 * @param exporter builds its model, if it has one
 * @param requirement refuses at once an instance that it cannot take
 */
public record Algorithm<I, S>(
        String name,
        String description,
        List<Option<?>> options,
        boolean usesBackend,
        String helper,
        BiFunction<Backend, Settings, Solver<I, S>> solver,
        Optional<Exporter<I>> exporter,
        Consumer<I> requirement) {
    public static final String DEFAULT = "auto";
    public static final String DEFAULT_BACKEND = "highs";

    /** Builds an algorithm's model, and says in notes what the model is. */
    @FunctionalInterface
    public interface Exporter<I> {
        Model export(I instance, Backend backend, Limits limits, Consumer<String> notes);
    }

    public static <I, S> Algorithm<I, S> of(String name, String description, Solver<I, S> solver) {
        return of(name, description, List.of(), settings -> solver);
    }

    public static <I, S> Algorithm<I, S> of(
            String name, String description, List<Option<?>> options, Function<Settings, Solver<I, S>> solver) {
        return new Algorithm<>(
                name,
                description,
                options,
                false,
                "",
                (backend, settings) -> solver.apply(settings),
                Optional.empty(),
                instance -> {});
    }

    public static <I, S> Algorithm<I, S> onBackend(
            String name,
            String description,
            List<Option<?>> options,
            BiFunction<Backend, Settings, Solver<I, S>> solver,
            Exporter<I> exporter) {
        List<Option<?>> all =
                Stream.concat(options.stream(), BackendOptions.ALL.stream()).toList();
        return new Algorithm<>(name, description, all, true, "", solver, Optional.of(exporter), instance -> {});
    }

    public Algorithm<I, S> helpedBy(String backend) {
        return new Algorithm<>(name, description, options, usesBackend, backend, solver, exporter, requirement);
    }

    public Algorithm<I, S> requiring(Consumer<I> check) {
        return new Algorithm<>(name, description, options, usesBackend, helper, solver, exporter, check);
    }

    /** Returns the back end that a solve has used. One with a helper counts its calls of that as {@code rounds}. */
    Optional<String> used(Backend chosen, Result<?> result) {
        return usesBackend
                ? Optional.of(chosen.name())
                : Optional.of(helper)
                        .filter(backend -> !backend.isEmpty()
                                && result.statistics()
                                                .values()
                                                .getOrDefault("rounds", 0)
                                                .longValue()
                                        > 0);
    }

    /** Loads the back ends that a solve may use, given the one chosen. It can do without a helper, and says so in a note. */
    public void load(Backend chosen, Consumer<String> notes) {
        if (usesBackend) {
            chosen.load();
        } else {
            loadHelper(notes);
        }
    }

    /** Loads the back end that it calls on by itself, if there is one. */
    public void loadHelper(Consumer<String> notes) {
        if (!helper.isEmpty()) {
            try {
                Backend.named(helper).load();
            } catch (BackendException failure) {
                notes.accept(name + " goes on without " + helper + ", so it may lack a proof. " + failure.getMessage());
            }
        }
    }

    /** Words what a master holds, given how the solve that generated its scenarios ended. */
    public static String masterNote(Result<?> result) {
        return result.stoppedBy()
                .map(reason -> "the search for scenarios was stopped by " + reason
                        + ", so the model's optimum is only a bound")
                .orElse("the model holds every scenario that its optimum needs");
    }
}
