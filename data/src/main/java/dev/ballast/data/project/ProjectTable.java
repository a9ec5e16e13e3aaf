package dev.ballast.data.project;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project as CSV: a row for each task, and a column for each resource that a line {@code # capacity: crew=3} names. */
final class ProjectTable {
    private static final Pattern CAPACITIES =
            Pattern.compile("(?i)[\\s,;|]*(?:#\\s*capacit(?:y|ies)\\s*[:,;\\s]|capacit(?:y|ies)\\s*:)(.*=.*)");
    private static final String SEPARATORS = "[,;|\t]";
    private static final Column TASK = Column.text("task", "taskname name job operation step activity activityname")
            .orElse("id taskid activityid");
    private static final Column PREDECESSORS = Column.PREDECESSORS.optional();
    private static final List<Column> COLUMNS = List.of(
            TASK,
            Column.NOMINAL,
            Column.DEVIATION,
            PREDECESSORS,
            Column.MACHINE.refused(),
            Column.WEIGHT.refused(),
            Column.DUE.refused(),
            Column.RELEASE.refused(),
            Column.SETUP.refused(),
            Column.text("successors", "successor").refused(),
            Column.text("mode", "modes").refused(),
            Column.text("lag", "lags timelag").refused(),
            Column.text(
                            "notes",
                            "note comment comments remark remarks description customer customerid client reference ref price cost no nr number row wbs phase")
                    .with(Column.Need.IGNORED));

    private ProjectTable() {}

    static ProjectInstance read(TextFile text, Consumer<String> notes) {
        Map<String, Cell> capacities = capacities(text);
        Table table = Table.readWithOwnColumns(text, COLUMNS, capacities.keySet(), ProjectInstance.MOST_TASKS, notes);
        table.requireDistinct(TASK);
        ProjectDraft draft = new ProjectDraft();
        addResources(draft, table, capacities);
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (Table.Row row : table.rows()) {
            String name = row.cell(TASK).name();
            int task = draft.task(name, row.cell(Column.NOMINAL), row.cell(Column.DEVIATION));
            numbers.put(name, task);
            List<Cell> demands = row.ownCells();
            for (int resource = 0; resource < demands.size(); resource++) {
                draft.demand(task, resource, demands.get(resource));
            }
        }
        for (int task = 0; task < numbers.size(); task++) {
            Cell list = table.rows().get(task).cell(PREDECESSORS);
            for (int before : predecessors(list, numbers)) {
                draft.precedence(before, task, list);
            }
        }
        ProjectInstance project = draft.build();
        return table.withBudget(project, project::withBudget);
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
    private static Map<String, Cell> capacities(TextFile text) {
        Map<String, Cell> capacities = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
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

    private static void addResources(ProjectDraft draft, Table table, Map<String, Cell> capacities) {
        Set<String> titles = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String title : table.ownTitles()) {
            Cell capacity = capacities.get(title);
            if (capacity == null) {
                throw table.headerFault("the column " + Words.quote(title) + " has no capacity; "
                        + Words.nearest(title, capacities.keySet(), 2)
                                .map(near -> "did you mean " + Words.quote(near) + "? I")
                                .orElse("i")
                        + "f it is a resource, add a line like '# capacity: " + Words.brief(title)
                        + "=2' above the header, and otherwise remove it");
            }
            if (!titles.add(title)) {
                throw table.headerFault("the resource " + Words.quote(title) + " has two columns; keep one");
            }
            draft.resource(title, capacity);
        }
        capacities.forEach((name, capacity) -> {
            if (!titles.contains(name)) {
                throw capacity.fault("belongs to no column; add a column of that name with each task's demand");
            }
        });
    }

    private static List<Integer> predecessors(Cell list, Map<String, Integer> numbers) {
        if (list.isEmpty()) {
            return List.of();
        }
        // A task's own name may hold any of the separators.
        String text = list.name();
        String[] items = numbers.containsKey(text)
                ? new String[] {text}
                : text.split(text.contains("|") ? "\\|" : "[,;\\n]", -1);
        return Arrays.stream(items)
                .map(TextFile::trim)
                .filter(name -> !name.isEmpty())
                .map(name -> {
                    Integer number = numbers.get(name);
                    if (number == null) {
                        throw new Cell(list.file(), list.line(), "the predecessor", name)
                                .fault("is not a task; "
                                        + Words.nearest(name, numbers.keySet(), 2)
                                                .map(near -> "did you mean " + Words.quote(near) + "? L")
                                                .orElse("l")
                                        + "ist tasks like Strip|Lift");
                    }
                    return number;
                })
                .toList();
    }
}
