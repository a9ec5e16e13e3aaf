package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A benchmark file of numbers parted by white space, without its empty lines and {@code #} comments. */
public final class PlainText {
    // No format has this many on a line, so the rest need not be split to be refused.
    private static final int MOST_WORDS = 10_000;
    // Each part of a file starts with as many empty lines as lie above it.
    private static final long MOST_PADDING = 100_000_000;
    private static final Pattern NUMERIC = Pattern.compile("[+-]?[.,]?\\d");
    private static final Pattern SPACE = Pattern.compile("[\\s\u00A0]+");

    /**
     * One line that is not empty.
     *
     * @param file the file
     * @param number its line, from 1
     * @param words its words
     */
    public record Line(Path file, long number, List<String> words) {
        public Cell cell(int index, String label) {
            Cell cell = new Cell(file, number, label, words.get(index));
            if (cell.text().contains(",")) {
                throw cell.fault("has a comma; in this format, part numbers by spaces and write decimals with a point");
            }
            return cell;
        }

        /** Checks the number of words; the shape is what the line should hold, such as "p d". */
        public void require(int count, String shape) {
            if (words.size() != count) {
                throw fault("expected " + count + " values (" + shape + ") but found "
                        + Words.quote(String.join(" ", words)));
            }
        }

        public boolean isWholeNumbers() {
            return words.stream().allMatch(word -> word.matches("[+-]?\\d+"));
        }

        public InputException fault(String message) {
            return new InputException(file, number, message);
        }
    }

    private PlainText() {}

    /** Returns the lines lazily, so that a look at the first costs little. */
    public static Stream<Line> lines(TextFile file) {
        AtomicLong number = new AtomicLong();
        return file.text()
                .lines()
                .map(line -> new Line(
                        file.path(), number.incrementAndGet(), List.of(SPACE.split(TextFile.trim(line), MOST_WORDS))))
                .filter(line ->
                        !line.words().get(0).isEmpty() && !line.words().get(0).startsWith("#"));
    }

    /** Returns whether it opens with counts, perhaps below a label such as {@code first:}. */
    public static boolean opensWithLabelledCounts(TextFile file) {
        List<Line> start = lines(file).limit(2).toList();
        return opensWithCounts(file)
                || (start.size() == 2
                        && String.join(" ", start.get(0).words()).matches("[^,;|]+")
                        && start.get(1).isWholeNumbers()
                        && start.get(1).words().size() <= 2);
    }

    /** Splits a file where text is followed by a line of counts, and blanks that text. Each part keeps the numbers of its lines. */
    public static List<TextFile> instances(TextFile file) {
        List<StringBuilder> parts = new ArrayList<>();
        Line label = null;
        long written = 0;
        for (Iterator<Line> each = lines(file).iterator(); each.hasNext(); ) {
            Line line = each.next();
            boolean counts = line.isWholeNumbers() && line.words().size() <= 2;
            if (counts && (parts.isEmpty() || label != null)) {
                if (parts.size() * line.number() > MOST_PADDING) {
                    throw line.fault("the file has too many instances for its length; split it");
                }
                parts.add(new StringBuilder());
                written = 0;
            } else if (parts.isEmpty() || !NUMERIC.matcher(line.words().get(0)).lookingAt()) {
                label = line;
                continue;
            } else if (label != null) {
                throw label.fault("expected numbers but found " + Words.quote(String.join(" ", label.words())));
            }
            label = null;
            parts.get(parts.size() - 1)
                    .append("\n".repeat((int) (line.number() - 1 - written)))
                    .append(String.join(" ", line.words()))
                    .append('\n');
            written = line.number();
        }
        return parts.isEmpty()
                ? List.of(file)
                : parts.stream()
                        .map(part -> new TextFile(file.path(), part.toString()))
                        .toList();
    }

    /** Returns whether the file opens with a line of whole numbers, and goes on with numbers, as no CSV table does. */
    public static boolean opensWithCounts(TextFile file) {
        List<Line> start = lines(file).limit(2).toList();
        return !start.isEmpty()
                && start.get(0).isWholeNumbers()
                && start.stream().noneMatch(line -> line.words().get(0).matches("[\\p{L}\"].*[,;].*"));
    }

    /** Returns the first line and those that follow, having checked that they are as many as its first number says. */
    public static List<Line> counted(Stream<Line> all, int most) {
        List<Line> lines = all.limit(most + 2L).toList();
        Line first = lines.get(0);
        int count = first.cell(0, "the number of jobs").whole(1, most);
        if (lines.size() - 1 != count) {
            throw (lines.size() - 1 > count ? lines.get(count + 1) : first)
                    .fault("the file announces " + count + " jobs but lists "
                            + (lines.size() - 1 > most ? "more than " + most : lines.size() - 1));
        }
        return lines;
    }
}
