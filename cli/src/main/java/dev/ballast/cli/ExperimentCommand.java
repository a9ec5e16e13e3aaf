package dev.ballast.cli;

import dev.ballast.internal.catalog.Answer;
import dev.ballast.internal.catalog.Fields;
import dev.ballast.internal.catalog.Option;
import dev.ballast.internal.experiments.Study;
import dev.ballast.internal.experiments.StudyFolder;
import dev.ballast.internal.experiments.StudyRunner;
import dev.ballast.internal.experiments.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ballast experiment run} and {@code ballast experiment report}. */
@Command(name = "experiment", description = "Run a study that compares algorithms, or report on one.")
final class ExperimentCommand {
    private static final Option<Integer> WORKERS = Option.whole("workers", "", 1, 1024);

    private final Terminal terminal;

    private ExperimentCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine commandLine(Terminal terminal) {
        return new CommandLine(new ExperimentCommand(terminal));
    }

    @Command(name = "run", description = "Do the runs of a config that the folder lacks, and write the report.")
    int run(
            @Parameters(paramLabel = "CONFIG", description = "The study, in YAML.") Path config,
            @CommandLine.Option(
                            names = "--output",
                            required = true,
                            paramLabel = "FOLDER",
                            description = "Where the results go.")
                    Path output,
            @CommandLine.Option(
                            names = "--workers",
                            defaultValue = "1",
                            paramLabel = "N",
                            description = "Runs at a time (default 1).")
                    String workers,
            @CommandLine.Option(names = "--json", description = "Print one JSON object.") boolean json) {
        int count = WORKERS.parse(workers);
        Study study = Study.read(config, terminal::note);
        StudyFolder folder = new StudyFolder(output);
        int undone;
        try (StudyProgress progress = new StudyProgress(terminal)) {
            undone = new StudyRunner(study, folder, terminal.interrupt(), progress).run(count);
        }
        if (undone > 0) {
            terminal.note(
                    "interrupted with " + undone + " of " + study.runs() + " runs to go; the same command resumes");
        }
        return Files.exists(folder.resultsFile()) ? report(output, json) : Main.FAULT;
    }

    @Command(name = "report", description = "Write the report of a folder again, from its results.csv.")
    int report(
            @Parameters(paramLabel = "FOLDER", description = "The output of 'experiment run'.") Path output,
            @CommandLine.Option(names = "--json", description = "Print one JSON object.") boolean json) {
        StudyFolder folder = new StudyFolder(output);
        Report report = Report.write(folder, terminal::note);
        terminal.print(
                json,
                Fields.of(
                        "formatVersion", Answer.FORMAT_VERSION,
                        "runs", report.runs(),
                        "results", folder.resultsFile().toString(),
                        "report", report.page().toString(),
                        "faults", report.faults()),
                report.summary().toText() + "\n\nresults  " + folder.resultsFile() + "\nreport   " + report.page());
        report.faults().forEach(terminal::error);
        return report.faults().isEmpty() ? 0 : Main.FAULT;
    }
}
