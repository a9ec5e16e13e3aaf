package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A CSV file as people save it: any usual delimiter, a title above the header, columns in any order, empty rows. */
public final class Table {
    private static final Pattern BUDGET = Pattern.compile(
            "(?i)[\\s,;|]*(?:#\\s*budget\\s*[:=,;\t]|#\\s*budget\\s(?=\\s*[-\\d])|budget\\s*(?:[:=]|[,;\t](?=\\s*-?\\d)))[\\s,;]*(.*)");
    private static final Pattern PADDING = Pattern.compile("(?<![\\s,;|])[\\s,;|]+$");

    private final Path file;
    private final Header header;
    private final List<Row> rows = new ArrayList<>();
    private OptionalInt budget = OptionalInt.empty();
    private List<Integer> own = List.of();

    private Table(Path file, Header header) {
        this.file = file;
        this.header = header;
    }

    /** Reads a table with at least one row. Unknown columns are ignored with a note. */
    public static Table read(TextFile text, List<Column> columns, int mostRows, Consumer<String> notes) {
        return read(text, columns, mostRows, notes, false, Set.of());
    }

    /** Reads a table whose unknown columns are the user's own: times, under titles of their choice. One with no number in it is ignored. */
    public static Table readWithOwnColumns(TextFile text, List<Column> columns, int mostRows, Consumer<String> notes) {
        return read(text, columns, mostRows, notes, true, Set.of());
    }

    /** Reads a table some of whose own columns are declared elsewhere. Those count whatever they hold, and whatever else their titles could mean. */
    public static Table readWithOwnColumns(
            TextFile text, List<Column> columns, Set<String> declared, int mostRows, Consumer<String> notes) {
        List<Column> known = columns.stream()
                .filter(column -> column.isRead() || declared.stream().noneMatch(column::matches))
                .toList();
        return read(text, known, mostRows, notes, true, declared);
    }

    private static Table read(
            TextFile text,
            List<Column> columns,
            int mostRows,
            Consumer<String> notes,
            boolean withOwn,
            Set<String> declared) {
        Records records = Records.locate(text, columns);
        List<Records.Line> lines = records.read(mostRows);
        Records.Line top = lines.get(0);
        Table table = new Table(text.path(), new Header(text.path(), top.number(), top.cells(), columns));
        List<String> above = records.above();
        for (int index = 0; index < above.size(); index++) {
            table.comment(index + 1L, above.get(index));
        }
        lines.subList(1, lines.size()).forEach(table::add);
        if (table.rows.isEmpty()) {
            throw new InputException(text.path(), top.number(), "there are no rows below the header");
        }
        if (withOwn) {
            List<Integer> descriptive = table.header.othersLike(columns);
            table.own = table.header.others().stream()
                    .filter(index ->
                            declared.contains(CsvText.unguard(top.cells().get(index)))
                                    || (!descriptive.contains(index) && table.holdsNumbers(index)))
                    .toList();
        }
        InputWarnings doubts = new InputWarnings(table.rows, notes);
        table.checkNames(columns, doubts);
        table.checkTimes(columns.stream().filter(Column::numeric).toList(), records.delimiter(), doubts);
        table.tellOfIgnoredColumns(notes);
        return table;
    }

    public List<String> ownTitles() {
        return own.stream()
                .map(index -> CsvText.unguard(header.titles().get(index)))
                .toList();
    }

    /** Returns the cells that are not empty, of each titled column that is neither read nor the user's own. */
    public Map<String, List<Cell>> ignoredColumns() {
        Map<String, List<Cell>> columns = new LinkedHashMap<>();
        header.others().stream()
                .filter(index -> !own.contains(index))
                .forEach(index -> columns.put(header.titles().get(index), column(index)));
        return columns;
    }

    public boolean has(Column column) {
        return header.indexOf(column) >= 0;
    }

    public InputException headerFault(String message) {
        return header.fault(message);
    }

    public List<Row> rows() {
        return rows;
    }

    /** Gives an instance the budget of the line {@code # budget: N}, if there is one. */
    public <I> I withBudget(I instance, IntFunction<I> budgeted) {
        return budget.isPresent() ? budgeted.apply(budget.getAsInt()) : instance;
    }

    /** Checks that a column of names has none twice. */
    public void requireDistinct(Column column) {
        Map<String, Long> firstLine = new HashMap<>();
        for (Row row : rows) {
            Cell cell = row.cell(column);
            Long earlier = firstLine.putIfAbsent(cell.name(), cell.line());
            if (earlier != null) {
                throw cell.fault("is a duplicate of line " + earlier + "; give each a name of its own");
            }
        }
    }

