package dev.ballast.data.jobshop;

import static dev.ballast.data.internal.Column.DEVIATION;
import static dev.ballast.data.internal.Column.MACHINE;
import static dev.ballast.data.internal.Column.NOMINAL;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Cell;
import dev.ballast.data.internal.Column;
import dev.ballast.data.internal.CsvText;
import dev.ballast.data.internal.Magnitudes;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.PlainText;
import dev.ballast.data.internal.Table;
import dev.ballast.data.internal.TextFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads and writes cyclic job shops. The format is recognised from the content: CSV with the columns
 * {@code job,machine,nominal,deviation} and each job's rows in route order, or the OR-Library's. Any fault is an
 * {@link InputException}.
 */
public final class JobShopFiles {
    private static final Column JOB = Column.text("job", "jobname jobid jobno name product part item");
    private static final List<Column> COLUMNS = List.of(
            JOB,
            MACHINE,
            NOMINAL,
            DEVIATION,
            Column.DUE.refused(),
            Column.RELEASE.refused(),
            Column.SETUP.refused(),
            Column.PREDECESSORS.refused());

    private JobShopFiles() {}

    public static JobShopInstance read(Path file) {
        return read(file, note -> {});
    }

    /** Reads a file, and tells of whatever in it is ignored or guessed. */
    public static JobShopInstance read(Path file, Consumer<String> notes) {
        TextFile text = TextFile.read(file, notes);
        // The OR-Library puts a few lines of description above the numbers.
        List<PlainText.Line> top = PlainText.lines(text).limit(8).toList();
        int title = (int) top.stream().takeWhile(line -> !line.isWholeNumbers()).count();
        return title < top.size() && top.get(title).words().size() == 2
                ? readPlain(PlainText.lines(text).skip(title).toList())
                : readTable(text, notes);
    }

    /** Writes CSV. The work in process and the objective are choices of the solve, and are not stored. */
    public static void write(JobShopInstance instance, Path file) {
        OutputFiles.write(file, out -> {
            out.write((instance.hasBudget() ? "# budget: " + instance.budget() + "\n" : "")
                    + "job,machine,nominal,deviation\n");
            for (JobShopInstance.Task task : instance.tasks()) {
                out.write(CsvText.line(List.of(
                        task.job(),
                        task.machine(),
                        instance.scale().time(task.nominal()),
                        instance.scale().time(task.deviation()))));
            }
        });
    }

    private static JobShopInstance readTable(TextFile text, Consumer<String> notes) {
        Table table = Table.read(text, COLUMNS, JobShopInstance.MOST_TASKS, notes);
        JobShopInstance.Builder shop = JobShopInstance.builder();
        Magnitudes seen = new Magnitudes();
        for (Table.Row row : table.rows()) {
            shop.task(
                    row.cell(JOB).name(),
                    row.cell(MACHINE).name(),
                    row.cell(NOMINAL).duration(),
                    row.durationOrZero(DEVIATION));
            seen.add(row.cell(NOMINAL), row.cell(DEVIATION));
        }
        JobShopInstance instance = seen.blameFor(shop::build);
        return table.budget().isPresent() ? instance.withBudget(table.budget().getAsInt()) : instance;
    }

    private static JobShopInstance readPlain(List<PlainText.Line> all) {
        List<PlainText.Line> lines = all.stream()
                .filter(line -> !line.words().get(0).startsWith("++"))
                .toList();
        List<PlainText.Line> routes = PlainText.counted(lines, JobShopInstance.MOST_TASKS);
        int machines =
                lines.get(0).cell(1, "the number of machines").whole(1, JobShopInstance.MOST_TASKS / routes.size());
        JobShopInstance.Builder shop = JobShopInstance.builder();
        Magnitudes seen = new Magnitudes();
        for (int job = 0; job < routes.size(); job++) {
            PlainText.Line route = routes.get(job);
            route.require(2 * machines, "a machine and a time for each step");
            for (int step = 0; step < machines; step++) {
                Cell time = route.cell(2 * step + 1, "the time");
                shop.task(
                        Integer.toString(job + 1),
                        Integer.toString(route.cell(2 * step, "the machine").whole(0, machines - 1) + 1),
                        time.duration(),
                        BigDecimal.ZERO);
                seen.add(time);
            }
        }
        return seen.blameFor(shop::build);
    }
}
