package dev.ballast.internal.experiments;

import dev.ballast.internal.catalog.ReportPlan;
import dev.ballast.internal.catalog.Sheet;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One line of {@code results.csv}.
 *
 * @param cells the text in each column that is not empty
 */
public record RunRow(Map<String, String> cells) implements ReportPlan.Numbers {
    /** The columns that every results table starts with. */
    static final List<String> LEADING =
            List.of("instance", "algorithm", "backend", "status", "objective", "bound", "seconds");

    static final String ERROR = "error";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    public String text(String column) {
        return cells.getOrDefault(column, "");
    }

    public Optional<BigDecimal> decimal(String column) {
        return Optional.of(text(column))
                .filter(text -> NUMBER.matcher(text).matches())
                .map(BigDecimal::new);
    }

    @Override
    public double get(String column) {
        return decimal(column).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }

    /** Returns the instance's name with its options, if it has any. */
    public String instance() {
        return text("variant").isEmpty() ? text("instance") : text("instance") + " (" + text("variant") + ")";
    }

    /** Returns the algorithm's name with its back end, if it has one. */
    public String solver() {
        return text("backend").isEmpty() ? text("algorithm") : text("algorithm") + "/" + text("backend");
    }

    public boolean isSolved() {
        return text("status").equals("optimal") || text("status").equals("infeasible");
    }

    public boolean isError() {
        return text("status").equals(ERROR);
    }

    List<String> key() {
        return List.of(text("instance"), text("variant"), text("algorithm"), text("backend"));
    }

    /** Adds values, keeping the columns that are already filled. */
    RunRow with(Map<String, ?> values) {
        Map<String, String> more = new LinkedHashMap<>(cells);
        values.forEach((column, value) -> {
            if (!Sheet.text(value).isEmpty()) {
                more.putIfAbsent(column, Sheet.text(value));
            }
        });
        return new RunRow(more);
    }
}
