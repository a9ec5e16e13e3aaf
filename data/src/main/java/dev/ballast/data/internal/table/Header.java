package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that names a table's columns, matched against the columns that a reader knows. */
final class Header {

    private final Path file;
    private final long line;
    private final List<String> titles;
    private final List<Column> columns;
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final Set<Integer> dismissed = new HashSet<>();
    private int width;

    /** The lines start with the header. The meanings are those that the user gave to some titles. */
    Header(Path file, List<Records.Line> lines, List<Column> columns, Map<String, String> meanings, Faults faults) {
        this.file = file;
        this.line = lines.get(0).number();
        this.titles = lines.get(0).cells();
        this.columns = columns;
        this.width = titles.size();
        meanings.forEach((title, meaning) -> faults.attempt(() -> map(title, meaning)));
        columns.stream()
                .filter(column -> !has(column) && (column.isRead() || column.need() == Column.Need.REFUSED))
                .forEach(column -> faults.attempt(() -> place(column)));
        if (columns.get(0).kind() == Column.Kind.NAME
                && titles.get(0).isEmpty()
                && !lines.get(lines.size() - 1).cells().get(0).isEmpty()) {
            places.putIfAbsent(columns.get(0).name(), 0);
        }
        columns.stream()
                .filter(column -> column.isRead() && !has(column))
                .forEach(column -> faults.attempt(() -> absent(column)));
    }

    List<String> titles() {
        return titles;
    }

    /** Returns all the columns that the reader knows. */
    List<Column> known() {
        return columns;
    }

    /** Returns those that are read and that the file has. */
    List<Column> placed() {
        return columns.stream().filter(column -> column.isRead() && has(column)).toList();
    }

    /** Returns the column's index, or -1 if the file lacks it. */
    int indexOf(Column column) {
        return places.getOrDefault(column.name(), -1);
    }

    boolean has(Column column) {
        return places.containsKey(column.name());
    }

    /** Returns the index of a title that the user has typed, which may lack its case or its unit. */
    int indexOf(String title) {
        return Stream.<Predicate<String>>of(
                        title::equalsIgnoreCase,
                        other -> Column.normalize(other).equals(Column.normalize(title)))
                .flatMap(test -> IntStream.range(0, titles.size())
                        .filter(index -> test.test(titles.get(index)))
                        .boxed())
                .findFirst()
                .orElseThrow(() -> fault("there is no column " + Words.quote(title) + "; "
                        + Words.suggest(
                                title,
                                titles.stream()
                                        .filter(other -> !other.isEmpty())
                                        .map(Words::brief)
                                        .toList())));
    }

    /** Returns what the user calls the column at an index. */
    String label(int index, String otherwise) {
        return index < 0 || index >= titles.size() || titles.get(index).isEmpty() ? otherwise : titles.get(index);
    }

    /** Returns the index of a column whose cells are worked out, and makes room for it if the file lacks it. */
    int add(Column column) {
        return places.computeIfAbsent(column.name(), name -> width++);
    }

    /** Makes a column one of those that are ignored. */
    void dismiss(Column column) {
        Optional.ofNullable(places.remove(column.name())).ifPresent(dismissed::add);
    }

    boolean isDismissed(int index) {
        return dismissed.contains(index);
    }

    /** Returns the indices of the titled columns that the reader does not take. */
    List<Integer> others() {
        return IntStream.range(0, titles.size())
                .filter(index -> !titles.get(index).isEmpty() && !places.containsValue(index))
                .boxed()
                .toList();
    }

    /** Returns the indices of the unread columns that have the name or a synonym of one of these. */
    List<Integer> othersLike(List<Column> like) {
        return matching(title -> like.stream().anyMatch(column -> column.matches(title)));
    }

    private void map(String title, String meaning) {
        int index = indexOf(title);
        if (meaning.equalsIgnoreCase(OptionLists.IGNORE)) {
            dismissed.add(index);
            return;
        }
        List<Column> targets = columns.stream()
                .filter(column -> column.isRead() || column.equals(Column.CATEGORY))
                .toList();
        Column column = targets.stream()
                .filter(target -> target.matches(meaning))
                .findFirst()
                .orElseThrow(() -> fault(Words.quote(title) + " cannot be mapped to " + Words.quote(meaning)
                        + "; choose one of "
                        + targets.stream().map(Column::name).collect(Collectors.joining(", ")) + ", or "
                        + OptionLists.IGNORE));
        if (places.putIfAbsent(column.name(), index) != null) {
            throw fault("two titles are mapped to '" + column.name() + "'; keep one");
        }
    }

    // A column's own name wins over a synonym, which is then just another column.
    private void place(Column column) {
        List<Integer> found = matching(column::isNamed);
        found = found.isEmpty() ? matching(column::isSynonym) : found;
        found = found.isEmpty() ? matching(column::matches) : found;
        if (found.isEmpty()) {
            return;
        }
        String title = titles.get(found.get(0));
        if (column.need() == Column.Need.REFUSED) {
            throw fault("the column " + Words.quote(title) + " would change the problem, and this problem has no '"
                    + column.name() + "'; to solve without it, remove it or give " + OptionLists.ignoring(title));
        }
        places.put(column.name(), found.get(0));
        if (found.size() > 1) {
            throw fault("the columns " + Words.quote(title) + " and " + Words.quote(titles.get(found.get(1)))
                    + " both mean '" + column.name() + "'; remove or rename one, or choose with "
                    + OptionLists.typed("map", title + "=" + column.name()));
        }
    }

    private List<Integer> matching(Predicate<String> test) {
        return others().stream()
                .filter(index -> !dismissed.contains(index) && test.test(titles.get(index)))
                .toList();
    }

    private void absent(Column column) {
        if (column.need() == Column.Need.ADDED) {
            return;
        }
        List<String> unknown = matching(title -> true).stream().map(titles::get).toList();
        Optional<String> misspelt =
                Words.nearest(column.name(), unknown, Math.min(2, column.name().length() / 3));
        if (misspelt.isPresent()) {
            throw fault("there is no column '" + column.name() + "'; if " + Words.quote(misspelt.get())
                    + " means it, correct the spelling, and otherwise give " + OptionLists.ignoring(misspelt.get()));
        }
        if (column.need() == Column.Need.REQUIRED) {
            throw fault("the column '" + column.name() + "' is missing; the header should read " + example(columns)
                    + (unknown.isEmpty()
                            ? ""
                            : ". If it has another title, give " + OptionLists.typed("map", "TITLE=" + column.name())));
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

    Cell cell(long number, int index, String otherwise, String text) {
        return new Cell(file, number, label(index, otherwise), text);
    }
}
