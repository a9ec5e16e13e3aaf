package dev.ballast.cli;

import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.ResultFiles;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast evaluate}. */
@Command(name = "evaluate", description = "Find the worst case of a schedule or a decision that you give.")
final class EvaluateCommand extends InstanceCommand {
    @CommandLine.Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also save the result: the table for a name in .csv or .xlsx, and otherwise JSON.")
    private @Nullable Path output;

    @Mixin
    private final PlotOption plot = new PlotOption();

    EvaluateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Option<?>> commonOptions() {
        return List.of();
    }

    @Override
    boolean serves(Problem<?, ?> problem) {
        return problem.evaluator().isPresent();
    }

    @Override
    List<Option<?>> optionsOf(Problem<?, ?> problem) {
        return Stream.concat(
                        problem.evaluator().stream().flatMap(evaluator -> evaluator.options().stream()),
                        problem.commandOptions().stream())
                .toList();
    }

    @Override
    void run(Problem<?, ?> problem, Settings settings) {
        LoadedInstance<?, ?> instance = open(problem, settings);
        requireOutputs(output, plot.check());
        ResultDocument document = instance.evaluate(limits(settings, Limits.none()));
        show(document, plot);
        if (output != null) {
            ResultFiles.save(document, output, terminal::note);
        }
    }
}