    private void checkNames(List<Column> columns, InputWarnings doubts) {
        for (Column column : columns) {
            if (column.need() == Column.Need.REQUIRED && !column.numeric()) {
                doubts.sumsIn(column);
            } else if (column.need() == Column.Need.UNIFORM) {
                header.othersLike(List.of(column)).forEach(index -> InputWarnings.requireUniform(column(index)));
            }
        }
    }

    private void checkTimes(List<Column> times, char delimiter, InputWarnings doubts) {
        header.requireOneUnit(
                Stream.concat(times.stream().filter(Column::isTime).map(header::indexOf), own.stream()));
        times.stream().filter(Column::isTime).forEach(doubts::datesIn);
        DecimalMarks.check(
                rows.stream().flatMap(row -> Stream.concat(times.stream().map(row::cell), row.ownCells().stream())),
                delimiter);
    }

    private void tellOfIgnoredColumns(Consumer<String> notes) {
        List<String> titles = header.titles();
        header.others().stream()
                .filter(index -> !own.contains(index))
                .forEach(
                        index -> notes.accept(file + ": the column " + Words.quote(titles.get(index)) + " is ignored"));
        IntStream.range(0, titles.size())
                .filter(index -> titles.get(index).isEmpty() && !column(index).isEmpty())
                .forEach(index -> notes.accept(file + ": column " + (index + 1) + " has no title, so it is ignored"));
    }

    private boolean holdsNumbers(int index) {
        return !header.titles().get(index).equals("#")
                && column(index).stream().anyMatch(cell -> cell.text().matches("[-+.,]*\\d.*") || cell.isSheetError());
    }

    /** Returns a column's cells that are not empty. */
    private List<Cell> column(int index) {
        String title = Words.printable(header.titles().get(index));
        return rows.stream()
                .map(row -> row.cell(index, title))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private void add(Records.Line line) {
        List<String> cells = line.cells();
        // A job may be called #12, so a comment is known by standing alone or by the space after its mark.
        if (cells.get(0).startsWith("#") && (cells.size() == 1 || isProse(cells))) {
            comment(line.number(), String.join(",", cells));
        } else if (cells.size() > header.titles().size()) {
            throw new InputException(
                    file,
                    line.number(),
                    "the row has " + cells.size() + " cells but the header has "
                            + header.titles().size()
                            + "; quote any cell that holds the delimiter, such as a decimal comma");
        } else {
            InputWarnings.refuseTotal(new Cell(file, line.number(), "the row", cells.get(0)));
            rows.add(new Row(line));
        }
    }

    private boolean isProse(List<String> cells) {
        return cells.get(0).startsWith("# ") && cells.stream().skip(1).noneMatch(cell -> cell.matches("[-\\d.,]+"));
    }

    private void comment(long line, String text) {
        Matcher matcher = BUDGET.matcher(TextFile.trim(text.replace("\"", "")));
        if (matcher.matches()) {
            Cell cell = new Cell(
                    file,
                    line,
                    "the budget",
                    TextFile.trim(PADDING.matcher(matcher.group(1)).replaceAll("")));
            int value = cell.whole(0, Integer.MAX_VALUE);
            if (budget.orElse(value) != value) {
                throw cell.fault("contradicts the budget of " + budget.getAsInt() + " above; keep one");
            }
            budget = OptionalInt.of(value);
        }
    }

    /** One row below the header. */
    public final class Row {
        private final Records.Line line;

        private Row(Records.Line line) {
            this.line = line;
        }

        public long line() {
            return line.number();
        }

        /** Returns the cell, which is empty if the row or the table lacks it. */
        public Cell cell(Column column) {
            return cell(header.indexOf(column), column.name());
        }

        /** Returns the cells under every title that means a column which is otherwise ignored. */
        public List<Cell> ignoredCells(Column column) {
            return header.othersLike(List.of(column)).stream()
                    .map(index -> cell(index, Words.printable(header.titles().get(index))))
                    .toList();
        }

        /** Returns the cells of the user's own columns. */
        public List<Cell> ownCells() {
            return own.stream()
                    .map(index -> cell(index, Words.printable(header.titles().get(index))))
                    .toList();
        }

        private Cell cell(int index, String label) {
            boolean present = index >= 0 && index < line.cells().size();
            return new Cell(file, line.number(), label, present ? line.cells().get(index) : "");
        }

        /** Returns the duration in an optional column, where nothing means zero. */
        public BigDecimal durationOrZero(Column column) {
            Cell cell = cell(column);
            return cell.isEmpty() ? BigDecimal.ZERO : cell.duration();
        }
    }
}
