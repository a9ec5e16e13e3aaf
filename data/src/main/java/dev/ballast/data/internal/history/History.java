package dev.ballast.data.internal.history;

import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.DateCells;
import dev.ballast.data.internal.table.Faults;
import dev.ballast.data.internal.table.OptionLists;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.internal.time.Dates;
import dev.ballast.data.internal.time.TimeOptions;
import dev.ballast.data.sheet.SheetOptions;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finished jobs, from the earliest on.
 *
 * @param file where they came from
 * @param jobs those that have a planned and an actual duration
 * @param isDated whether dates gave their order; otherwise it is the file's
 */
public record History(Path file, List<History.Job> jobs, boolean isDated) {
    /** One finished job. Its category is empty if it has none. */
    public record Job(String category, double planned, double actual) {}

    private static final int MOST_JOBS = 1_000_000;
    private static final Column PLANNED = Column.of(
                    Column.Kind.DURATION,
                    "planned",
                    "plan plannedduration plannedtime plannedhours hoursplanned estimate estimated estimatedhours hoursestimate hoursestimated nominal")
            .orElse("duration")
            .with(Column.Need.ADDED);
    private static final Column ACTUAL = Column.of(
                    Column.Kind.DURATION,
                    "actual",
                    "actuals actualduration actualtime actualhours hoursactual spent timespent")
            .with(Column.Need.ADDED);
    private static final Column CATEGORY = Column.CATEGORY.with(Column.Need.ADDED);
    private static final Column DATE = Column.text(
                    "date", "completed completedon completiondate finished finishedon finishdate enddate doneon")
            .with(Column.Need.ADDED);

    public static History read(Path file, SheetOptions options, Consumer<String> notes) {
        List<Column> required = List.of(PLANNED.with(Column.Need.REQUIRED), ACTUAL.with(Column.Need.REQUIRED));
        Table table = Table.read(
                SheetFile.open(file, options, required, notes), List.of(PLANNED, ACTUAL, CATEGORY, DATE), MOST_JOBS);
        Faults faults = new Faults();
        Stream.of(PLANNED, ACTUAL)
                .filter(column -> !table.has(column))
                .forEach(column -> faults.add(table.headerFault("the column '" + column.name()
                        + "' is missing; if it has another title, give --map TITLE=" + column.name())));
        faults.raise();
        List<Row> rows = new ArrayList<>(table.rows());
        rows.removeIf(
                row -> row.cell(ACTUAL).isEmpty() || row.durationOrZero(PLANNED).signum() == 0);
        if (rows.size() < table.rows().size()) {
            notes.accept(file + ": " + (table.rows().size() - rows.size())
                    + " rows lack a planned or an actual duration, and are left out");
        }
        if (table.has(DATE)) {
            sortByDate(
                    rows, TimeOptions.of(table.reading(file).options().values()).order(), faults);
        }
        return new History(
                file,
                rows.stream()
                        .map(row -> new Job(
                                row.cell(CATEGORY).text(),
                                row.cell(PLANNED).real(),
                                row.cell(ACTUAL).real()))
                        .toList(),
                table.has(DATE));
    }

    private static void sortByDate(List<Row> rows, Optional<Dates.Order> given, Faults faults) {
        Dates.Order order = given.orElseGet(
                () -> DateCells.orderOf(rows.stream().map(row -> row.cell(DATE)).toList(), faults));
        Map<Row, LocalDateTime> dates = new HashMap<>();
        for (Row row : rows) {
            Cell cell = row.cell(DATE);
            Dates.parse(cell.text(), order)
                    .ifPresentOrElse(
                            moment -> dates.put(row, moment.earliest()),
                            () -> faults.add(cell.fault(
                                    "is not a date; write it like 2027-01-04, or take the rows in their order with "
                                            + OptionLists.ignoring(cell.label()))));
        }
        faults.raise();
        rows.sort(Comparator.comparing(dates::get));
    }
}
