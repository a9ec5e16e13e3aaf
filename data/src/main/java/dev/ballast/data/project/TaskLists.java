package dev.ballast.data.project;

import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.table.Cell;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads cells that list tasks by name, or by the ID that a planning tool has given each. */
final class TaskLists {
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    TaskLists(List<String> names) {
        IntStream.range(0, names.size()).forEach(task -> numbers.putIfAbsent(names.get(task), task));
    }

    /** Lets IDs stand for the tasks, in their order, unless one is missing or could be taken for another task's name or ID. */
    void addIds(List<String> ids) {
        if (Set.copyOf(ids).size() == ids.size()
                && ids.stream().noneMatch(id -> id.isEmpty() || numbers.containsKey(id))) {
            IntStream.range(0, ids.size()).forEach(task -> numbers.put(ids.get(task), task));
        }
    }

    boolean isList(Cell cell) {
        return items(cell.text()).allMatch(numbers::containsKey);
    }

    /** Returns the tasks' indices. The label says what each one is, for messages. */
    List<Integer> read(Cell list, String label) {
        return items(list.isEmpty() ? "" : list.name())
                .map(name -> number(new Cell(list.file(), list.line(), label, name)))
                .toList();
    }

    private int number(Cell item) {
        Integer number = numbers.get(item.text());
        if (number == null) {
            throw item.fault("is not a task; "
                    + Words.nearest(
                                    item.text(),
                                    numbers.keySet(),
                                    Math.min(2, item.text().length() - 1))
                            .map(near -> "did you mean " + Words.quote(near) + "? L")
                            .orElse("l")
                    + "ist tasks by name, like Strip|Lift");
        }
        return number;
    }

    /** A task's own name may hold any of the separators. */
    private Stream<String> items(String text) {
        return numbers.containsKey(text)
                ? Stream.of(text)
                : Arrays.stream(text.split(text.contains("|") ? "\\|" : "[,;\\n]", -1))
                        .map(TextFile::trim)
                        .filter(name -> !name.isEmpty());
    }
}
