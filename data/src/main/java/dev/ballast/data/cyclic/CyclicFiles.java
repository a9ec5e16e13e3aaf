package dev.ballast.data.cyclic;

import static dev.ballast.data.internal.table.Column.DEVIATION;
import static dev.ballast.data.internal.table.Column.NOMINAL;
import static dev.ballast.data.internal.table.Column.PREDECESSORS;

import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Magnitudes;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads and writes cyclic instances. The format is recognised from the content: CSV with the columns
 * {@code task,nominal,deviation,predecessors} below an optional line {@code # budget: N}, or a DIMACS graph. Any fault
 * is an {@link InputException}.
 */
public final class CyclicFiles {
    private static final Column TASK =
            Column.of(Column.Kind.NAME, "task", "taskname taskid name id job operation step activity");
    private static final List<Column> COLUMNS = List.of(
            TASK,
            NOMINAL,
            DEVIATION,
            PREDECESSORS,
            Column.WORST_CASE,
            Column.CATEGORY,
            Column.MACHINE.refused(),
            Column.WEIGHT.refused(),
            Column.SETUP.refused(),
            Column.text("height", "distance tokens").refused(),
            Column.text("successors", "successor").refused(),
            Column.DUE.refused(),
            Column.RELEASE.refused());

    private CyclicFiles() {}

    /**
     * Reads a file, whose times are in the user's unit, and keeps quiet about whatever is ignored or guessed.
     *
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static CyclicInstance read(Path file) {
        return read(file, note -> {});
    }

    /**
     * Reads a file, and tells of whatever in it is ignored or guessed.
     *
     * @param notes receives one message for each such thing
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static CyclicInstance read(Path file, Consumer<String> notes) {
        return read(file, SheetOptions.none(), notes).instance();
    }

    /**
     * Reads a file or a workbook under some options, and says what it read as what.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException with a line for each fault, if the file cannot be read or does not hold a valid instance
     */
    public static Reading<CyclicInstance> read(Path file, SheetOptions options, Consumer<String> notes) {
        SheetFile sheet = SheetFile.open(file, options, COLUMNS, notes);
        TextFile text = sheet.text();
        return sheet.isText() && Dimacs.recognises(text) ? sheet.withoutTable(Dimacs.read(text)) : readTable(sheet);
    }

    /**
     * Writes CSV in the user's unit, in place of any file there. CSV can hold only tasks that have their loop, and arcs
     * as long as the task that they leave.
     *
     * @throws InputException if the graph is not of that kind, a predecessor's name has a {@code |} in it, or the file
     *     cannot be written
     */
    public static void write(CyclicInstance instance, Path file) {
        long[] nominal = new long[instance.size()];
        Arrays.fill(nominal, -1);
        List<StringJoiner> predecessors = Stream.generate(() -> new StringJoiner("|"))
                .limit(instance.size())
                .toList();
        for (int arc = 0; arc < instance.arcCount(); arc++) {
            int from = instance.from(arc);
            String name = instance.names().get(from);
            if (from == instance.to(arc) && instance.height(arc) == 1 && nominal[from] < 0) {
                nominal[from] = instance.length(arc);
            } else if (instance.length(arc) != nominal[from] || name.contains("|")) {
                throw new InputException(file, "CSV cannot hold the arcs of task " + Words.quote(name));
            } else {
                predecessors
                        .get(instance.to(arc))
                        .add(
                                instance.height(arc) == 0 && !name.contains("@")
                                        ? name
                                        : name + "@" + instance.height(arc));
            }
        }
        if (Arrays.stream(nominal).anyMatch(time -> time < 0)) {
            throw new InputException(file, "CSV cannot hold a task without its loop");
        }
        TimeScale scale = instance.scale();
        OutputFiles.write(file, out -> {
            out.write(Budgets.line(instance.hasBudget(), instance::budget) + "task,nominal,deviation,predecessors\n");
            for (int task = 0; task < instance.size(); task++) {
                out.write(CsvText.line(List.of(
                        instance.names().get(task),
                        scale.time(nominal[task]),
                        scale.time(instance.deviation(task)),
                        predecessors.get(task))));
            }
        });
    }

    private static Reading<CyclicInstance> readTable(SheetFile sheet) {
        Table table = Table.read(sheet, COLUMNS, CyclicInstance.MOST_TASKS);
        CyclicInstance.Builder graph = CyclicInstance.builder();
        Map<String, Integer> numbers = new LinkedHashMap<>(2 * table.rows().size());
        Magnitudes seen = new Magnitudes();
        for (Row row : table.rows()) {
            String name = row.cell(TASK).name();
            numbers.put(name, numbers.size());
            graph.task(name, row.cell(NOMINAL).duration(), row.durationOrZero(DEVIATION));
            seen.add(row.cell(NOMINAL), row.cell(DEVIATION));
        }
        for (int task = 0; task < numbers.size(); task++) {
            Cell list = table.rows().get(task).cell(PREDECESSORS);
            for (String item : list.isEmpty() ? new String[0] : list.name().split("\\|", -1)) {
                addArc(
                        graph,
                        numbers,
                        new Cell(list.file(), list.line(), "the predecessor", TextFile.trim(item)),
                        task);
            }
        }
        CyclicInstance instance = seen.blameFor(graph::build);
        return table.reading(table.withBudget(instance, instance::withBudget));
    }

    private static void addArc(CyclicInstance.Builder graph, Map<String, Integer> numbers, Cell item, int task) {
        if (item.isEmpty()) {
            return;
        }
        // A task's own name may hold an @.
        Integer named = numbers.get(item.text());
        int at = named != null ? -1 : item.text().lastIndexOf('@');
        String name = at < 0 ? item.text() : TextFile.trim(item.text().substring(0, at));
        Integer from = at < 0 ? named : numbers.get(name);
        if (from == null) {
            throw item.fault("is not a task; "
                    + Words.nearest(name, numbers.keySet(), 2)
                            .map(near -> "did you mean " + Words.quote(near) + "? L")
                            .orElse("l")
                    + "ist tasks like cut|pack@1");
        }
        graph.arc(
                from,
                task,
                at < 0 ? 0 : height(item, name, TextFile.trim(item.text().substring(at + 1))));
    }

    private static int height(Cell item, String name, String text) {
        if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
            return text.charAt(0) - '0';
        }
        return new Cell(item.file(), item.line(), "the height after " + Words.quote(name + "@") + ",", text)
                .whole(-CyclicInstance.GREATEST_HEIGHT, CyclicInstance.GREATEST_HEIGHT);
    }
}
