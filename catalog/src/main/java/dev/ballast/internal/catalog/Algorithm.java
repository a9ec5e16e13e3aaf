package dev.ballast.internal.catalog;

import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * A named way to solve a problem.
 *
 * @param <I> the instance
 * @param <S> the solution
 * @param name as users type it
 * @param description one line
 * @param options those it has beyond the problem's
 * @param usesBackend whether it runs on an LP or MILP back end
 * @param solver makes the solver; it must not load the back end
 * @param exporter builds its model, if it has one
 */
public record Algorithm<I, S>(
        String name,
        String description,
        List<Option<?>> options,
        boolean usesBackend,
        BiFunction<Backend, Settings, Solver<I, S>> solver,
        Optional<Exporter<I>> exporter) {
    public static final String DEFAULT = "auto";
    public static final String DEFAULT_BACKEND = "highs";

    /** Builds an algorithm's model, and says in notes what the model is. */
    @FunctionalInterface
    public interface Exporter<I> {
        Model export(I instance, Backend backend, Limits limits, Consumer<String> notes);
    }

    public static <I, S> Algorithm<I, S> of(String name, String description, Solver<I, S> solver) {
        return new Algorithm<>(name, description, List.of(), false, (backend, settings) -> solver, Optional.empty());
    }

    public static <I, S> Algorithm<I, S> onBackend(
            String name,
            String description,
            List<Option<?>> options,
            BiFunction<Backend, Settings, Solver<I, S>> solver,
            Exporter<I> exporter) {
        return new Algorithm<>(name, description, options, true, solver, Optional.of(exporter));
    }

    /** Words what a master holds, given how the solve that generated its scenarios ended. */
    public static String masterNote(Result<?> result) {
        return result.stoppedBy()
                .map(reason -> "the search for scenarios was stopped by " + reason
                        + ", so the model's optimum is only a bound")
                .orElse("the model holds every scenario that its optimum needs");
    }
}
