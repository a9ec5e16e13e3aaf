package dev.ballast.cli;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Analysis;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ResultFiles;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ballast assess} and {@code ballast tradeoff}: one table from several solves. */
@Command
final class AnalysisCommand extends InstanceCommand {
    private final String name;
    private final Limits defaultLimits;

    @CommandLine.Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also save the table: JSON for a name in .json, a workbook for .xlsx, and otherwise CSV.")
    private @Nullable Path output;

    @Mixin
    private final PlotOption plot = new PlotOption();

    private AnalysisCommand(Terminal terminal, String name, Limits defaultLimits) {
        super(terminal);
        this.name = name;
        this.defaultLimits = defaultLimits;
    }

    static CommandLine of(Terminal terminal, String name, String description, Limits defaultLimits) {
        CommandLine line =
                new AnalysisCommand(terminal, name, defaultLimits).commandLine().setCommandName(name);
        line.getCommandSpec().usageMessage().description(description);
        return line;
    }

    @Override
    boolean serves(Problem<?, ?> problem) {
        return problem.analysis()
                .filter(analysis -> analysis.command().equals(name))
                .isPresent();
    }

    @Override
    List<Option<?>> optionsOf(Problem<?, ?> problem) {
        return problem.analysis().map(Analysis::options).orElse(List.of());
    }

    @Override
    void run(Problem<?, ?> problem, Settings settings) {
        if (!serves(problem)) {
            throw new InputException(problem.name() + " has no " + name.replace("tradeoff", "trade-off")
                    + " table; see --help for the problems that do");
        }
        requireOutputs(output, plot.check());
        Analysis.Findings findings = problem.analysis()
                .orElseThrow()
                .analyst()
                .analyse(file, settings, limits(settings, defaultLimits), terminal::note);
        Sheet table = findings.sheet();
        Map<String, Object> fields =
                Fields.of("problem", problem.name(), "columns", table.headers(), "rows", table.rows());
        fields.putAll(findings.fields());
        String remarks = findings.remarks().stream().map(Words::printable).collect(Collectors.joining("\n"));
        terminal.print(json, fields, findings.toText());
        if (output != null && OutputFiles.ending(output).equals(".json")) {
            OutputFiles.write(output, Terminal.json(fields));
        } else if (output != null) {
            ResultFiles.save(table, findings.remarks(), output);
        }
        plot.write(
                name + ": " + file.getFileName(),
                problem.description() + ".",
                Stream.concat(Stream.of(new Exhibit("table", "Summary", remarks, table)), findings.exhibits().stream())
                        .toList());
    }
}
