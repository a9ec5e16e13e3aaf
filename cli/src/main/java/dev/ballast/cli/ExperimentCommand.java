package dev.ballast.cli;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.Comparison;
import dev.ballast.internal.experiments.StudyRunner;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.plan.MissingRuns;
import dev.ballast.internal.experiments.report.Report;
import dev.ballast.internal.experiments.slurm.ArrayShape;
import dev.ballast.internal.experiments.slurm.Submission;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ballast experiment run}, {@code submit}, {@code report} and {@code compare}. */
@Command(name = "experiment", description = "Run a study that compares algorithms, or report on one.")
final class ExperimentCommand {
    private static final Option<Integer> WORKERS = Option.whole("workers", "", 1, 1024);
    private static final Option<Integer> TASKS = Option.whole("tasks", "", 1, 1_000_000);

    private static final int MOST_FAULTS_PRINTED = 50;

    private final Terminal terminal;

    ExperimentCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** What {@code run} and {@code submit} share. */
    static final class Request {
        @Parameters(index = "0", paramLabel = "CONFIG", description = "The study, in YAML.")
        private Path config = Path.of("");

        @CommandLine.Option(
                names = "--output",
                paramLabel = "FOLDER",
                description = "Where the results go. Required, except for a dry run.")
        private @Nullable Path output;

        @CommandLine.Option(
                names = "--workers",
                paramLabel = "N",
                description = "Runs at a time (default: 1 here, and no limit on Slurm).")
        private @Nullable String workers;

        @CommandLine.Option(
                names = "--dry-run",
                description =
                        "Only check the config, and print the number of runs and the longest that they could take.")
        private boolean dryRun;

        @CommandLine.Option(
                names = "--redo",
                description = "Do again the runs that another build, or another version of your program, has done.")
        private boolean redo;

        @CommandLine.Option(names = "--json", description = "Print one JSON object.")
        private boolean json;

        Optional<Integer> workers() {
            return Optional.ofNullable(workers).map(WORKERS::parse);
        }

        StudyFolder folder() {
            if (output == null) {
                throw new InputException("--output is missing; name a folder for the results");
            }
            return new StudyFolder(output);
        }
    }

    @Command(name = "run", description = "Do the runs of a config that the folder lacks, and write the report.")
    int run(@Mixin Request request) {
        int workers = request.workers().orElse(1);
        Study study = Study.read(request.config, terminal::note);
        if (request.dryRun) {
            StudyRunner.crowding(study, workers).ifPresent(terminal::note);
            new Forecast(study, missing(study, request), workers).print(terminal, request.json);
            return 0;
        }
        StudyFolder folder = request.folder();
        int undone;
        try (StudyProgress progress = new StudyProgress(terminal)) {
            undone = new StudyRunner(study, folder, terminal.interrupt(), progress).run(workers, request.redo);
        }
        if (undone == 0) {
            return report(folder.root(), request.json);
        }
        if (!folder.rows().isEmpty()) {
            report(folder.root(), request.json);
        }
        terminal.note("interrupted with " + undone + " of " + study.runs() + " runs to go; the same command resumes");
        return Main.INTERRUPTED;
    }

