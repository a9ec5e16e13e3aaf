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
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan that {@code solve} has saved: as JSON, or as a table in CSV or in a workbook. */
public final class SavedPlan {
    /**
     * How a problem's plan is saved as a table.
     *
     * @param option the option of its evaluator that reads one
     * @param names the title of the column that names each row
     * @param mark a title that no other problem's table has
     */
    public record Form(Option<String> option, String names, String mark) {}

    private static final int MOST_ROWS = 1_000_000;
    private static final int BYTES_TO_TELL = 64;

    private SavedPlan() {}

    /** Returns whether an option's value names such a file, rather than listing jobs. */
    public static boolean isNamedBy(String value) {
        return value.matches("(?is).*\\.(csv|xlsx|json)") && (!value.contains(",") || Files.exists(Path.of(value)));
    }

    /** Returns whether a file that is to be saved gets the table. */
    static boolean isNameOfTable(Path file) {
        return List.of(".csv", ".xlsx").contains(OutputFiles.ending(file));
    }

    /** Returns whether a file holds a table. Its name alone cannot tell, as JSON may have been saved under any. */
    public static boolean isTable(Path file) {
        return isNameOfTable(file) && !isJson(file);
    }

    /** Returns whether a file starts as a JSON object does, in any encoding. A pipe is not looked into. */
    public static boolean isJson(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(BYTES_TO_TELL), StandardCharsets.ISO_8859_1)
                    .replaceAll("\\P{Graph}", "")
                    .startsWith("{\"");
        } catch (IOException unreadable) {
            // Reading it whole will name the cause.
            return false;
        }
    }

    /** Reads something from the {@code solution} of a JSON result. */
    public static <T> T fromJson(Path file, Function<Claim, T> read) {
        try {
            return read.apply(Claim.of(Json.read(file, Object.class)).get("solution"));
        } catch (Rejection other) {
            throw new InputException(file, "this result holds no such plan: " + other.getMessage());
        }
    }

    /** Returns the first of some forms that a table has. */
    public static Optional<Form> formOf(Path file, List<Form> forms) {
        Column names = Column.text(
                forms.get(0).names(), forms.stream().map(Form::names).collect(Collectors.joining(" ")));
        Table table = Table.read(
                file,
                Stream.concat(Stream.of(names), forms.stream().map(form -> column(form.mark())))
                        .toList(),
                MOST_ROWS,
                note -> {});
        return forms.stream().filter(form -> table.has(column(form.mark()))).findFirst();
    }

    /** Returns the first way in which a saved table differs from the one worked out anew, in the columns that both have. */
    public static Optional<String> difference(Path file, Form form, Sheet anew) {
        Table table = Table.read(file, List.of(column(form.names()), column(form.mark())), MOST_ROWS, note -> {});
        Map<String, List<String>> saved = table.reading(file).cells();
        List<String> names = table.rows().stream()
                .map(row -> row.cell(column(form.names())).name())
                .toList();
        if (names.size() != anew.rows().size()) {
            return Optional.of("it has " + names.size() + " " + form.names() + "s, and the instance "
                    + anew.rows().size());
        }
        NameIndex rows = new NameIndex(form.names(), names);
        for (List<Object> row : anew.rows()) {
            String job = row.get(anew.headers().indexOf(form.names())).toString();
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

    private static Column column(String title) {
        return Column.text(title, "").with(Column.Need.ADDED);
    }
}
