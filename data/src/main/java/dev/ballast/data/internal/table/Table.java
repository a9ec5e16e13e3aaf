package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.time.TimeOptions;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sheet as people save it: any usual delimiter, a title above the header, columns in any order, empty rows, dates and units.
 * Reading it picks the rows to plan, rewrites their times as plain numbers, and reports all its faults at once.
 */
public final class Table {
    /** What a reader makes of the columns that it does not know. */
    private enum Own {
        NONE,
        TIMES,
        COUNTS
    }

    private static final int MOST_ROWS_TO_PICK_FROM = 1 << 20;

    private final Path file;
    private final Consumer<String> notes;
    private final Faults faults = new Faults();
    private final Header header;
    private final BudgetLine budget;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> finished = new ArrayList<>();
    private final char delimiter;
    private final SheetOptions given;
    private SheetOptions options;
    private List<Integer> own = List.of();
    private Own ownKind = Own.NONE;
    private Map<Integer, List<String>> dates = Map.of();
    private Optional<Row> running = Optional.empty();

    private Table(SheetFile sheet, List<Column> columns, int mostRows) {
        this.file = sheet.text().path();
        this.notes = sheet.notes();
        this.given = sheet.given();
        this.options = OptionLines.inForce(sheet.text(), sheet.given(), notes);
        this.budget = new BudgetLine(file);
        Map<String, String> meanings = OptionLists.meanings(options);
        Records records = Records.locate(sheet.text(), columns, meanings.keySet());
        List<Records.Line> lines = records.read(
                options.values().containsKey("where") ? Math.max(mostRows, MOST_ROWS_TO_PICK_FROM) : mostRows);
        this.delimiter = records.delimiter();
        this.header = new Header(file, lines, columns, meanings, faults);
        List<String> above = records.above();
        IntStream.range(0, above.size())
                .forEach(index -> faults.attempt(() -> budget.consider(index + 1L, above.get(index))));
        lines.subList(1, lines.size()).forEach(line -> faults.attempt(() -> add(line)));
        requireRows(Integer.MAX_VALUE);
    }

    /** Reads a table with at least one row. Unknown columns are ignored with a note. */
    public static Table read(SheetFile sheet, List<Column> columns, int mostRows) {
        return new Table(sheet, columns, mostRows).prepared(mostRows);
    }

    /** Reads a table that takes no options. */
    public static Table read(Path file, List<Column> columns, int mostRows, Consumer<String> notes) {
        return read(SheetFile.open(file, SheetOptions.none(), columns, notes), columns, mostRows);
    }

    /** Reads a table whose unknown columns are the user's own: times, under titles of their choice. One with no number in it is ignored. */
    public static Table readWithOwnTimes(SheetFile sheet, List<Column> columns, int mostRows) {
        return new Table(sheet, columns, mostRows).withOwn(Own.TIMES, Set.of()).prepared(mostRows);
    }

    /** Reads a table whose own columns hold counts. Those declared elsewhere are its own whatever they hold, and whatever else their titles could mean. */
    public static Table readWithOwnCounts(SheetFile sheet, List<Column> columns, Set<String> declared, int mostRows) {
        List<Column> known = columns.stream()
                .filter(column -> column.need() == Column.Need.REQUIRED
                        || column.need() == Column.Need.OPTIONAL
                        || declared.stream().noneMatch(column::matches))
                .toList();
        return new Table(sheet, known, mostRows).withOwn(Own.COUNTS, declared).prepared(mostRows);
    }

    public List<String> ownTitles() {
        return own.stream()
                .map(index -> CsvText.unguard(header.titles().get(index)))
                .toList();
    }

    /** Returns a row's cells in the user's own columns. */
    public List<Cell> ownCells(Row row) {
        return own.stream().map(row::cell).toList();
    }

    /** Returns the cells that are not empty, of each titled column that is neither read, nor the user's own, nor mapped to be ignored. */
    public Map<String, List<Cell>> ignoredColumns() {
        Map<String, List<Cell>> columns = new LinkedHashMap<>();
        ignored()
                .filter(index -> !header.isDismissed(index))
                .forEach(index -> columns.put(header.titles().get(index), column(index)));
        return columns;
    }

