package dev.ballast.internal.exhibit;

import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.solver.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for people. Cells are numbers, dates or text.
 *
 * @param headers the titles of the columns
 * @param rows the cells, row by row
 */
public record Sheet(List<String> headers, List<List<Object>> rows) implements Exhibit.Content {
    /** Returns each row by title, for JSON. */
    public List<Map<String, Object>> toObjects() {
        return rows.stream()
                .map(row -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    IntStream.range(0, headers.size())
                            .forEach(column -> fields.put(
                                    headers.get(column),
                                    row.get(column) instanceof Moment moment
                                            ? moment.toString().replace(' ', 'T')
                                            : row.get(column)));
                    return fields;
                })
                .toList();
    }

    /** Returns the header and the rows. */
    public List<List<?>> lines() {
        return Stream.<List<?>>concat(Stream.of(headers), rows.stream()).toList();
    }

    public String toCsv() {
        return CsvText.line(headers) + rows.stream().map(CsvText::line).collect(Collectors.joining());
    }

    /** Returns which columns hold numbers, or means with their deviations. */
    public boolean[] numeric() {
        boolean[] numeric = new boolean[headers.size()];
        for (int column = 0; column < numeric.length; column++) {
            int index = column;
            numeric[column] = rows.stream()
                    .map(row -> row.get(index))
                    .anyMatch(cell -> cell instanceof Number || cell.toString().contains(" ± "));
        }
        return numeric;
    }

    /** Aligns text to the left and numbers to the right. A header of several words over numbers takes two lines. */
    public String toText() {
        int columns = headers.size();
        boolean[] numeric = numeric();
        List<String> upper = new ArrayList<>();
        List<String> lower = new ArrayList<>();
        for (int column = 0; column < columns; column++) {

            int cut = numeric[column] ? headers.get(column).lastIndexOf(' ') : -1;
            upper.add(headers.get(column).substring(0, Math.max(0, cut)));
            lower.add(headers.get(column).substring(cut + 1));
        }
        List<String[]> lines = new ArrayList<>(rows.size() + 2);
        int[] widths = new int[columns];
        Stream.<List<?>>concat(Stream.of(upper, lower), rows.stream()).forEachOrdered(row -> {
            String[] line = new String[columns];
            int length = 0;
            for (int column = 0; column < columns; column++) {
                line[column] = Words.printable(text(row.get(column)));
                widths[column] = Math.max(widths[column], line[column].length());
                length += line[column].length();
            }
            if (length > 0) {
                lines.add(line);
            }
        });
        return lines.stream().map(line -> align(line, widths, numeric)).collect(Collectors.joining("\n"));
    }

    public static String text(Object cell) {
        return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }

    /** Returns a fraction as a decimal, rounded to six places if it does not end. */
    public static BigDecimal brief(Rational value) {
        return brief(value.toDecimal());
    }

    public static BigDecimal brief(BigDecimal decimal) {
        return decimal.scale() > TimeScale.MOST_DECIMALS ? decimal.setScale(6, RoundingMode.HALF_EVEN) : decimal;
    }

    private static String align(String[] line, int[] widths, boolean[] numeric) {
        StringBuilder text = new StringBuilder(80);
        for (int column = 0; column < widths.length; column++) {
            text.append(column == 0 ? "" : "  ").append(numeric[column] ? "" : line[column]);
            for (int padding = widths[column] - line[column].length(); padding > 0; padding--) {
                text.append(' ');
            }
            text.append(numeric[column] ? line[column] : "");
        }
        return text.toString().stripTrailing();
    }
}
