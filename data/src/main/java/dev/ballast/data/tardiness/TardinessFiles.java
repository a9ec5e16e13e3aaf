package dev.ballast.data.tardiness;

import static dev.ballast.data.internal.table.Column.DEVIATION;
import static dev.ballast.data.internal.table.Column.DUE;
import static dev.ballast.data.internal.table.Column.JOB;
import static dev.ballast.data.internal.table.Column.NOMINAL;

import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Budgets;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Magnitudes;
import dev.ballast.data.internal.table.PlainText;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Reads and writes tardiness instances. The format is recognised from the content: CSV with the columns
 * {@code job,nominal,deviation,due} and perhaps {@code weight} and {@code release}, below an optional line {@code # budget: N}, or the number of jobs followed by lines
 * {@code p d}. Any fault is an {@link InputException}.
 */
public final class TardinessFiles {
    private static final Column WEIGHT = Column.of(Column.Kind.AMOUNT, "weight", "weights jobweight penalty w")
            .with(Column.Need.ADDED);

    private static final Column RELEASE = Column.RELEASE.orElse(Column.ARRIVALS).with(Column.Need.ADDED);
    private static final List<Column> COLUMNS = List.of(
            JOB,
            NOMINAL,
            DEVIATION,
            DUE,
            WEIGHT,
            RELEASE,
            Column.WORST_CASE,
            Column.PRIORITY,
            Column.STATUS,
            Column.REMAINING,
            Column.CATEGORY,
            Column.SETUP.refused(),
            Column.PREDECESSORS.refused(),
            Column.MACHINE.with(Column.Need.UNIFORM));
    // Public benchmark files end with the settings of their generator, such as RDD=0.6.
    private static final Pattern SETTING = Pattern.compile("[A-Za-z]+=.*");

    private TardinessFiles() {}

    /**
     * Reads a file, whose times are in the user's unit, and keeps quiet about whatever is ignored or guessed.
     *
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static TardinessInstance read(Path file) {
        return read(file, note -> {});
    }

    /**
     * Reads a file, and tells of whatever in it is ignored or guessed.
     *
     * @param notes receives one message for each such thing
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static TardinessInstance read(Path file, Consumer<String> notes) {
        return read(file, SheetOptions.none(), notes).instance();
    }

    /**
     * Reads a file or a workbook under some options, and says what it read as what.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException with a line for each fault, if the file cannot be read or does not hold a valid instance
     */
    public static Reading<TardinessInstance> read(Path file, SheetOptions options, Consumer<String> notes) {
        SheetFile sheet = SheetFile.open(file, options, COLUMNS, notes);
        TextFile text = sheet.text();
        return sheet.isText() && PlainText.opensWithCounts(text)
                ? sheet.withoutTable(readPlain(text))
                : readTable(sheet);
    }

    /**
     * Reads all the instances of a weighted file of the OR-Library, such as {@code wt40.txt}. Each is its durations, then its
     * weights, then its due dates.
     *
     * @param jobs how many each has, which the file does not say
     * @param notes receives one message for each thing that is guessed
     * @throws InputException if the file cannot be read, or its numbers do not make whole and valid instances of that size
     */
    public static List<TardinessInstance> readWeighted(Path file, int jobs, Consumer<String> notes) {
        if (jobs < 1 || jobs > TardinessInstance.MOST_WEIGHTED_JOBS) {
            throw new InputException(
                    "there cannot be " + jobs + " jobs; give 1 to " + TardinessInstance.MOST_WEIGHTED_JOBS);
        }
        List<TardinessInstance> instances = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        List<String> labels = List.of("the duration", "the weight", "the due date");
        PlainText.lines(TextFile.read(file, notes)).forEachOrdered(line -> {
            for (int word = 0; word < line.words().size(); word++) {
                cells.add(line.cell(word, labels.get(cells.size() / jobs)));
                if (cells.size() == 3 * jobs) {
                    instances.add(weighted(cells, jobs));
                    cells.clear();
                }
            }
        });
        if (!cells.isEmpty() || instances.isEmpty()) {
            throw new InputException(
                    file,
                    "its " + (3L * jobs * instances.size() + cells.size()) + " numbers do not make instances of " + jobs
                            + " jobs, with three for each job");
        }
        return instances;
    }

    private static TardinessInstance weighted(List<Cell> cells, int size) {
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        for (int job = 0; job < size; job++) {
            jobs.job(
                    Integer.toString(job + 1),
                    cells.get(job).duration(),
                    BigDecimal.ZERO,
                    cells.get(2 * size + job).number(),
                    weight(cells.get(size + job)),
                    BigDecimal.ZERO);
        }
        Magnitudes seen = new Magnitudes();
        cells.forEach(seen::add);
        return seen.blameFor(jobs::build);
    }

    private static BigDecimal weight(Cell cell) {
        BigDecimal weight = cell.isEmpty() ? BigDecimal.ONE : cell.number();
        if (weight.signum() < 0) {
            throw cell.fault("is negative; give 0 for a job that may be late at no cost");
        }
        return weight;
    }

    private static BigDecimal release(Cell cell) {
        BigDecimal release = cell.isEmpty() ? BigDecimal.ZERO : cell.number();
        if (release.signum() < 0) {
            throw cell.fault("is negative; give 0 for a job that can start at once");
        }
        return release;
    }

    /**
     * Writes CSV in the user's unit, in place of any file there. The model is a choice of the solve, and is not stored.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(TardinessInstance instance, Path file) {
        TimeScale scale = instance.scale();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("job", instance.names()::get);
        columns.put("nominal", job -> scale.time(instance.nominal(job)));
        columns.put("deviation", job -> scale.time(instance.deviation(job)));
        columns.put("due", job -> scale.time(instance.due(job)));
        if (instance.hasWeights()) {
            columns.put("weight", job -> instance.weightScale().time(instance.weight(job)));
        }
        if (instance.hasReleaseDates()) {
            columns.put("release", job -> scale.time(instance.release(job)));
        }
        instance.running().ifPresent(running -> columns.put("status", job -> job == running ? "running" : ""));
        OutputFiles.write(file, out -> {
            out.write(
                    Budgets.line(instance.hasBudget(), instance::budget) + CsvText.line(List.copyOf(columns.keySet())));
            for (int index = 0; index < instance.size(); index++) {
                int job = index;
                out.write(CsvText.line(columns.values().stream()
                        .map(column -> column.apply(job))
                        .toList()));
            }
        });
    }

    private static Reading<TardinessInstance> readTable(SheetFile sheet) {
        Table table = Table.read(sheet, COLUMNS, TardinessInstance.MOST_JOBS);
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        Magnitudes seen = new Magnitudes();
        for (Row row : table.rows()) {
            jobs.job(
                    row.cell(JOB).name(),
                    row.cell(NOMINAL).duration(),
                    row.durationOrZero(DEVIATION),
                    row.cell(DUE).number(),
                    weight(row.cell(WEIGHT)),
                    release(row.cell(RELEASE)));
            seen.add(row.cell(NOMINAL), row.cell(DEVIATION), row.cell(DUE), row.cell(WEIGHT), row.cell(RELEASE));
        }
        table.running().ifPresent(row -> jobs.running(row.cell(JOB).name()));
        boolean weighted = table.running().isPresent()
                || table.has(WEIGHT)
                || table.rows().stream()
                        .anyMatch(row -> release(row.cell(RELEASE)).signum() > 0);
        if (weighted && table.rows().size() > TardinessInstance.MOST_WEIGHTED_JOBS) {
            throw table.headerFault(
                    "with weights or release dates, the limit is " + TardinessInstance.MOST_WEIGHTED_JOBS + " jobs");
        }
        TardinessInstance instance = seen.blameFor(jobs::build);
        return table.reading(table.withBudget(instance, instance::withBudget));
    }

    private static TardinessInstance readPlain(TextFile text) {
        PlainText.Line first = PlainText.lines(text).findFirst().orElseThrow();
        if (first.words().size() > 2) {
            throw first.fault(
                    "expected the number of jobs alone; for a weighted file of the OR-Library, give that number with --jobs");
        }
        List<PlainText.Line> lines = PlainText.counted(
                PlainText.lines(text)
                        .filter(line -> !SETTING.matcher(line.words().get(0)).matches()),
                TardinessInstance.MOST_JOBS);
        lines.get(0).require(1, "the number of jobs");
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        Magnitudes seen = new Magnitudes();
        int number = 0;
        for (PlainText.Line line : lines.subList(1, lines.size())) {
            line.require(2, "duration, due date");
            Cell duration = line.cell(0, "the duration");
            Cell due = line.cell(1, "the due date");
            jobs.job(Integer.toString(++number), duration.duration(), BigDecimal.ZERO, due.number());
            seen.add(duration, due);
        }
        return seen.blameFor(jobs::build);
    }
}