    public boolean has(Column column) {
        return header.has(column);
    }

    public InputException headerFault(String message) {
        return header.fault(message);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Returns the rows that are left out as done. Their cells are as they were typed. */
    public List<Row> finished() {
        return finished;
    }

    /** Returns the row of the job that is under way, for a reader that knows {@link Column#REMAINING}. */
    public Optional<Row> running() {
        return running;
    }

    /** Gives an instance the budget of the line {@code # budget: N}, if there is one. */
    public <I> I withBudget(I instance, IntFunction<I> budgeted) {
        return budget.budget().isPresent() ? budgeted.apply(budget.budget().getAsInt()) : instance;
    }

    /** Joins an instance to what was read as what. */
    public <I> Reading<I> reading(I instance) {
        Map<String, String> meanings = new LinkedHashMap<>();
        Map<String, List<String>> cells = new LinkedHashMap<>();
        for (int index = 0; index < header.titles().size(); index++) {
            int place = index;
            Optional<Column> column = header.known().stream()
                    .filter(known -> header.indexOf(known) == place)
                    .findFirst();
            String title = CsvText.unguard(header.label(index, "column " + (index + 1)));
            title = meanings.containsKey(title) ? title + " (column " + (index + 1) + ")" : title;
            if (own.contains(index)) {
                meanings.put(title, ownKind == Own.TIMES ? "machine" : "resource");
            } else if (column.isPresent()
                    || !header.titles().get(index).isEmpty()
                    || !column(index).isEmpty()) {
                meanings.put(title, column.map(Column::name).orElse(Reading.IGNORED));
                if (dates.containsKey(index)) {
                    cells.put(title, dates.get(index));
                } else if (column.map(Column::isText).orElse(true)) {
                    cells.put(
                            title,
                            rows.stream()
                                    .map(row -> CsvText.unguard(row.text(place)))
                                    .toList());
                }
            }
        }
        return Reading.of(instance, options, meanings, cells);
    }

    private Table withOwn(Own kind, Set<String> declared) {
        List<Integer> descriptive = header.othersLike(header.known());
        ownKind = kind;
        own = header.others().stream()
                .filter(index -> !header.isDismissed(index))
                .filter(index ->
                        declared.contains(CsvText.unguard(header.titles().get(index)))
                                || (!descriptive.contains(index) && holdsNumbers(index)))
                .toList();
        return this;
    }

    private Table prepared(int mostRows) {
        DerivedCells.dismissUnused(header, rows);
        List<TimeColumn> times = TimeColumn.of(header, ownKind == Own.TIMES ? own : List.of(), rows);
        requireRows(Integer.MAX_VALUE);
        faults.attempt(() -> Selection.where(header, rows, OptionLists.conditions(options)));
        faults.attempt(() -> finished.addAll(Selection.dropFinished(header, rows, notes)));
        requireRows(mostRows);
        InputWarnings doubts = new InputWarnings(rows, notes);
        for (Column column : header.known()) {
            if (column.need() == Column.Need.REQUIRED && column.isText()) {
                faults.attempt(() -> doubts.sumsIn(column));
            } else if (column.need() == Column.Need.UNIFORM) {
                header.othersLike(List.of(column))
                        .forEach(index -> faults.attempt(() -> Selection.requireUniform(rows, index)));
            }
        }
        List<Integer> numeric = Stream.concat(
                        header.placed().stream()
                                .filter(column -> !column.isText())
                                .map(header::indexOf),
                        own.stream())
                .toList();
        faults.attempt(() ->
                DecimalMarks.check(rows.stream().flatMap(row -> numeric.stream().map(row::cell)), delimiter));
        faults.attempt(() -> rewriteTimes(times));
        header.placed().stream().filter(Column::isTime).forEach(doubts::datesIn);
        CellChecks.run(header, rows, faults);
        faults.raise();
        tellOfIgnoredColumns();
        return this;
    }

    /** A sheet of plain numbers may have a comment on when it starts, and no need of a calendar. */
    private TimeOptions timeOptions(List<TimeColumn> times) {
        TimeOptions time = TimeOptions.of(options.values());
        if (time.startDate().isEmpty()
                || time.calendar().isPresent()
                || given.values().containsKey("start")
                || !times.stream()
                        .allMatch(column -> column(column.index()).stream().allMatch(Cell::isNumber))) {
            return time;
        }
        notes.accept(file + ": the line '# start' is read as a comment; for a plan with dates, also give "
                + TimeOptions.EXAMPLE_HOURS);
        options = options.without("start");
        return TimeOptions.of(options.values());
    }

    private void rewriteTimes(List<TimeColumn> times) {
        TimeOptions time = timeOptions(times);
        TimeConversion conversion = new TimeConversion(header, times, rows, time, faults, notes);
        conversion.run();
        dates = conversion.datesRead();
        conversion.unit().ifPresent(unit -> options = options.with("unit", unit.symbol()));
        DerivedCells derived = new DerivedCells(header, rows, faults);
        if (header.known().contains(Column.DEVIATION)) {
            derived.deviations(times.stream().anyMatch(TimeColumn::isInPercent), OptionLists.deviations(options));
        }
        if (header.known().contains(Column.PRIORITY)) {
            derived.weights(OptionLists.priorities(options));
        }
        if (time.startTime().isPresent() || time.startDate().isPresent()) {
            derived.releases(time.startTime().orElse(BigDecimal.ZERO));
        }
        if (time.startTime().isPresent()
                && header.placed().stream().noneMatch(column -> column.kind() == Column.Kind.OPENING)) {
            notes.accept(file + ": this problem has no release dates, so a start that is a number changes nothing");
        }
        running = derived.running(time.startTime().orElse(BigDecimal.ZERO));
    }

    private void requireRows(int most) {
        if (rows.isEmpty() || rows.size() > most) {
            faults.raise();
            throw header.fault(
                    rows.isEmpty()
                            ? "there are no rows below the header"
                            : "the table has more rows than the limit of " + most);
        }
    }

    private Stream<Integer> ignored() {
        return header.others().stream().filter(index -> !own.contains(index));
    }

    private void tellOfIgnoredColumns() {
        List<String> titles = header.titles();
        ignored()
                .filter(index -> !header.isDismissed(index))
                .map(titles::get)
                .distinct()
                .forEach(title -> notes.accept(file + ": the column " + Words.quote(title) + " is ignored"));
        IntStream.range(0, titles.size())
                .filter(index -> titles.get(index).isEmpty()
                        && !column(index).isEmpty()
                        && header.placed().stream().noneMatch(column -> header.indexOf(column) == index))
                .forEach(index -> notes.accept(file + ": column " + (index + 1) + " has no title, so it is ignored"));
    }

    private boolean holdsNumbers(int index) {
        return !header.titles().get(index).equals("#")
                && column(index).stream().anyMatch(cell -> cell.text().matches("[-+.,]*\\d.*") || cell.isSheetError());
    }

    /** Returns a column's cells that are not empty. */
    private List<Cell> column(int index) {
        return rows.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private void add(Records.Line line) {
        List<String> cells = line.cells();
        // A job may be called #12, so a comment is known by standing alone or by the space after its mark.
        if (cells.get(0).startsWith("#") && (cells.size() == 1 || isProse(cells))) {
            budget.consider(line.number(), String.join(",", cells));
        } else if (cells.size() > header.titles().size()) {
            throw new InputException(
                    file,
                    line.number(),
                    "the row has " + cells.size() + " cells but the header has "
                            + header.titles().size()
                            + "; quote any cell that holds the delimiter, such as a decimal comma");
        } else {
            InputWarnings.refuseTotal(new Cell(file, line.number(), "the row", cells.get(0)));
            rows.add(new Row(header, line));
        }
    }

    private static boolean isProse(List<String> cells) {
        return cells.get(0).startsWith("# ") && cells.stream().skip(1).noneMatch(cell -> cell.matches("[-\\d.,]+"));
    }
}
