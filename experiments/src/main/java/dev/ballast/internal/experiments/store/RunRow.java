package dev.ballast.internal.experiments.store;

import dev.ballast.data.internal.Digests;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.problem.ReportPlan;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line of {@code results.csv}.
 *
 * @param cells the text in each column that is not empty
 */
public record RunRow(Map<String, String> cells) implements ReportPlan.Numbers {
    public static final RunRow EMPTY = new RunRow(Map.of());

    /** The columns that every results table starts with. */
    public static final List<String> LEADING =
            List.of("instance", "algorithm", "backend", "status", "objective", "bound", "seconds");

    public static final String ERROR = "error";
    public static final String VIRTUAL_BEST = "virtual best";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    public String text(String column) {
        return cells.getOrDefault(column, "");
    }

    public Optional<BigDecimal> decimal(String column) {
        return Optional.of(text(column))
                .filter(text -> NUMBER.matcher(text).matches())
                .map(BigDecimal::new);
    }

    /** Returns a cell as a number if it is one. A name such as 007 is text, whatever it looks like. */
    public Object cell(String column) {
        return decimal(column)
                .filter(number -> number.toPlainString().equals(text(column)))
                .<Object>map(number -> number)
                .orElse(text(column));
    }

    @Override
    public double get(String column) {
        return decimal(column).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }

    /** Returns the instance's name with its options, if it has any. */
    public String instance() {
        return text("variant").isEmpty() ? text("instance") : text("instance") + " (" + text("variant") + ")";
    }

    /** Returns the algorithm's label, or else its name. */
    public String algorithmLabel() {
        return text("label").isEmpty() ? text("algorithm") : text("label");
    }

    /** Returns that label with its back end, if it has one. */
    public String solver() {
        return solver(algorithmLabel(), text("backend"));
    }

    public static String solver(String algorithmLabel, String backend) {
        return backend.isEmpty() ? algorithmLabel : algorithmLabel + "/" + backend;
    }

    public boolean isSolved() {
        return text("status").equals("optimal") || text("status").equals("infeasible");
    }

    public boolean isError() {
        return text("status").equals(ERROR);
    }

    public boolean failedItsCheck() {
        return text("check").startsWith("failed");
    }

    public List<String> key() {
        return List.of(text("instance"), text("variant"), algorithmLabel(), text("backend"), text("seed"));
    }

    /** Returns the keys of the runs that need not be done again. */
    public static Set<List<String>> doneAmong(List<RunRow> rows) {
        return rows.stream().filter(row -> !row.isError()).map(RunRow::key).collect(Collectors.toSet());
    }

    /** Returns a name for the run's own files, which is safe on every system and in every shell. */
    public String fileName() {
        return safe(text("instance")) + "-" + safe(solver()) + "-" + Digests.brief(CsvText.line(key()));
    }

    /** Adds values, keeping the columns that are already filled. */
    public RunRow with(Map<String, ?> values) {
        Map<String, String> more = new LinkedHashMap<>(cells);
        values.forEach((column, value) -> {
            if (!Sheet.text(value).isEmpty()) {
                more.putIfAbsent(column, Sheet.text(value));
            }
        });
        return new RunRow(more);
    }

    /** Sets values, and empties the columns whose value is empty. */
    public RunRow replacing(Map<String, ?> values) {
        Map<String, String> changed = new LinkedHashMap<>(cells);
        values.forEach((column, value) ->
                changed.compute(column, (name, old) -> Sheet.text(value).isEmpty() ? null : Sheet.text(value)));
        return new RunRow(changed);
    }

    /** Returns the column of an option. One with the name of a result's column, such as the job shop's objective, must not take that. */
    public static String columnOf(String option) {
        return LEADING.contains(option) ? option + "Option" : option;
    }

    /** Returns the cell that records a digest. The prefix keeps a spreadsheet from reading the digits as a number. */
    public static String digestCell(String digest) {
        return "sha256:" + digest;
    }

    /** Returns a name that is safe as a file's, and as distinct as the one given. */
    public static String slug(String name) {
        String plain = name.replace('/', '-');
        return plain.matches("[a-z0-9]{1,30}(-[a-z0-9]{1,30})?") && !name.contains("-")
                ? plain
                : safe(plain) + "-" + Digests.brief(name);
    }

    public static String safe(String name) {
        return name.substring(0, Math.min(name.length(), 60)).replaceAll("^[.-]|[^A-Za-z0-9_.-]", "_");
    }
}
