package dev.ballast.internal.experiments;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Algorithm;
import dev.ballast.internal.catalog.Answer;
import dev.ballast.internal.catalog.Case;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.catalog.Fields;
import dev.ballast.internal.catalog.Problem;
import dev.ballast.internal.catalog.Sheet;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One entrant on one instance.
 *
 * @param problem the problem
 * @param instance the instance
 * @param file the instance's file
 * @param entrant the algorithm and back end
 * @param facts the columns that are known before it runs
 */
record Run(Problem<?, ?> problem, Study.Instance instance, Path file, Study.Entrant entrant, RunRow facts) {
    /** The columns on which a stored row must agree with the config, to be kept beside new ones. */
    static final List<String> CONDITIONS = List.of("problem", "digest", "timeLimit", "threads", "seed");

    /** Lists a study's runs. Every instance is read now, so that a bad one stops the study before it starts. */
    static List<Run> plan(Study study, StudyFolder folder, Consumer<String> notes) {
        List<Run> runs = new ArrayList<>();
        Limits limits = study.limits();
        for (Study.Instance instance : study.instances()) {
            Path file = instance.source().apply(folder.root().resolve("instances"));
            Case<?, ?> opened = study.problem().open(file, instance.settings(), notes);
            RunRow facts = new RunRow(Map.of())
                    .with(Fields.of("instance", instance.name(), "variant", instance.variant(), "size", opened.size()))
                    .with(instance.traits().values())
                    .with(asColumns(opened.parameters()))
                    .with(Fields.of(
                            "problem", study.problem().name(),
                            "digest", digest(file),
                            "timeLimit", Answer.seconds(limits.time().orElseThrow()),
                            "threads", limits.threads(),
                            "seed", limits.seed()));
            for (Study.Entrant entrant : study.entrants()) {
                RunRow named = facts.with(Fields.of(
                        "algorithm",
                        entrant.algorithm(),
                        "backend",
                        entrant.backend().orElse("")));
                runs.add(new Run(study.problem(), instance, file, entrant, named));
            }
        }
        return runs;
    }

    /** Runs, and turns any failure into a row. */
    RunRow execute(Limits limits) {
        try {
            Backend backend = Catalog.backend(entrant.backend().orElse(Algorithm.DEFAULT_BACKEND));
            Result<?> result = problem.open(file, instance.settings(), note -> {})
                    .solve(entrant.algorithm(), backend, limits, ProgressListener.SILENT)
                    .result();
            return facts.with(Fields.of(
                            "status", result.status(),
                            "objective",
                                    result.objective()
                                            .map(value -> Sheet.text(value.toDecimal()))
                                            .orElse(""),
                            "bound",
                                    result.bound()
                                            .map(value -> Sheet.text(value.toDecimal()))
                                            .orElse(""),
                            "seconds", Answer.seconds(result.elapsed()),
                            "stoppedBy",
                                    result.stoppedBy().map(StopReason::toString).orElse("")))
                    .with(result.statistics().values());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return facts.with(Fields.of("status", RunRow.ERROR, "error", Words.printable(failure.toString())));
        }
    }

    /** A parameter that has the name of a result's column, such as the job shop's objective, must not take that column. */
    private static Map<String, Object> asColumns(Map<String, Object> parameters) {
        Map<String, Object> columns = new LinkedHashMap<>();
        parameters.forEach((name, value) -> columns.put(RunRow.LEADING.contains(name) ? name + "Option" : name, value));
        return columns;
    }

    private static String digest(Path file) {
        try {
            // The prefix keeps a spreadsheet from reading the digits as a number.
            return "sha256:"
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)), 0, 8);
        } catch (IOException failure) {
            throw new InputException(file, "it cannot be read: " + OutputFiles.cause(failure));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
