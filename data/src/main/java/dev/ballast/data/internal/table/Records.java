package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a CSV file into records, having found its header and its delimiter. */
final class Records {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    static final int HEADER_WITHIN_LINES = 200;
    private static final Pattern COMMENT = Pattern.compile("[\\s\"]*#[ \\w].*");
    private static final int LONGEST_HEADER = 100_000;

    /** The trimmed cells of one record, without the empty ones at its end. */
    record Line(long number, List<String> cells) {}

    private final TextFile file;
    private final char delimiter;
    private final int linesAbove;

    private Records(TextFile file, char delimiter, int linesAbove) {
        this.file = file;
        this.delimiter = delimiter;
        this.linesAbove = linesAbove;
    }

    /** The header is the first line that names the most known columns, under the delimiter that makes it so. */
    static Records locate(TextFile file, List<Column> columns, Set<String> mapped) {
        List<String> lines = candidates(file);
        Records best = null;
        long bestScore = 0;
        for (int index = 0; index < lines.size(); index++) {
            for (char delimiter : DELIMITERS) {
                boolean splitsNothing =
                        delimiter != DELIMITERS.get(0) && lines.get(index).indexOf(delimiter) < 0;
                long score = splitsNothing ? 0 : score(cells(lines.get(index), delimiter), columns, mapped);
                if (score > bestScore) {
                    best = new Records(file, delimiter, index);
                    bestScore = score;
                }
            }
        }
        if (best == null) {
            throw new InputException(
                    file.path(),
                    1,
                    "no header was found; add the line " + Header.example(columns)
                            + ", or say what your own titles mean, like "
                            + OptionLists.typed("map", "TITLE=" + columns.get(0).name()));
        }
        return best;
    }

    /** Returns how many of some columns the best line of comma-separated text names. */
    static long mostKnown(TextFile file, List<Column> columns, Set<String> mapped) {
        return candidates(file).stream()
                .mapToLong(line -> Math.min(columns.size(), known(cells(line, ','), columns, mapped)))
                .max()
                .orElse(0);
    }

    /** Returns the first lines, with those that cannot be a header left empty. */
    private static List<String> candidates(TextFile file) {
        return file.text()
                .lines()
                .limit(HEADER_WITHIN_LINES)
                .map(line ->
                        line.length() > LONGEST_HEADER || COMMENT.matcher(line).matches() ? "" : line)
                .toList();
    }

    private static List<String> cells(String line, char delimiter) {
        return Stream.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(delimiter)), -1))
                .map(TextFile::trim)
                .toList();
    }

    // Known columns count most; among equals, a line that splits beats a title that does not.
    private static long score(List<String> cells, List<Column> columns, Set<String> mapped) {
        long known = known(cells, columns, mapped);
        boolean splits = cells.stream().filter(cell -> !cell.isEmpty()).count() > 1;
        if (known == 0) {
            // A matrix often has no title above its names.
            return cells.size() > 1 && cells.get(0).isEmpty() && cells.get(1).matches("\\p{L}.*") ? 1 : 0;
        }
        return 2 * known + (splits ? 1 : 0);
    }

    private static long known(List<String> cells, List<Column> columns, Set<String> mapped) {
        List<String> titles = cells.stream().map(Column::normalize).toList();
        return columns.stream()
                        .filter(column -> titles.stream().anyMatch(column::isSpelled))
                        .count()
                + mapped.stream()
                        .map(Column::normalize)
                        .filter(title -> !title.isEmpty() && titles.contains(title))
                        .count();
    }

    char delimiter() {
        return delimiter;
    }

    List<String> above() {
        return file.text().lines().limit(linesAbove).toList();
    }

    /** Without quotation marks a line is a record, so a table that is too long can be refused before it fills the memory. */
    private void requireFewLines(int mostRows) {
        if (file.text().length() > 2L * mostRows
                && file.text().indexOf('"') < 0
                && file.text()
                                .lines()
                                .skip(linesAbove + 1L)
                                .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                                .count()
                        > mostRows) {
            throw new InputException(
                    file.path(), linesAbove + mostRows + 2L, "the table has more rows than the limit of " + mostRows);
        }
    }

    /** Returns the header and the records below it, without the empty ones. */
    List<Line> read(int mostRows) {
        requireFewLines(mostRows);
        int start = 0;
        for (int line = 0; line < linesAbove; line++) {
            start = file.text().indexOf('\n', start) + 1;
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Line> lines = new ArrayList<>();
        long number = linesAbove + 1L;
        try (CSVParser parser = CSVParser.parse(file.text().substring(start), format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(Arrays.asList(record.values()));
                cells.replaceAll(TextFile::trim);
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    lines.add(new Line(number, cells));
                }
                if (lines.size() > mostRows + 1) {
                    throw new InputException(
                            file.path(), number, "the table has more rows than the limit of " + mostRows);
                }
                number = linesAbove + parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException failure) {
            throw new InputException(
                    file.path(),
                    number,
                    "a quotation mark is unclosed or stray; quote the whole cell, and double any mark inside it");
        }
        if (lines.isEmpty()) {
            throw new InputException(file.path(), number, "the header is empty");
        }
        return lines;
    }
}
