package dev.ballast.internal.render;

import dev.ballast.internal.exhibit.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a table that fits the page of a plain {@code article}, and needs no package. Titles and long texts are wrapped. A table that is still too
 * wide or too long becomes several, each with the columns that name a row.
 */
public final class Latex {
    // In em of the 8 pt font. The article's line has 345 pt.
    private static final double LINE = 42.5;
    private static final double BETWEEN_COLUMNS = 0.75;
    private static final double WIDEST_NAME = 12;
    private static final double WIDEST_TEXT = 20;
    private static final double NARROWEST_TITLE = 4;
    private static final int LINES_A_PAGE = 44;

    private final Sheet sheet;
    private final boolean[] numeric;
    private final double[] widths;
    private final boolean[] wraps;

    private Latex(Sheet sheet) {
        this.sheet = sheet;
        this.numeric = sheet.numeric();
        this.widths = new double[numeric.length];
        this.wraps = new boolean[numeric.length];
        for (int column = 0; column < widths.length; column++) {
            int index = column;
            double cells = sheet.rows().stream()
                    .mapToDouble(row -> LatexText.width(Sheet.text(row.get(index))))
                    .max()
                    .orElse(0);
            double title = words(sheet.headers().get(column))
                    .mapToDouble(LatexText::width)
                    .reduce(NARROWEST_TITLE, Math::max);
            double widest = column == widths.length - 1 ? WIDEST_TEXT : WIDEST_NAME;
            wraps[column] = Math.max(cells, title) > widest;
            widths[column] = Math.min(widest, Math.max(cells, title));
        }
    }

    public static String of(Sheet sheet) {
        Latex table = new Latex(sheet);
        return table.columnGroups().stream()
                .flatMap(columns -> table.pages(columns).stream().map(rows -> table.tabular(columns, rows)))
                .collect(Collectors.joining(
                        "\\par\\bigskip\n",
                        "{\\fontsize{8}{10}\\selectfont\\setlength{\\tabcolsep}{3pt}\\setlength{\\parindent}{0pt}%\n",
                        "}\n"));
    }

    /** The columns up to the last of the leading texts name a row, as far as they leave room for any other. */
    private List<List<Integer>> columnGroups() {
        List<Integer> names = new ArrayList<>();
        int named = IntStream.range(0, widths.length - 1)
                .filter(column -> !numeric[column])
                .max()
                .orElse(0);
        double widest = Arrays.stream(widths).max().orElse(0) + BETWEEN_COLUMNS;
        for (int column = 0;
                column <= named && (column == 0 || width(names) + widths[column] + BETWEEN_COLUMNS + widest <= LINE);
                column++) {
            names.add(column);
        }
        List<List<Integer>> groups = new ArrayList<>(List.of(new ArrayList<>(names)));
        for (int column = names.size(); column < widths.length; column++) {
            if (width(groups.get(groups.size() - 1)) + widths[column] + BETWEEN_COLUMNS > LINE) {
                groups.add(new ArrayList<>(names));
            }
            groups.get(groups.size() - 1).add(column);
        }
        return groups;
    }

    private double width(List<Integer> columns) {
        return columns.stream()
                .mapToDouble(column -> widths[column] + BETWEEN_COLUMNS)
                .sum();
    }

    private List<List<List<Object>>> pages(List<Integer> columns) {
        List<List<List<Object>>> pages = new ArrayList<>();
        double lines = LINES_A_PAGE;
        for (List<Object> row : sheet.rows()) {
            double own = columns.stream()
                    .mapToDouble(column -> Math.ceil(LatexText.width(Sheet.text(row.get(column))) / widths[column]))
                    .reduce(1, Math::max);
            if (lines + own > LINES_A_PAGE) {
                pages.add(new ArrayList<>());
                lines = 0;
            }
            pages.get(pages.size() - 1).add(row);
            lines += own;
        }
        return pages;
    }

    private String tabular(List<Integer> columns, List<List<Object>> rows) {
        return "\\begin{tabular}{"
                + columns.stream()
                        .map(column -> numeric[column] && !wraps[column] ? "r" : "l")
                        .collect(Collectors.joining())
                + "}\n\\hline\n"
                + line(columns.stream().map(this::title)) + "\\hline\n"
                + rows.stream()
                        .map(row -> line(columns.stream().map(column -> cell(row.get(column), column))))
                        .collect(Collectors.joining())
                + "\\hline\n\\end{tabular}%\n";
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private String title(int column) {
        String title = sheet.headers().get(column);
        return LatexText.width(title) <= widths[column]
                ? LatexText.of(title, false)
                : wrapped(title, column, 'b', numeric[column] && !wraps[column]);
    }

    private String cell(Object value, int column) {
        String text = Sheet.text(value);
        if (LatexText.width(text) > widths[column]) {
            return wrapped(text, column, 't', false);
        }
        return value instanceof Number && text.startsWith("-") ? "$" + text + "$" : LatexText.of(text, false);
    }

    private String wrapped(String text, int column, char anchor, boolean flushRight) {
        return String.format(
                Locale.ROOT,
                "\\parbox[%c]{%.1fpt}{\\ragged%s\\strut %s\\strut}",
                anchor,
                8 * widths[column],
                flushRight ? "left" : "right",
                words(text)
                        .map(word -> LatexText.of(word, LatexText.width(word) > widths[column]))
                        .collect(Collectors.joining(" ")));
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1));
    }
}
