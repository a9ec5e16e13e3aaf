package dev.ballast.cli;

import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.BackendOptions;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.ResultFiles;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Limits;
import dev.ballast.solver.milp.Backend;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast solve}. */
@Command(name = "solve", description = "Solve an instance. Ctrl-C prints the best result so far.")
final class SolveCommand extends InstanceCommand {

    @CommandLine.Option(
            names = "--algorithm",
            paramLabel = "A",
            completionCandidates = CompletionCommand.Algorithms.class,
            description = "See 'ballast list' (default auto).")
    private String algorithmName = Algorithm.DEFAULT;

    @CommandLine.Option(
            names = "--backend",
            paramLabel = "B",
            completionCandidates = CompletionCommand.Backends.class,
            description = "The LP or MILP solver (default highs).")
    private @Nullable String backendName;

    @CommandLine.Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also save the result: the table for a name in .csv or .xlsx, and otherwise JSON.")
    private @Nullable Path output;

    @Mixin
    private final PlotOption plot = new PlotOption();

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Option<?>> optionsOf(Problem<?, ?> problem) {
        return Stream.concat(
                        problem.commandOptions().stream(),
                        problem.algorithms().stream().flatMap(algorithm -> algorithm.options().stream()))
                .distinct()
                .toList();
    }

    @Override
    void run(Problem<?, ?> problem, Settings settings) {
        Algorithm<?, ?> algorithm = problem.algorithm(algorithmName);
        Backend backend = Catalog.backend(backendName == null ? Algorithm.DEFAULT_BACKEND : backendName);
        Limits limits = limits(settings, Limits.none());
        LoadedInstance<?, ?> instance = open(problem, settings);
        requireOutputs(output, plot.check());
        if (backendName != null && !algorithm.usesBackend()) {
            terminal.note(algorithmName + " uses no back end, so --backend has no effect");
        }
        for (Option<?> option : optionsOf(problem)) {
            if (instance.settings().get(option).isPresent()
                    && !problem.commandOptions().contains(option)
                    && !algorithm.options().contains(option)) {
                terminal.note("--" + option.name() + " has no effect on " + algorithmName);
            }
        }
        ResultDocument document;
        // A bar and a log would overwrite each other.
        try (SolveProgress progress =
                new SolveProgress(BackendOptions.wantLog(settings) ? terminal.withoutBars() : terminal, limits)) {
            Backend configured = BackendOptions.apply(backend, settings, terminal::log);
            document = instance.solve(algorithmName, configured, limits, progress, terminal::note);
        }
        try {
            if (output != null) {
                ResultFiles.save(document, output, terminal::note);
            }
        } finally {
            show(document, plot);
        }
    }
}
