package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A CSV file of numbers under titles that must be spelled exactly, as a model's names are. */
public final class NumberTable {
    private NumberTable() {}

    /** Returns each row's numbers in the order of the titles. Other columns are ignored with a note. */
    public static List<double[]> read(TextFile text, List<String> titles, int mostRows, Consumer<String> notes) {
        Records records = Records.locate(
                text,
                titles.stream()
                        .map(title -> Column.text(title, Column.normalize(title)))
                        .toList(),
                Set.of());
        List<Records.Line> lines = records.read(mostRows);
        Records.Line top = lines.get(0);
        List<String> header = top.cells().stream().map(CsvText::unguard).toList();
        for (String title : titles) {
            if (Collections.frequency(header, title) != 1) {
                throw new InputException(
                        text.path(),
                        top.number(),
                        "the column " + Words.quote(title)
                                + (header.contains(title)
                                        ? " stands twice; keep one"
                                        : " is missing; add it, spelled exactly so"));
            }
        }
        header.stream()
                .filter(title -> !titles.contains(title))
                .forEach(title -> notes.accept(text.path() + ": the column " + Words.quote(title) + " is ignored"));
        int[] places = titles.stream().mapToInt(header::indexOf).toArray();
        List<List<Cell>> rows = new ArrayList<>();
        for (Records.Line line : lines.subList(1, lines.size())) {
            List<String> cells = line.cells();
            if (cells.get(0).startsWith("# ") && cells.stream().skip(1).noneMatch(cell -> cell.matches("[-\\d.,]+"))) {
                continue;
            }
            if (cells.size() > header.size()) {
                throw new InputException(
                        text.path(),
                        line.number(),
                        "the row has " + cells.size() + " cells but the header has " + header.size()
                                + "; quote any cell that holds the delimiter, such as a decimal comma");
            }
            InputWarnings.refuseTotal(new Cell(text.path(), line.number(), "the row", cells.get(0)));
            rows.add(Arrays.stream(places)
                    .mapToObj(place -> new Cell(
                            text.path(),
                            line.number(),
                            Words.printable(header.get(place)),
                            place < cells.size() ? cells.get(place) : ""))
                    .toList());
        }
        if (rows.isEmpty()) {
            throw new InputException(text.path(), top.number(), "there are no rows below the header");
        }
        DecimalMarks.check(rows.stream().flatMap(List::stream), records.delimiter());
        return rows.stream()
                .map(row -> row.stream().mapToDouble(Cell::real).toArray())
                .toList();
    }
}
