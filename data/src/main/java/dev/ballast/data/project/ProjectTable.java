package dev.ballast.data.project;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Faults;
import dev.ballast.data.internal.table.OptionLists;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.sheet.Reading;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A project as CSV: a row for each task, and a column for each resource that a line {@code # capacity: crew=3} names. */
final class ProjectTable {
    private static final Pattern CAPACITIES =
            Pattern.compile("(?i)[\\s,;|]*(?:#\\s*capacit(?:y|ies)\\s*[:,;\\s]|capacit(?:y|ies)\\s*:)(.*=.*)");
    private static final String SEPARATORS = "[,;|\t]";
    private static final Column TASK = Column.of(
                    Column.Kind.NAME, "task", "taskname name job operation step activity activityname")
            .orElse("id taskid activityid");
    private static final Column ID = Column.text("id", "taskid activityid").with(Column.Need.IGNORED);
    private static final Column RESOURCE =
            Column.text("resource", "resources resourcenames machine").with(Column.Need.IGNORED);
    private static final Column PREDECESSORS = Column.PREDECESSORS.optional();
    static final List<Column> COLUMNS = List.of(
            TASK,
            Column.NOMINAL,
            Column.DEVIATION,
            PREDECESSORS,
            RESOURCE,
            Column.WORST_CASE,
            Column.CATEGORY,
            Column.STATUS,
            Column.WEIGHT.refused(),
            Column.DUE.refused(),
            Column.of(Column.Kind.OPENING, "release", "releasedate releaseday releasetime earlieststart")
                    .refused(),
            Column.SETUP.refused(),
            Column.text("mode", "modes").refused(),
            Column.text("lag", "lags timelag").refused(),
            Column.text(
                            "notes",
                            "note comment comments remark remarks description customer customerid client reference ref price cost no nr number row wbs phase")
                    .with(Column.Need.IGNORED));

    private ProjectTable() {}

    static Reading<ProjectInstance> read(SheetFile sheet) {
        NavigableMap<String, Cell> capacities = capacities(sheet.text());
        Table table = Table.readWithOwnCounts(sheet, COLUMNS, capacities.keySet(), ProjectInstance.MOST_TASKS);
        ProjectDraft draft = new ProjectDraft();
        addResources(draft, table, capacities);
        for (Row row : table.rows()) {
            int task = draft.task(row.cell(TASK).name(), row.cell(Column.NOMINAL), row.cell(Column.DEVIATION));

            List<Cell> demands = table.ownCells(row);
            for (int resource = 0; resource < demands.size(); resource++) {
                draft.demand(task, resource, demands.get(resource));
            }
        }
        // The tasks that are over are numbered last, as others may name them.
        List<Row> named =
                Stream.concat(table.rows().stream(), table.finished().stream()).toList();
        TaskLists lists = new TaskLists(named.stream()
                .map(row -> CsvText.unguard(row.cell(TASK).text()))
                .toList());
        if (!named.get(0).ignoredCells(ID).isEmpty()) {
            lists.addIds(named.stream()
                    .map(row -> row.ignoredCells(ID).get(0).text())
                    .toList());
        }
        refuseMisplacedColumns(table, lists);
        Faults faults = new Faults();
        IntStream.range(0, table.rows().size())
                .forEach(task -> faults.attempt(() -> {
                    Cell list = table.rows().get(task).cell(PREDECESSORS);
                    waitedFor(list, lists, named, table.rows().size())
                            .forEach(before -> draft.precedence(before, task, list));
                }));
        faults.raise();
        ProjectInstance project = draft.build();
        return table.reading(table.withBudget(project, project::withBudget));
    }

    /** In place of a task that is over, a list has that one's own predecessors: cancelling a step frees nothing from those before it. */
    private static List<Integer> waitedFor(Cell list, TaskLists lists, List<Row> named, int open) {
        Set<Integer> reached = new LinkedHashSet<>();
        Deque<Cell> unread = new ArrayDeque<>(List.of(list));
        while (!unread.isEmpty()) {
            for (int task : lists.read(unread.remove(), "the predecessor")) {
                if (reached.add(task) && task >= open) {
                    unread.add(named.get(task).cell(PREDECESSORS));
                }
            }
        }
        return reached.stream().filter(task -> task < open).toList();
    }

    static void write(ProjectInstance project, Path file) {
        List<String> resources =
                project.resources().stream().map(ProjectInstance.Resource::name).toList();
        List<StringJoiner> predecessors = Stream.generate(() -> new StringJoiner("|"))
                .limit(project.size())
                .toList();
        resources.forEach(name -> requireWithout(",;|\t\"\r\n", name, file));
        for (Precedence arc : project.precedences()) {
            String name = project.names().get(arc.before());
            requireWithout("|", name, file);
            predecessors.get(arc.after()).add(name);
        }
        OutputFiles.write(file, out -> {
            out.write(Budgets.line(project.hasBudget(), project::budget));
            if (!resources.isEmpty()) {
                out.write(project.resources().stream()
                        .map(resource -> resource.name() + "=" + resource.capacity())
                        .collect(Collectors.joining("|", "# capacity: ", "\n")));
            }
            out.write(CsvText.line(
                    Stream.concat(Stream.of("task", "nominal", "deviation", "predecessors"), resources.stream())
                            .toList()));
            for (int task = 0; task < project.size(); task++) {
                List<Object> row = new ArrayList<>(List.of(
                        project.names().get(task),
                        project.scale().time(project.nominal(task)),
                        project.scale().time(project.deviation(task)),
                        predecessors.get(task)));
                for (int resource = 0; resource < resources.size(); resource++) {
                    row.add(project.demand(task, resource));
                }
                out.write(CsvText.line(row));
            }
        });
    }

    private static void requireWithout(String letters, String name, Path file) {
        if (name.chars().anyMatch(letter -> letters.indexOf(letter) >= 0)) {
            throw new InputException(file, "CSV cannot hold " + Words.quote(name) + " in a list of names; rename it");
        }
    }

    /** A spreadsheet splits the line into cells, quotes some of them, and pads it. */
    private static NavigableMap<String, Cell> capacities(TextFile text) {
        NavigableMap<String, Cell> capacities = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        long number = 0;
        for (Iterator<String> lines = text.text().lines().iterator(); lines.hasNext(); ) {
            number++;
            Matcher line = CAPACITIES.matcher(TextFile.trim(lines.next().replace("\"", "")));
            for (String item : line.matches() ? line.group(1).split(SEPARATORS, -1) : new String[0]) {
                addCapacity(capacities, new Cell(text.path(), number, "the capacity", TextFile.trim(item)));
            }
        }
        return capacities;
    }

    private static void addCapacity(Map<String, Cell> capacities, Cell item) {
        if (item.isEmpty()) {
            return;
        }
        int sign = item.text().lastIndexOf('=');
        if (sign <= 0) {
            throw item.fault("is not a name and a whole number; write the line like '# capacity: fitters=3, crane=1'");
        }
        String name = TextFile.trim(item.text().substring(0, sign));
        Cell units = new Cell(
                item.file(),
                item.line(),
                "the capacity of " + Words.quote(name) + ",",
                TextFile.trim(item.text().substring(sign + 1)));
        if (capacities.put(name, units) != null) {
            throw item.fault("is the second for this resource; keep one");
        }
        if (capacities.size() > ProjectInstance.MOST_RESOURCES) {
            throw item.fault("is one more than the limit of " + ProjectInstance.MOST_RESOURCES + " resources");
        }
    }

    private static void addResources(ProjectDraft draft, Table table, NavigableMap<String, Cell> capacities) {
        Set<String> titles = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String title : table.ownTitles()) {
            Cell capacity = capacities.get(title);
            if (capacity == null) {
                throw table.headerFault("the column " + Words.quote(title) + " has no capacity; "
                        + Words.nearest(title, capacities.keySet(), 2)
                                .map(near -> "did you mean " + Words.quote(near) + "? I")
                                .orElse("i")
                        + "f it is a resource, add a line like '# capacity: " + Words.brief(title)
                        + "=2' above the header, and otherwise remove it or give " + OptionLists.ignoring(title));
            }
            if (!titles.add(title)) {
                throw table.headerFault("the resource " + Words.quote(title) + " has two columns; keep one");
            }
            // The line of capacities spells the name, whatever case the header is in.
            draft.resource(Objects.requireNonNull(capacities.floorKey(title)), capacity);
        }
        capacities.forEach((name, capacity) -> {
            if (!titles.contains(name)) {
                throw capacity.fault("belongs to no column; add a column of that name with each task's demand");
            }
        });
    }

    /** To ignore such a column would solve another problem. */
    private static void refuseMisplacedColumns(Table table, TaskLists lists) {
        Optional<String> named = table.rows().get(0).ignoredCells(RESOURCE).stream()
                .map(Cell::label)
                .filter(table.ignoredColumns()::containsKey)
                .findFirst();
        if (named.isPresent()) {
            throw table.headerFault("the column " + Words.quote(named.get())
                    + " cannot be read; give each resource a column of its own with the"
                    + " units that each task needs, and add a line like '# capacity: crane=1' above the header");
        }
        List<String> ids =
                table.rows().get(0).ignoredCells(TASK).stream().map(Cell::label).toList();
        table.ignoredColumns().forEach((title, cells) -> {
            if (!ids.contains(title)
                    && !cells.isEmpty()
                    && cells.stream().allMatch(cell -> !cell.text().matches("\\d+") && lists.isList(cell))) {
                throw table.headerFault("the column " + Words.quote(title)
                        + " lists tasks; give the tasks that must end first in a column"
                        + " 'predecessors', and remove this one");
            }
        });
    }
}
