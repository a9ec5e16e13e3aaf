package dev.ballast.cli;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.Settings;
import dev.ballast.internal.problem.SizedBudget;
import dev.ballast.solver.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command that takes a problem and the file of an instance. */
abstract class InstanceCommand extends ProblemCommand {
    @Parameters(index = "1", paramLabel = "FILE", description = "The instance.")
    Path file = Path.of("");

    private final List<Path> inputs = new ArrayList<>();

    InstanceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Option<?>> commonOptions() {
        return List.of(Option.TIME_LIMIT, Option.THREADS, Option.SEED);
    }

    /** Reads the instance, and remembers its files so that no output replaces one. */
    final LoadedInstance<?, ?> open(Problem<?, ?> problem, Settings settings) {

        inputs.addAll(problem.filesIn(settings).values());
        settings.get(SizedBudget.HISTORY).map(Path::of).ifPresent(inputs::add);
        return problem.open(file, settings, terminal::note);
    }

    final Limits limits(Settings settings, Limits otherwise) {
        return settings.get(Option.TIME_LIMIT)
                .map(Limits::of)
                .orElse(otherwise)
                .withThreads(settings.get(Option.THREADS).orElse(1))
                .withSeed(settings.get(Option.SEED).orElse(0L))
                .withInterrupt(terminal.interrupt());
    }

    /** Checks, before any work is done, that files can be written, and that none would replace the input or another. */
    final void requireOutputs(@Nullable Path... outputs) {
        Set<Path> taken = new HashSet<>();
        for (Path output : outputs) {
            if (output == null) {
                continue;
            }
            try {
                for (Path input :
                        Stream.concat(Stream.of(file), inputs.stream()).toList()) {
                    if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                        throw new InputException(output, "this is the input file; choose another name for the output");
                    }
                }
            } catch (IOException failure) {
                throw new InputException(output, "it cannot be checked: " + OutputFiles.cause(failure));
            }
            if (!taken.add(output.toAbsolutePath().normalize())) {
                throw new InputException(output, "this is named for two outputs; give each a name of its own");
            }
            OutputFiles.requireWritable(output);
        }
    }

    /** Prints an answer, and draws it if asked. */
    final void show(ResultDocument document, PlotOption plot) {
        terminal.print(json, document);
        if (!plot.isWanted()) {
            return;
        }
        document.solution()
                .ifPresentOrElse(
                        solution -> plot.write(
                                document.problem() + ": " + file.getFileName(),
                                document.result()
                                                .toString()
                                                .replaceAll(" +", " ")
                                                .replace("\n", ", ") + "\n" + String.join("\n", solution.remarks()),
                                List.of(
                                        solution.picture().get(),
                                        new Exhibit("table", "In figures", "", solution.sheet()))),
                        () -> terminal.note("there is no solution, so nothing is plotted"));
    }
}
