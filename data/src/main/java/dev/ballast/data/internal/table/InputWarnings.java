package dev.ballast.data.internal.table;

import dev.ballast.data.internal.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks over a table for what reads as valid, but is probably not what its author meant. */
public final class InputWarnings {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?");
    private static final Pattern SUMMING =
            Pattern.compile("(?i)\\b(sum|summe|somme|suma|gesamt|totals?|totale|totaal)\\b");
    private static final Pattern COMPACT_DATE = Pattern.compile("20\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    private final List<Row> rows;
    private final Consumer<String> notes;

    public InputWarnings(List<Row> rows, Consumer<String> notes) {
        this.rows = rows;
        this.notes = notes;
    }

    /** Tells of names that differ so little that they may be meant as one. */
    public void lookalikesIn(Column column) {
        Map<String, Cell> first = new HashMap<>();
        Set<String> seen = new HashSet<>();
        cells(column).forEachOrdered(cell -> {
            Cell twin = first.putIfAbsent(
                    Normalizer.normalize(cell.text(), Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("\\s|\\.$", ""),
                    cell);
            if (seen.add(cell.text()) && twin != null) {
                note(
                        cell,
                        "is taken to differ from " + Words.quote(twin.text()) + " on line " + twin.line()
                                + "; spell them alike if they are one");
            }
        });
    }

    void sumsIn(Column names) {
        cells(names).forEachOrdered(InputWarnings::refuseTotal);
        cells(names)
                .filter(cell -> !Cell.isPlain(cell.text())
                        && SUMMING.matcher(cell.text()).find())
                .findFirst()
                .ifPresent(cell -> note(cell, "is scheduled like the rest; remove the row if it is a sum of others"));
    }

    void datesIn(Column times) {
        if (cells(times).allMatch(cell -> COMPACT_DATE.matcher(cell.text()).matches())) {
            note(rows.get(0).cell(times), "is read as a number; if it is a date, give a date as --start, and --hours");
        }
    }

    static void refuseTotal(Cell name) {
        if (!Cell.isPlain(name.text()) && TOTAL.matcher(name.text()).matches()) {
            throw name.fault("looks like a sum of the others; remove it, or rename it if it is not");
        }
    }

    private Stream<Cell> cells(Column column) {
        return rows.stream().map(row -> row.cell(column));
    }

    private void note(Cell cell, String what) {
        notes.accept(String.valueOf(cell.fault(what).getMessage()));
    }
}
