package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.xlsx.Workbooks;
import dev.ballast.data.internal.xlsx.Worksheet;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A user's file, or one sheet of a workbook, with the options for reading it.
 *
 * @param text its content; CSV if it is a sheet
 * @param isText whether it is no workbook, so that its format could be other than a table's
 * @param given the options that the user gave beside the file
 * @param notes receives one message for each thing that is ignored or guessed
 */
public record SheetFile(TextFile text, boolean isText, SheetOptions given, Consumer<String> notes) {
    /** The options that are not about a table's cells. */
    static final List<String> BESIDE_THE_TABLE = List.of("sheet", "rows");

    /** Reads a file. Of a workbook it takes the sheet named, or else the first whose header has these columns. */
    public static SheetFile open(Path file, SheetOptions options, List<Column> columns, Consumer<String> notes) {
        Optional<String> wanted = Optional.ofNullable(options.values().get("sheet"));
        if (!Workbooks.isWorkbook(file)) {
            TextFile text = TextFile.read(file, notes);
            wanted.ifPresent(name -> notes.accept(file + ": this is no workbook, so --sheet has no effect"));
            return new SheetFile(text, true, options, notes);
        }
        List<Worksheet> sheets = Workbooks.read(file);
        Worksheet sheet = wanted.map(name -> named(file, sheets, name))
                .orElseGet(() -> likeliest(file, sheets, options, columns, notes));
        if (sheet.csv().isBlank()) {
            throw new InputException(file, "the sheet " + Words.quote(sheet.name()) + " is empty");
        }

        if (sheet.hiddenRows() > 0) {
            notes.accept(file + ": " + sheet.hiddenRows()
                    + " hidden rows are read like the rest; --where COLUMN=VALUE leaves rows out");
        }
        return new SheetFile(new TextFile(file, sheet.csv()), false, options.with("sheet", sheet.name()), notes);
    }

    /** Returns the reading of a file that is no table, and so takes no options. */
    public <I> Reading<I> withoutTable(I instance) {
        given.values().keySet().stream()
                .filter(name -> !BESIDE_THE_TABLE.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            text.path(),
                            "--" + name + " is for a table with a header, and this file has another format");
                });
        return Reading.of(instance);
    }

    /** Reads each of the instances in a file of plain numbers. */
    public <I> List<Reading<I>> plainInstances(Function<TextFile, I> read) {
        return PlainText.instances(text).stream()
                .map(read)
                .map(this::withoutTable)
                .toList();
    }

    private static Worksheet named(Path file, List<Worksheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file, "there is no sheet " + Words.quote(name) + "; the workbook has " + names(sheets)));
    }

    private static Worksheet likeliest(
            Path file, List<Worksheet> sheets, SheetOptions options, List<Column> columns, Consumer<String> notes) {
        if (sheets.isEmpty()) {
            throw new InputException(file, "the workbook has no sheet");
        }
        List<Long> fits =
                sheets.stream().map(sheet -> fit(file, sheet, options, columns)).toList();
        Long best = Collections.max(fits);
        Worksheet first = sheets.get(fits.indexOf(best));
        if (Collections.frequency(fits, best) > 1) {
            notes.accept(file + ": the sheet " + Words.quote(first.name()) + " is read; --sheet picks another of "
                    + names(sheets));
        }
        return first;
    }

    /** Counts the required columns in a sheet's header. */
    private static long fit(Path file, Worksheet sheet, SheetOptions options, List<Column> columns) {
        if (!sheet.isVisible() || sheet.csv().isBlank()) {
            return -1;
        }
        TextFile text = new TextFile(file, sheet.csv());
        return Records.mostKnown(
                text,
                columns.stream()
                        .filter(column -> column.need() == Column.Need.REQUIRED)
                        .toList(),
                OptionLists.meanings(OptionLines.inForce(text, options, note -> {}))
                        .keySet());
    }

    private static String names(List<Worksheet> sheets) {
        return sheets.stream().map(sheet -> Words.quote(sheet.name())).collect(Collectors.joining(", "));
    }
}
