package dev.ballast.data.project;

import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.OrLibraryShop;
import dev.ballast.data.internal.table.PlainText;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * Patterson's format: the numbers of tasks and resources, the capacities, and for each task its time, its demands, its
 * number of successors and those. A long list may go on in the next line.
 */
final class Patterson {
    private final Iterator<PlainText.Line> lines;
    private PlainText.Line line;
    private int word;

    private Patterson(TextFile text) {
        lines = OrLibraryShop.fromCounts(text).iterator();
        line = lines.next();
    }

    /** A job shop opens with two counts as well, but its next line has two numbers for each machine. */
    static boolean recognises(TextFile text) {
        List<PlainText.Line> top = OrLibraryShop.fromCounts(text).limit(2).toList();
        if (top.isEmpty()) {
            return false;
        }
        String resources = top.get(0).words().get(1);
        return text.path().toString().toLowerCase(Locale.ROOT).endsWith(".rcp")
                || resources.equals("0")
                || (top.size() == 2
                        && resources.equals(Integer.toString(top.get(1).words().size())));
    }

    static ProjectInstance read(TextFile text) {
        return new Patterson(text).project();
    }

    private ProjectInstance project() {
        int tasks = next("the number of tasks").whole(1, ProjectInstance.MOST_TASKS);
        int resources = next("the number of resources").whole(0, ProjectInstance.MOST_RESOURCES);
        ProjectDraft draft = new ProjectDraft();
        for (int resource = 1; resource <= resources; resource++) {
            draft.resource("R" + resource, next("the capacity of R" + resource));
        }
        for (int task = 0; task < tasks; task++) {
            requireEndOfLine();
            String whose = "task " + (task + 1) + "'s ";
            draft.task(next(whose + "time"));
            for (int resource = 0; resource < resources; resource++) {
                draft.demand(task, resource, next(whose + "demand"));
            }
            for (int left = next(whose + "number of successors").whole(0, tasks); left > 0; left--) {
                Cell successor = next(whose + "successor");
                draft.precedence(task, successor.whole(1, tasks) - 1, successor);
            }
        }
        requireEndOfLine();
        if (lines.hasNext()) {
            throw lines.next().fault("the file announces " + tasks + " tasks but lists more");
        }
        return draft.build();
    }

    /** A number too many or too few would otherwise shift all that follow. */
    private void requireEndOfLine() {
        if (word < line.words().size()) {
            throw line.fault(
                    "the numbers do not add up here or in the line above; a task has its time, a demand for each"
                            + " resource, its number of successors, and those");
        }
    }

    private Cell next(String label) {
        if (word == line.words().size()) {
            if (!lines.hasNext()) {
                throw line.fault("the file ends before " + label);
            }
            line = lines.next();
            word = 0;
        }
        return line.cell(word++, label);
    }
}
