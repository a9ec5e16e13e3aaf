package dev.ballast.data.jobshop;

import static dev.ballast.data.internal.table.Column.DEVIATION;
import static dev.ballast.data.internal.table.Column.MACHINE;
import static dev.ballast.data.internal.table.Column.NOMINAL;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.Instances;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.InputWarnings;
import dev.ballast.data.internal.table.Magnitudes;
import dev.ballast.data.internal.table.OrLibraryShop;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and writes cyclic job shops. The format is recognised from the content: CSV with the columns
 * {@code job,machine,nominal,deviation} and each job's rows in route order, or the OR-Library's. Any fault is an
 * {@link InputException}.
 */
public final class JobShopFiles {
    private static final Column JOB =
            Column.text("job", "jobname jobid jobno name product part item").orElse("order orderid orderno");
    private static final Column STEP = Column.text("step", "stepno operation operationno op seq sequence position")
            .with(Column.Need.IGNORED);
    private static final Pattern STEP_NUMBER = Pattern.compile("(?i)(?:op|step)?\\W?(\\d{1,18})(?:[.,]0*)?");
    private static final List<Column> COLUMNS = List.of(
            JOB,
            MACHINE,
            NOMINAL,
            DEVIATION,
            STEP,
            Column.WORST_CASE,
            Column.CATEGORY,
            Column.WEIGHT.refused(),
            Column.DUE.refused(),
            Column.RELEASE.refused(),
            Column.SETUP.refused(),
            Column.PREDECESSORS.refused());

    private JobShopFiles() {}

    /**
     * Reads a file, whose times are in the user's unit, and keeps quiet about whatever is ignored or guessed.
     *
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static JobShopInstance read(Path file) {
        return read(file, note -> {});
    }

    /**
     * Reads a file's first instance, and tells of whatever in it is ignored or guessed.
     *
     * @param notes receives one message for each such thing
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static JobShopInstance read(Path file, Consumer<String> notes) {
        return Instances.first(readAll(file, SheetOptions.none(), notes), file, notes)
                .instance();
    }

    /**
     * Reads all the instances of a file or a workbook under some options, and says what it read as what.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException with a line for each fault, if the file cannot be read or does not hold a valid instance
     */
    public static List<Reading<JobShopInstance>> readAll(Path file, SheetOptions options, Consumer<String> notes) {
        SheetFile sheet = SheetFile.open(file, options, COLUMNS, notes);
        TextFile text = sheet.text();
        return sheet.isText() && OrLibraryShop.recognisesAny(text)
                ? sheet.plainInstances(JobShopFiles::readPlain)
                : List.of(readTable(sheet));
    }

    /**
     * Writes CSV in the user's unit, in place of any file there. The work in process and the objective are choices of
     * the solve, and are not stored.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(JobShopInstance instance, Path file) {
        OutputFiles.write(file, out -> {
            out.write(Budgets.line(instance.hasBudget(), instance::budget) + "job,machine,nominal,deviation\n");
            for (JobShopInstance.Task task : instance.tasks()) {
                out.write(CsvText.line(List.of(
                        task.job(),
                        task.machine(),
                        instance.scale().time(task.nominal()),
                        instance.scale().time(task.deviation()))));
            }
        });
    }

    private static Reading<JobShopInstance> readTable(SheetFile sheet) {
        Table table = Table.read(sheet, COLUMNS, JobShopInstance.MOST_TASKS);
        List.of(JOB, MACHINE).forEach(new InputWarnings(table.rows(), sheet.notes())::lookalikesIn);
        JobShopInstance.Builder shop = JobShopInstance.builder();
        Magnitudes seen = new Magnitudes();
        Map<List<String>, Long> lastStep = new HashMap<>();
        for (Row row : table.rows()) {
            row.ignoredCells(STEP)
                    .forEach(step -> requireRouteOrder(row.cell(JOB).name(), step, lastStep));
            shop.task(
                    row.cell(JOB).name(),
                    row.cell(MACHINE).name(),
                    row.cell(NOMINAL).duration(),
                    row.durationOrZero(DEVIATION));
            seen.add(row.cell(NOMINAL), row.cell(DEVIATION));
        }
        JobShopInstance instance = seen.blameFor(shop::build);
        return table.reading(table.withBudget(instance, instance::withBudget));
    }

    /** A sheet that numbers its steps may have been sorted by something else, which would change the routes unseen. */
    private static void requireRouteOrder(String job, Cell step, Map<List<String>, Long> lastStep) {
        Matcher number = STEP_NUMBER.matcher(step.text());
        if (number.matches()) {
            Long before = lastStep.put(List.of(job, step.label()), Long.valueOf(number.group(1)));
            if (before != null && before > Long.parseLong(number.group(1))) {
                throw step.fault("follows step " + before + " of its job; sort each job's rows into route order");
            }
        }
    }

    private static JobShopInstance readPlain(TextFile text) {
        List<List<OrLibraryShop.Step>> routes = OrLibraryShop.read(
                        text, JobShopInstance.MOST_TASKS, JobShopInstance.MOST_TASKS)
                .routes();
        JobShopInstance.Builder shop = JobShopInstance.builder();
        Magnitudes seen = new Magnitudes();
        for (int job = 0; job < routes.size(); job++) {
            for (OrLibraryShop.Step step : routes.get(job)) {
                shop.task(
                        Integer.toString(job + 1),
                        Integer.toString(step.machine() + 1),
                        step.time().duration(),
                        BigDecimal.ZERO);
                seen.add(step.time());
            }
        }
        return seen.blameFor(shop::build);
    }
}
