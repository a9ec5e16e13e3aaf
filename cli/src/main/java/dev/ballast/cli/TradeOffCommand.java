package dev.ballast.cli;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.catalog.Answer;
import dev.ballast.internal.catalog.Case;
import dev.ballast.internal.catalog.Fields;
import dev.ballast.internal.catalog.Option;
import dev.ballast.internal.catalog.Problem;
import dev.ballast.internal.catalog.Settings;
import dev.ballast.internal.catalog.Sheet;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ballast tradeoff}. */
@Command(
        name = "tradeoff",
        description = "Tabulate what a looser deadline buys. The time limit is for the whole table.")
final class TradeOffCommand extends ProblemCommand {
    @Parameters(index = "1", paramLabel = "FILE", description = "The instance.")
    private Path file = Path.of("");

    @CommandLine.Option(names = "--output", paramLabel = "FILE", description = "Also save the table, as CSV.")
    private @Nullable Path output;

    TradeOffCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    List<Option<?>> commonOptions() {
        return List.of(Option.TIME_LIMIT, Option.THREADS, Option.SEED);
    }

    @Override
    boolean serves(Problem<?, ?> problem) {
        return problem.curve().isPresent();
    }

    @Override
    List<Option<?>> optionsOf(Problem<?, ?> problem) {
        return problem.curve().map(Problem.Curve::options).orElse(List.of());
    }

    @Override
    void run(Problem<?, ?> problem, Settings settings) {
        Case<?, ?> instance = problem.open(file, settings, terminal::note);
        if (output != null) {
            requireOutput(output, file);
        }
        Sheet table = instance.curve(limits(settings, Limits.none()));
        terminal.print(
                json,
                Fields.of(
                        "formatVersion",
                        Answer.FORMAT_VERSION,
                        "problem",
                        problem.name(),
                        "columns",
                        table.headers(),
                        "rows",
                        table.rows()),
                table.toText());
        if (output != null) {
            OutputFiles.write(output, table.toCsv());
        }
    }
}
