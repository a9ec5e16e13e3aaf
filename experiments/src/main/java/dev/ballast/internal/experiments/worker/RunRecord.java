package dev.ballast.internal.experiments.worker;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.Incumbents;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Referee;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Status;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Saves a run's result, re-checks it, and makes its row. */
final class RunRecord {
    private static final int MOST_STATISTICS = 50;
    private static final int LONGEST_CAUSE = 500;
    private static final Pattern STATISTIC = Pattern.compile("[A-Za-z]\\w{0,39}");
    // Columns that mean something to Ballast, even where a row leaves them empty.
    private static final List<String> RESERVED = List.of(
            "variant",
            "label",
            "options",
            "program",
            "stoppedBy",
            "estimate",
            "error",
            "check",
            "logFile",
            "solutionFile",
            "instanceDigest",
            "confidenceLow",
            "confidenceHigh",
            Problem.SENSE,
            Incumbents.COLUMN);

    private final Path folder;
    private final Run run;
    private final LoadedInstance<?, ?> instance;
    private final Incumbents incumbents = new Incumbents();

    RunRecord(Path folder, Run run, LoadedInstance<?, ?> instance) {
        this.folder = folder;
        this.run = run;
        this.instance = instance;
    }

    /** Returns a cause in a form that fits a cell. */
    static String brief(String cause) {
        return Words.printable(cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause);
    }

    Incumbents incumbents() {
        return incumbents;
    }

    RunRow of(ResultDocument document) {
        Claim saved = save(document.fields());
        return row(document, saved, check(saved))
                .with(document.result().statistics().values());
    }

    /** Judges the answer of an algorithm from outside, which took so long. */
    RunRow ofOutside(Claim answer, Duration elapsed) {
        Referee.Ruling ruling =
                new Referee<>(instance).judge(run.facts().algorithmLabel(), answer, run.limits(run.timeLimit()));
        recordClaimed(answer.get(Incumbents.COLUMN));
        Result<?> result = ruling.document().result();
        Map<String, Object> statistics = new LinkedHashMap<>(result.statistics().values());
        ruling.claimed().entrySet().stream()
                .filter(statistic -> STATISTIC.matcher(statistic.getKey()).matches())
                .limit(MOST_STATISTICS)
                .forEach(statistic -> statistics.putIfAbsent(
                        isTaken(statistic.getKey()) ? statistic.getKey() + "Statistic" : statistic.getKey(),
                        statistic.getValue()));
        Map<String, @Nullable Object> fields = ruling.document().fields();
        fields.put("seconds", ResultDocument.seconds(elapsed));
        fields.put("statistics", statistics);
        Claim saved = save(fields);
        // A claim of infeasibility comes with nothing to check. Only another run can refute it.
        String check = ruling.complaint()
                .map(RunRecord::failed)
                .orElseGet(() -> result.status() == Status.INFEASIBLE ? "partial" : check(saved));
        return row(ruling.document(), saved, check).with(statistics);
    }

    private boolean isTaken(String column) {
        return RESERVED.contains(column)
                || RunRow.LEADING.contains(column)
                || run.facts().cells().containsKey(column)
                || Host.columns().containsKey(column)
                || instance.problem().options().stream()
                        .anyMatch(option -> option.name().equals(column));
    }

    private void recordClaimed(Claim steps) {
        if (steps.isPresent()) {
            steps.items().stream()
                    .map(step -> new Incumbents.Step(
                            Math.max(0, step.get("seconds").number().doubleValue()),
                            step.get("objective").number().doubleValue()))
                    .filter(step -> Double.isFinite(step.objective()))
                    .sorted(Comparator.comparingDouble(Incumbents.Step::seconds))
                    .forEachOrdered(step -> incumbents.add(step.seconds(), step.objective()));
        }
    }

    private String fileName() {
        return "solutions/" + run.facts().fileName() + ".json";
    }

    private Claim save(Map<String, @Nullable Object> fields) {
        String json = Json.write(fields);
        OutputFiles.write(folder.resolve(fileName()), json);
        return Claim.of(Json.parse(json, Object.class));
    }

    private String check(Claim saved) {
        Audit audit = instance.verify(saved);
        return audit.rejection().map(RunRecord::failed).orElse(audit.isPartial() ? "partial" : "passed");
    }

    private static String failed(String reason) {
        return "failed: " + brief(reason);
    }

    private RunRow row(ResultDocument document, Claim saved, String check) {
        Result<?> result = document.result();
        BigDecimal seconds = saved.get("seconds").number();
        Sense sense = instance.problem().recordedSense(run.facts().text(Problem.SENSE));
        return run.facts()
                .with(Fields.of(
                        "status",
                        result.status(),
                        "objective",
                        text(result.objective()),
                        "bound",
                        text(result.bound()),
                        "seconds",
                        seconds,
                        "stoppedBy",
                        document.stoppedBy().orElse(""),
                        "estimate",
                        result.isEstimate() ? "true" : "",
                        "check",
                        check,
                        "solutionFile",
                        fileName(),
                        "instanceDigest",
                        RunRow.digestCell(saved.get("instanceDigest").text()),
                        Incumbents.COLUMN,
                        result.objective()
                                .map(value -> incumbents.spelled(
                                        new Incumbents.Step(seconds.doubleValue(), value.doubleValue()), sense))
                                .orElse("")));
    }

    private static String text(Optional<Rational> value) {
        return value.map(known -> Sheet.text(known.toDecimal())).orElse("");
    }
}
