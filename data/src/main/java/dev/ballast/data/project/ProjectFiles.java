package dev.ballast.data.project;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.PrecedenceGraph;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.OrLibraryShop;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads and writes projects. The format is recognised from the content: CSV with the columns
 * {@code task,nominal,deviation,predecessors} and one for each resource, below the lines {@code # budget: N} and
 * {@code # capacity: crew=3, crane=1}; PSPLIB's {@code .sm}; Patterson's {@code .rcp}; or an OR-Library job shop. The last three
 * number their tasks from 1 and have no deviations: see {@link ProjectInstance#withDeviation}. Any fault is an {@link InputException}.
 */
public final class ProjectFiles {
    private static final Column BEFORE = Column.text("before", "first predecessor from alsowaitsfor");
    private static final Column AFTER =
            Column.text("after", "second successor to").orElse("task");
    private static final int MOST_PRECEDENCES = 5_000_000;

    private ProjectFiles() {}

    /**
     * Reads a file, whose times are in the user's unit, and keeps quiet about whatever is ignored or guessed.
     *
     * @throws InputException if the file cannot be read or does not hold a valid project
     */
    public static ProjectInstance read(Path file) {
        return read(file, note -> {});
    }

    /**
     * Reads a file, and tells of whatever in it is ignored or guessed.
     *
     * @param notes receives one message for each such thing
     * @throws InputException if the file cannot be read or does not hold a valid project
     */
    public static ProjectInstance read(Path file, Consumer<String> notes) {
        return read(file, SheetOptions.none(), notes).instance();
    }

    /**
     * Reads a file or a workbook under some options, and says what it read as what.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException with a line for each fault, if the file cannot be read or does not hold a valid instance
     */
    public static Reading<ProjectInstance> read(Path file, SheetOptions options, Consumer<String> notes) {
        SheetFile sheet = SheetFile.open(file, options, ProjectTable.COLUMNS, notes);
        TextFile text = sheet.text();
        if (Psplib.recognises(text)) {
            return sheet.withoutTable(Psplib.read(text));
        }
        if (sheet.isText() && Patterson.recognises(text)) {
            return sheet.withoutTable(Patterson.read(text));
        }
        return sheet.isText() && OrLibraryShop.recognises(text)
                ? sheet.withoutTable(readJobShop(text))
                : ProjectTable.read(sheet);
    }

    /**
     * Reads the precedences to add to a project: CSV with the columns {@code before,after}, by name; or the schedule that
     * the command line saves, with its columns {@code task} and {@code also waits for}.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException if the file cannot be read, is not such a table or has no rows, names a task that the
     *     project lacks, or makes a cycle
     */
    public static ProjectPlan readPlan(ProjectInstance project, Path file, Consumer<String> notes) {
        Table table = Table.read(file, List.of(BEFORE, AFTER), MOST_PRECEDENCES, notes);
        List<String> gone = goneFrom(project, table);
        if (!gone.isEmpty()) {
            notes.accept(file + ": " + gone.size() + " of its tasks are no longer to be planned");
        }
        TaskLists tasks = new TaskLists(
                Stream.concat(project.names().stream(), gone.stream()).toList());
        Map<Precedence, Long> lines = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            List<Integer> waiting = tasks.read(row.cell(AFTER), "the later task");
            if (waiting.isEmpty()) {
                throw new InputException(file, row.line(), "the later task is empty; fill it in or remove the row");
            }
            for (int before : tasks.read(row.cell(BEFORE), "the earlier task")) {
                waiting.forEach(after -> lines.putIfAbsent(new Precedence(before, after), row.line()));
            }
        }
        lines.keySet().removeIf(arc -> Math.max(arc.before(), arc.after()) >= project.size());
        List<Integer> cycle = project.cycleWith(lines.keySet());
        if (!cycle.isEmpty()) {
            long last = IntStream.range(0, cycle.size())
                    .mapToLong(place -> lines.getOrDefault(
                            new Precedence(cycle.get(place), cycle.get((place + 1) % cycle.size())), 0L))
                    .max()
                    .orElseThrow();
            throw new InputException(file, last, PrecedenceGraph.describe(cycle, project.names()));
        }
        return ProjectPlan.of(project, lines.keySet());
    }

    /**
     * Writes CSV in the user's unit, in place of any file there.
     *
     * @throws InputException if a predecessor's name has a {@code |} in it, a resource's name has a delimiter or a
     *     quotation mark, or the file cannot be written
     */
    public static void write(ProjectInstance project, Path file) {
        ProjectTable.write(project, file);
    }

    /** Each step is a task, numbered job by job, and each machine a resource with one unit. */
    /** A schedule that was saved has a row for each task, and may be older than the project. */
    private static List<String> goneFrom(ProjectInstance project, Table plan) {
        if (!plan.rows().get(0).cell(BEFORE).label().equals("also waits for")) {
            return List.of();
        }
        Set<String> present = Set.copyOf(project.names());
        List<String> gone = plan.rows().stream()
                .map(row -> row.cell(AFTER).name())
                .filter(name -> !present.contains(name))
                .toList();
        if (gone.size() == plan.rows().size()) {
            throw plan.headerFault("this plan has none of the tasks");
        }
        return gone;
    }

    private static ProjectInstance readJobShop(TextFile text) {
        OrLibraryShop shop = OrLibraryShop.read(text, ProjectInstance.MOST_TASKS, ProjectInstance.MOST_RESOURCES);
        Cell one = new Cell(text.path(), 1, "a machine", "1");
        ProjectDraft draft = new ProjectDraft();
        IntStream.rangeClosed(1, shop.machines()).forEach(machine -> draft.resource("M" + machine, one));
        for (List<OrLibraryShop.Step> route : shop.routes()) {
            for (int place = 0; place < route.size(); place++) {
                OrLibraryShop.Step step = route.get(place);
                int task = draft.task(step.time());
                draft.demand(task, step.machine(), one);
                if (place > 0) {
                    draft.precedence(task - 1, task, step.time());
                }
            }
        }
        return draft.build();
    }
}
