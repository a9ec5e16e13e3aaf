package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that names a table's columns, matched against the columns that a reader knows. */
final class Header {
    private static final Pattern UNIT = Pattern.compile("(?:[(\\[]([^)\\]]{1,20})[)\\]]|%)$");
    private static final Pattern UNIT_SPELLING =
            Pattern.compile("(?:in )?(?:(h)(?:ours?|rs?)?|(min)(?:utes?|s)?|(d)(?:ays?)?|(s)(?:ec(?:ond)?s?)?)\\.?");

    private final Path file;
    private final long line;
    private final List<String> titles;
    private final Map<String, Integer> places = new LinkedHashMap<>();

    Header(Path file, long line, List<String> titles, List<Column> columns) {
        this.file = file;
        this.line = line;
        this.titles = titles;
        columns.stream()
                .filter(column -> column.isRead() || column.need() == Column.Need.REFUSED)
                .forEach(this::place);
        columns.stream()
                .filter(column -> !places.containsKey(column.name()))
                .forEach(column -> absent(column, columns));
    }

    List<String> titles() {
        return titles;
    }

    /** Returns the column's index, or -1 if the file lacks it. */
    int indexOf(Column column) {
        return places.getOrDefault(column.name(), -1);
    }

    /** Returns the indices of the titled columns that the reader does not know. */
    List<Integer> others() {
        return IntStream.range(0, titles.size())
                .filter(index -> !titles.get(index).isEmpty() && !places.containsValue(index))
                .boxed()
                .toList();
    }

    // A column's own name wins over a synonym, which is then just another column.
    private void place(Column column) {
        List<Integer> found = matching(column::isNamed);
        found = found.isEmpty() ? matching(column::isSynonym) : found;
        found = found.isEmpty() ? matching(column::matches) : found;
        if (found.isEmpty()) {
            return;
        }
        String title = Words.quote(titles.get(found.get(0)));
        if (column.need() == Column.Need.REFUSED) {
            throw fault("the column " + title + " would change the problem, and this problem has no '" + column.name()
                    + "'; remove or rename the column to solve without it");
        }
        if (found.size() > 1) {
            throw fault("the columns " + title + " and " + Words.quote(titles.get(found.get(1))) + " both mean '"
                    + column.name() + "'; remove or rename one");
        }
        places.put(column.name(), found.get(0));
    }

    /** Returns the indices of the unread columns that have the name or a synonym of one of these. */
    List<Integer> othersLike(List<Column> columns) {
        return matching(title -> columns.stream().anyMatch(column -> column.matches(title)));
    }

    private List<Integer> matching(Predicate<String> test) {
        return others().stream().filter(index -> test.test(titles.get(index))).toList();
    }

    private void absent(Column column, List<Column> columns) {
        if (!column.isRead() || column.need() == Column.Need.ADDED) {
            return;
        }
        List<String> unknown = others().stream().map(titles::get).toList();
        Optional<String> misspelt =
                Words.nearest(column.name(), unknown, Math.min(2, column.name().length() / 3));
        if (misspelt.isPresent()) {
            throw fault("there is no column '" + column.name() + "'; if " + Words.quote(misspelt.get())
                    + " means it, correct the spelling, and otherwise rename that column");
        }
        if (column.need() == Column.Need.REQUIRED) {
            throw fault("the column '" + column.name() + "' is missing; the header should read " + example(columns));
        }
    }

    /** Checks the units in the titles of the columns that hold times. */
    void requireOneUnit(Stream<Integer> times) {
        Map<String, String> titleByUnit = new LinkedHashMap<>();
        times.filter(index -> index >= 0).map(titles::get).forEachOrdered(title -> {
            Matcher unit = UNIT.matcher(title);
            if (unit.find()) {
                String spelled = Objects.requireNonNullElse(unit.group(1), "%")
                        .toLowerCase(Locale.ROOT)
                        .strip();
                Matcher known = UNIT_SPELLING.matcher(spelled);
                boolean isTime = known.matches();
                // A machine's title may end in any remark, such as "Saw (old)".
                if (isTime || places.containsValue(titles.indexOf(title))) {
                    titleByUnit.putIfAbsent(isTime ? known.replaceFirst("$1$2$3$4") : spelled, Words.quote(title));
                }
            }
        });
        if (titleByUnit.size() > 1 || titleByUnit.containsKey("%")) {
            throw fault("check the units of " + String.join(" and ", titleByUnit.values())
                    + "; give all times in one unit of time");
        }
    }

    static String example(List<Column> columns) {
        return columns.stream()
                .filter(column -> column.isRead() && column.need() != Column.Need.ADDED)
                .map(Column::name)
                .collect(Collectors.joining(","));
    }

    InputException fault(String message) {
        return new InputException(file, line, message);
    }
}
