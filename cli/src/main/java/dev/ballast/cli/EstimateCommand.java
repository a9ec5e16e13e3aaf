package dev.ballast.cli;

import dev.ballast.data.internal.history.History;
import dev.ballast.internal.problem.Analysis;
import dev.ballast.internal.problem.EstimateView;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import dev.ballast.internal.problem.SizedBudget;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ballast estimate}. */
@Command(
        name = "estimate",
        description = "Propose deviations and a budget from the planned and actual durations of finished jobs.",
        footer = "%nColumns: planned, actual; and if you like category, date.")
final class EstimateCommand implements Runnable {
    private static final int USUAL_JOBS = 20;
    private static final Option<Integer> JOBS =
            Option.whole("jobs", "How many jobs a plan has (default " + USUAL_JOBS + ").", 1, 100_000);

    private final Terminal terminal;
    private final DeclaredOptions options = new DeclaredOptions();

    @Parameters(index = "0", paramLabel = "HISTORY", description = "The finished jobs, as CSV or a workbook.")
    private Path file = Path.of("");

    @CommandLine.Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    EstimateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        ReadingOptions.with(ReadingOptions.TABLE, SizedBudget.CONFIDENCE, JOBS, ReadingOptions.DATES)
                .forEach(option -> options.declare(line.getCommandSpec(), option, false));
        line.getCommandSpec().usageMessage().abbreviateSynopsis(true);
        return line;
    }

    @Override
    public void run() {
        Settings settings = options.given();
        Analysis.Findings findings = EstimateView.of(
                History.read(file, ReadingOptions.in(settings), terminal::note),
                SizedBudget.confidence(settings),
                settings.get(JOBS).orElse(USUAL_JOBS));
        terminal.print(json, findings.fields(), findings.toText());
    }
}
