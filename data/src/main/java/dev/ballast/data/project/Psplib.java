package dev.ballast.data.project;

import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.PlainText;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** PSPLIB's single-mode format, whose sections stand between lines of stars. */
final class Psplib {
    private static final String PRECEDENCES = "PRECEDENCE RELATIONS";

    private final Path file;
    private final List<PlainText.Line> lines;

    private Psplib(TextFile text) {
        file = text.path();
        lines = PlainText.lines(text).limit(20L * ProjectInstance.MOST_TASKS).toList();
    }

    static boolean recognises(TextFile text) {
        return PlainText.lines(text)
                .limit(40)
                .anyMatch(line -> opens(line, PRECEDENCES + ":") || opens(line, "jobs (incl. supersource"));
    }

    static ProjectInstance read(TextFile text) {
        return new Psplib(text).project();
    }

    private ProjectInstance project() {
        int tasks = count("jobs", "the number of jobs").whole(1, ProjectInstance.MOST_TASKS);
        int resources = count("- renewable", "the number of resources").whole(0, ProjectInstance.MOST_RESOURCES);
        ProjectDraft draft = new ProjectDraft();
        for (PlainText.Line row : numberedRows(PRECEDENCES, tasks)) {
            addSuccessors(draft, row, tasks);
        }
        for (String kind : List.of("nonrenewable", "doubly constrained")) {
            Cell others = count("- " + kind, "the number of " + kind + " resources");
            if (others.whole(0, Integer.MAX_VALUE) > 0) {
                throw others.fault(
                        "is not 0; Ballast plans only with renewable resources, not with non-renewable ones that are used up");
            }
        }
        if (resources > 0) {
            PlainText.Line capacities = rows("RESOURCEAVAILABILITIES", 1).get(0);
            capacities.require(resources, "a capacity for each resource");
            for (int resource = 0; resource < resources; resource++) {
                draft.resource("R" + (resource + 1), capacities.cell(resource, "the capacity"));
            }
        }
        for (PlainText.Line row : numberedRows("REQUESTS/DURATIONS", tasks)) {
            row.require(3 + resources, "the job, its mode, its time and a demand for each resource");
            int task = draft.task(row.cell(2, "the time"));
            for (int resource = 0; resource < resources; resource++) {
                draft.demand(task, resource, row.cell(3 + resource, "the demand"));
            }
        }
        return draft.build();
    }

    private static void addSuccessors(ProjectDraft draft, PlainText.Line row, int tasks) {
        int successors = row.words().size() < 3
                ? 0
                : row.cell(2, "the number of successors").whole(0, tasks);
        row.require(3 + successors, "the job, its modes, its number of successors, and those");
        Cell modes = row.cell(1, "the number of modes");
        if (modes.whole(1, Integer.MAX_VALUE) > 1) {
            throw modes.fault("is above 1; Ballast does not choose among several modes, so give each job one");
        }
        for (int index = 0; index < successors; index++) {
            Cell successor = row.cell(3 + index, "the successor");
            draft.precedence(row.cell(0, "the job").whole(1, tasks) - 1, successor.whole(1, tasks) - 1, successor);
        }
    }

    /** Returns the number behind the colon of a line at the top. */
    private Cell count(String opening, String label) {
        PlainText.Line line = lines.get(indexOf(opening));
        String text = String.join(" ", line.words());
        return new Cell(
                file,
                line.number(),
                label,
                text.substring(text.indexOf(':') + 1).strip().split(" ", 2)[0]);
    }

    private List<PlainText.Line> numberedRows(String title, int tasks) {
        List<PlainText.Line> rows = rows(title, tasks);
        for (int task = 1; task <= tasks; task++) {
            Cell number = rows.get(task - 1).cell(0, "the job");
            if (number.whole(1, tasks) != task) {
                throw number.fault("stands where job " + task + " should; list the jobs in order");
            }
        }
        return rows;
    }

    /** Returns a section's rows, below its title and the names of its columns. */
    private List<PlainText.Line> rows(String title, int expected) {
        int start = indexOf(title);
        List<PlainText.Line> rows = lines.stream()
                .skip(start + 1L)
                .takeWhile(line -> !opens(line, "***"))
                .dropWhile(line -> !Character.isDigit(line.words().get(0).charAt(0)))
                .toList();
        if (rows.size() != expected) {
            throw lines.get(start)
                    .fault("the rows of numbers in this section count " + rows.size() + ", not " + expected);
        }
        return rows;
    }

    private int indexOf(String opening) {
        return IntStream.range(0, lines.size())
                .filter(index -> opens(lines.get(index), opening))
                .findFirst()
                .orElseThrow(() ->
                        lines.get(lines.size() - 1).fault("the file ends without PSPLIB's line '" + opening + "'"));
    }

    private static boolean opens(PlainText.Line line, String opening) {
        return String.join(" ", line.words()).startsWith(opening);
    }
}
