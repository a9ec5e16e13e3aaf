package dev.ballast.data.internal.table;

import dev.ballast.data.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Leaves out the rows that are not to be planned: those that {@code --where} does not pick, and those that are done. */
final class Selection {
    private static final Pattern OVER =
            Pattern.compile("(?i)done|finished|completed?|closed|shipped|delivered|cancell?ed");
    private static final Pattern RUNNING = Pattern.compile("(?i)running|started|in[ _-]?progress");
    private static final Pattern WAITING =
            Pattern.compile("(?i)|open|new|planned|waiting|queued|pending|released|ready|to[ -]?do|not started");
    private static final int MOST_LISTED = 8;

    private Selection() {}

    static void where(Header header, List<Row> rows, Map<String, List<String>> conditions) {
        conditions.forEach((title, wanted) -> {
            int index = header.indexOf(title);
            for (String value : wanted) {
                if (rows.stream().noneMatch(row -> isSame(row.text(index), value))) {
                    throw header.fault("no row has " + Words.quote(value) + " under "
                            + Words.quote(header.label(index, title)) + "; there are " + values(rows, index));
                }
            }
            rows.removeIf(row -> wanted.stream().noneMatch(value -> isSame(row.text(index), value)));
        });
    }

    /** Returns the rows that it drops. */
    static List<Row> dropFinished(Header header, List<Row> rows, Consumer<String> notes) {
        int index = header.indexOf(Column.STATUS);
        if (index < 0) {
            return List.of();
        }
        int before = rows.size();
        Predicate<Row> isOver = row -> OVER.matcher(row.text(index)).matches();
        List<Row> finished = rows.stream().filter(isOver).toList();
        rows.removeIf(isOver);
        if (rows.isEmpty()) {
            throw header.fault("every job is done, so there is nothing to plan");
        }
        if (!finished.isEmpty()) {
            notes.accept(header.fault("jobs that are done are left out: " + finished.size() + " of " + before)
                    .getMessage());
        }
        boolean mayRun = header.known().contains(Column.REMAINING);
        List<Row> unknown = rows.stream()
                .filter(row -> !WAITING.matcher(row.text(index)).matches() && !(mayRun && isRunning(row)))
                .toList();
        if (!unknown.isEmpty()) {
            notes.accept(header.fault("jobs with the status " + values(unknown, index)
                            + " are planned as if not yet begun, for all their time")
                    .getMessage());
        }
        return finished;
    }

    static boolean isRunning(Row row) {
        return RUNNING.matcher(row.cell(Column.STATUS).text()).matches();
    }

    /** Refuses a column that can be ignored only if all its cells agree. */
    static void requireUniform(List<Row> rows, int index) {
        List<Cell> cells = rows.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
        for (Cell cell : cells) {
            Cell first = cells.get(0);
            if (!isSame(cell.text(), first.text())) {
                throw cell.fault("differs from " + Words.quote(first.text()) + " on line " + first.line()
                        + ", which would change the problem; plan one at a time, as with "
                        + OptionLists.typed("where", first.label() + "=" + first.text())
                        + ", or all as one with " + OptionLists.ignoring(first.label()));
            }
        }
    }

    private static boolean isSame(String one, String other) {
        return one.equalsIgnoreCase(other);
    }

    private static String values(List<Row> rows, int index) {
        List<String> values = rows.stream()
                .map(row -> row.text(index))
                .distinct()
                .limit(MOST_LISTED + 1)
                .map(Words::quote)
                .toList();
        return values.size() > MOST_LISTED
                ? String.join(", ", values.subList(0, MOST_LISTED)) + " and more"
                : String.join(", ", values);
    }
}
