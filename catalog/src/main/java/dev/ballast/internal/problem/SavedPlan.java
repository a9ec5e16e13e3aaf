package dev.ballast.internal.problem;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.NameIndex;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.internal.time.Dates;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Json;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A sequence that {@code solve} has saved: as JSON, or as a table in CSV or in a workbook. */
public final class SavedPlan {
    private static final int MOST_ROWS = 1_000_000;
    private static final Column POSITION = Column.text("position", "pos").with(Column.Need.ADDED);

    private SavedPlan() {}

    /** Returns whether an option's value names such a file, rather than listing jobs. */
    public static boolean isNamedBy(String value) {
        return value.matches("(?is).*\\.(csv|xlsx|json)") && (!value.contains(",") || Files.exists(Path.of(value)));
    }

    public static boolean isTable(Path file) {
        return List.of(".csv", ".xlsx").contains(OutputFiles.ending(file));
    }

    /** Returns the jobs' names in order. A table that has been sorted by something else keeps its order through its positions. */
    public static List<String> sequence(Path file) {
        if (!isTable(file)) {
            try {
                return Claim.of(Json.read(file, Object.class)).get("solution").get("sequence").items().stream()
                        .map(Claim::text)
                        .toList();
            } catch (Rejection other) {
                throw new InputException(file, "this result holds no sequence: " + other.getMessage());
            }
        }
        Table table = table(file);
        return table.rows().stream()
                .sorted(Comparator.comparingDouble(
                        row -> table.has(POSITION) ? row.cell(POSITION).real() : 0))
                .map(row -> row.cell(Column.JOB).name())
                .toList();
    }

    /** Returns the first way in which a saved table differs from the one worked out anew, in the columns that both have. */
    public static Optional<String> difference(Path file, Sheet anew) {
        Table table = table(file);
        if (!table.has(POSITION)) {
            throw table.headerFault("this is not a plan that 'solve' has saved, as it has no column 'position'");
        }
        Map<String, List<String>> saved = table.reading(file).cells();
        List<String> names =
                table.rows().stream().map(row -> row.cell(Column.JOB).name()).toList();
        if (names.size() != anew.rows().size()) {
            return Optional.of("it has " + names.size() + " jobs, and the instance "
                    + anew.rows().size());
        }
        NameIndex rows = new NameIndex("job", names);
        for (List<Object> row : anew.rows()) {
            String job = row.get(anew.headers().indexOf("job")).toString();
            for (int column = 0; column < row.size(); column++) {
                List<String> cells = saved.get(anew.headers().get(column));
                if (cells != null && !isSame(cells.get(rows.of(job)), row.get(column))) {
                    return Optional.of("the " + anew.headers().get(column) + " of " + Words.quote(job) + " is "
                            + Words.quote(cells.get(rows.of(job))) + ", but should be "
                            + Words.quote(Sheet.text(row.get(column))));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSame(String saved, Object value) {
        if (value instanceof Moment moment) {
            return Arrays.stream(Dates.Order.values())
                    .flatMap(order -> Dates.parse(saved, order).stream())
                    .anyMatch(read -> read.earliest().equals(moment.earliest()));
        }
        boolean numbers = value instanceof Number && saved.matches("-?\\d{1,30}([.,]\\d{1,30})?");
        return numbers
                ? new BigDecimal(saved.replace(',', '.')).compareTo(new BigDecimal(Sheet.text(value))) == 0
                : Words.printable(saved).equals(Words.printable(Sheet.text(value)));
    }

    private static Table table(Path file) {
        return Table.read(file, List.of(Column.JOB, POSITION), MOST_ROWS, note -> {});
    }
}
