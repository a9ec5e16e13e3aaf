package dev.ballast.data.internal.table;

import dev.ballast.data.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides from all the numbers of a table together whether its points and commas can be read safely. */
final class DecimalMarks {
    private static final Pattern MARKED = Pattern.compile("[+\\-\u2212]?\\d*[.,]\\d+([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+\\-\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

    private DecimalMarks() {}

    static void check(Stream<Cell> numbers, char delimiter) {
        Map<Boolean, List<Cell>> byComma = numbers.filter(
                        cell -> (cell.text().contains(".") || cell.text().contains(","))
                                && MARKED.matcher(cell.text()).matches())
                .collect(Collectors.partitioningBy(cell -> cell.text().contains(",")));
        List<Cell> commas = byComma.getOrDefault(true, List.of());
        List<Cell> points = byComma.getOrDefault(false, List.of());
        if (!commas.isEmpty() && !points.isEmpty()) {
            throw commas.get(0)
                    .fault("has a comma, but " + Words.quote(points.get(0).text()) + " on line "
                            + points.get(0).line() + " has a point; use one decimal mark, and no thousands separator");
        }
        // Where semicolons part the cells, a point often parts the thousands.
        List<Cell> doubtful = commas.isEmpty() && delimiter == ';' ? points : commas;
        if (!doubtful.isEmpty()
                && doubtful.stream()
                        .allMatch(cell -> GROUPED.matcher(cell.text()).matches())) {
            String text = doubtful.get(0).text();
            throw doubtful.get(0)
                    .fault("may be a decimal or may count thousands; write " + text + "0 for the one or "
                            + text.replaceAll("[.,]", "") + " for the other");
        }
    }
}