    @Command(name = "submit", description = "Submit the runs that the folder lacks to Slurm, as one job array.")
    int submit(
            @Mixin Request request,
            @CommandLine.Option(
                            names = "--tasks",
                            defaultValue = "10000",
                            paramLabel = "N",
                            description = "The most tasks in the array (default: what Slurm allows, up to 10000).")
                    String tasks,
            @Parameters(index = "1..*", paramLabel = "SBATCH_OPTION", description = "After --, options for sbatch.")
                    @Nullable
                    List<String> options) {
        Study study = Study.read(request.config, terminal::note);
        List<String> passed = options == null ? List.of() : options;
        if (request.dryRun) {
            int missing = missing(study, request);
            Forecast forecast = new Forecast(study, missing, request.workers().orElse(1));
            (missing == 0
                            ? forecast
                            : forecast.on(ArrayShape.of(missing, study.timeLimit(), TASKS.parse(tasks), passed)))
                    .print(terminal, request.json);
            return 0;
        }
        Submission sent = Submission.of(
                study, request.folder(), TASKS.parse(tasks), request.workers(), request.redo, passed, terminal::note);
        Map<String, Object> fields = Fields.of(
                "runs",
                sent.runs(),
                "tasks",
                sent.shape().tasks(),
                "taskMinutes",
                sent.shape().minutes());
        sent.job().ifPresent(job -> fields.put("job", job));
        terminal.print(
                request.json,
                fields,
                sent.job()
                        .map(job -> "Submitted " + sent.runs() + " runs as the "
                                + sent.shape().tasks() + " tasks of job " + job + ", each asking for "
                                + sent.shape().minutes()
                                + " minutes. 'ballast experiment report' merges those that have finished.")
                        .orElse(
                                sent.runs() == 0
                                        ? "The folder has all the runs already."
                                        : "sbatch accepted the options, but named no job."));
        return 0;
    }

    @Command(name = "report", description = "Merge the runs that have finished, and write the folder's report again.")
    int report(
            @Parameters(paramLabel = "FOLDER", description = "The output of 'experiment run' or 'submit'.") Path output,
            @CommandLine.Option(names = "--json", description = "Print one JSON object.") boolean json) {
        StudyFolder folder = new StudyFolder(output);
        Report report = Report.write(folder, terminal::note);
        report.cautions().forEach(terminal::note);
        if (folder.hasPending()) {
            terminal.note(
                    folder.resultsFile()
                            + " lacks the latest runs, as it is in use; the report has them, and 'experiment report' merges them later");
        }
        terminal.print(
                json,
                Fields.of(
                        "runs",
                        report.runs(),
                        "missing",
                        report.missing(),
                        "results",
                        folder.resultsFile().toString(),
                        "report",
                        report.page().toString(),
                        "findings",
                        report.findings(),
                        "cautions",
                        report.cautions(),
                        "faults",
                        report.faults()),
                text(report, folder));
        report.faults().stream().limit(MOST_FAULTS_PRINTED).forEach(terminal::error);
        if (report.faults().size() > MOST_FAULTS_PRINTED) {
            terminal.error("and " + (report.faults().size() - MOST_FAULTS_PRINTED) + " more, which the report lists");
        }
        return report.faults().isEmpty() ? 0 : Main.FAULT;
    }

    @Command(
            name = "compare",
            description = "Write one report over several studies, on the instances that they all have.")
    int compare(
            @Parameters(
                            arity = "2..*",
                            paramLabel = "FOLDER",
                            description = "The studies, such as those of two builds.")
                    List<Path> folders,
            @CommandLine.Option(
                            names = "--output",
                            required = true,
                            paramLabel = "FOLDER",
                            description = "Where the comparison goes.")
                    Path output,
            @CommandLine.Option(names = "--json", description = "Print one JSON object.") boolean json) {
        Comparison.write(folders, new StudyFolder(output));
        return report(output, json);
    }

    private int missing(Study study, Request request) {
        return MissingRuns.count(
                study, Optional.ofNullable(request.output).map(StudyFolder::new), request.redo, terminal::note);
    }

    /** The findings come last, where the eye rests. */
    private static String text(Report report, StudyFolder folder) {
        Sheet ranking = report.ranking();
        int columns = ranking.headers().size() - 1;
        return new Sheet(
                                ranking.headers().subList(0, columns),
                                ranking.rows().stream()
                                        .map(row -> row.subList(0, columns))
                                        .toList())
                        .toText()
                + "\n\n"
                + (report.missing() > 0 ? "missing  " + report.missing() + " runs\n" : "") + "results  "
                + folder.resultsFile() + "\nreport   " + report.page() + "\n\n"
                + report.findings().stream().map(Words::printable).collect(Collectors.joining("\n"));
    }
}
