package dev.ballast.data.lateness;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Instances;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Column;
import dev.ballast.data.internal.table.Magnitudes;
import dev.ballast.data.internal.table.PlainText;
import dev.ballast.data.internal.table.Row;
import dev.ballast.data.internal.table.SheetFile;
import dev.ballast.data.internal.table.Table;
import dev.ballast.data.lateness.LatenessInstance.Range;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.sheet.SheetOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads and writes lateness instances. The format is recognised from the content: CSV with the columns
 * {@code job,release,processing,due}, of which each but the first may be a pair such as {@code due_min,due_max}; or the
 * number of jobs followed by lines {@code r p q}, where the due date is -q. Any fault is an {@link InputException}.
 */
public final class LatenessFiles {
    /** A value that has either one column or two. */
    private record Quantity(Column exact, Column least, Column most) {
        static Quantity of(Column exact) {
            String name = exact.name();
            return new Quantity(
                    exact.optional(),
                    Column.of(exact.kind(), name + "_min", "min" + name).optional(),
                    Column.of(exact.kind(), name + "_max", "max" + name).optional());
        }

        void requireIn(Table table) {
            if (table.has(least) != table.has(most) || table.has(exact) == table.has(least)) {
                throw table.headerFault("give either the column '" + exact.name() + "', or both '" + least.name()
                        + "' and '" + most.name() + "'");
            }
        }

        Range read(Table table, Row row, Function<Cell, BigDecimal> value, Magnitudes seen) {
            Cell low = row.cell(table.has(exact) ? exact : least);
            Cell high = row.cell(table.has(exact) ? exact : most);
            if (value.apply(low).compareTo(value.apply(high)) > 0) {
                throw low.fault("is above " + most.name() + " " + Words.quote(high.text()) + "; swap them");
            }
            seen.add(low, high);
            return new Range(value.apply(low), value.apply(high));
        }
    }

    private static final Quantity RELEASE = Quantity.of(Column.RELEASE.orElse(Column.ARRIVALS));
    private static final Quantity PROCESSING =
            Quantity.of(Column.of(Column.Kind.DURATION, "processing", "processingtime duration nominal time p"));
    private static final Quantity DUE = Quantity.of(Column.DUE);
    private static final List<Quantity> QUANTITIES = List.of(RELEASE, PROCESSING, DUE);
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(
                            Column.JOB,
                            Column.STATUS,
                            Column.WEIGHT.refused(),
                            Column.DEVIATION.refused(),
                            Column.SETUP.refused(),
                            Column.PREDECESSORS.refused(),
                            Column.MACHINE.with(Column.Need.UNIFORM)),
                    QUANTITIES.stream()
                            .flatMap(quantity -> Stream.of(quantity.exact(), quantity.least(), quantity.most())))
            .toList();

    private LatenessFiles() {}

    /**
     * Reads a file, whose times are in the user's unit, and keeps quiet about whatever is ignored or guessed.
     *
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static LatenessInstance read(Path file) {
        return read(file, note -> {});
    }

    /**
     * Reads a file's first instance, and tells of whatever in it is ignored or guessed.
     *
     * @param notes receives one message for each such thing
     * @throws InputException if the file cannot be read or does not hold a valid instance
     */
    public static LatenessInstance read(Path file, Consumer<String> notes) {
        return Instances.first(readAll(file, SheetOptions.none(), notes), file, notes)
                .instance();
    }

    /**
     * Reads all the instances of a file or a workbook under some options, and says what it read as what.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException with a line for each fault, if the file cannot be read or does not hold a valid instance
     */
    public static List<Reading<LatenessInstance>> readAll(Path file, SheetOptions options, Consumer<String> notes) {
        SheetFile sheet = SheetFile.open(file, options, COLUMNS, notes);
        TextFile text = sheet.text();
        return sheet.isText() && PlainText.opensWithLabelledCounts(text)
                ? sheet.plainInstances(LatenessFiles::readPlain)
                : List.of(readTable(sheet));
    }

    /**
     * Writes CSV in the user's unit, in place of any file there. The target is a choice of the solve, and is not
     * stored.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(LatenessInstance instance, Path file) {
        boolean exact =
                instance.jobs().stream().flatMap(LatenessFiles::values).allMatch(range -> range.from() == range.to());
        OutputFiles.write(file, out -> {
            out.write(
                    exact
                            ? "job,release,processing,due\n"
                            : "job,release_min,release_max,processing_min,processing_max,due_min,due_max\n");
            for (LatenessInstance.Job job : instance.jobs()) {
                Stream<BigDecimal> times = values(job)
                        .flatMap(range -> exact ? Stream.of(range.from()) : Stream.of(range.from(), range.to()))
                        .map(instance.scale()::time);
                out.write(CsvText.line(
                        Stream.<Object>concat(Stream.of(job.name()), times).toList()));
            }
        });
    }

    private static Stream<Interval> values(LatenessInstance.Job job) {
        return Stream.of(job.release(), job.processing(), job.due());
    }

    private static Reading<LatenessInstance> readTable(SheetFile sheet) {
        Table table = Table.read(sheet, COLUMNS, LatenessInstance.MOST_JOBS);
        QUANTITIES.forEach(quantity -> quantity.requireIn(table));
        LatenessInstance.Builder jobs = LatenessInstance.builder();
        Magnitudes seen = new Magnitudes();
        for (Row row : table.rows()) {
            Range release = RELEASE.read(table, row, Cell::number, seen);
            Range processing = PROCESSING.read(table, row, Cell::duration, seen);
            Range due = DUE.read(table, row, Cell::number, seen);
            try {
                jobs.job(row.cell(Column.JOB).name(), release, processing, due);
            } catch (InputException overlap) {
                throw new InputException(sheet.text().path(), row.line(), String.valueOf(overlap.getMessage()));
            }
        }
        return table.reading(seen.blameFor(jobs::build));
    }

    private static LatenessInstance readPlain(TextFile text) {
        List<PlainText.Line> lines = PlainText.counted(PlainText.lines(text), LatenessInstance.MOST_JOBS);
        // Some files give the number of columns too.
        if (lines.get(0).words().size() != 2 || !lines.get(0).words().get(1).equals("3")) {
            lines.get(0).require(1, "the number of jobs");
        }
        LatenessInstance.Builder jobs = LatenessInstance.builder();
        Magnitudes seen = new Magnitudes();
        int number = 0;
        for (PlainText.Line line : lines.subList(1, lines.size())) {
            line.require(3, "release, processing, tail");
            Cell release = line.cell(0, "the release date");
            Cell processing = line.cell(1, "the processing time");
            Cell tail = line.cell(2, "the tail");
            jobs.job(
                    Integer.toString(++number),
                    exactly(release.number()),
                    exactly(processing.duration()),
                    exactly(tail.number().negate()));
            seen.add(release, processing, tail);
        }
        return seen.blameFor(jobs::build);
    }

    private static Range exactly(BigDecimal value) {
        return new Range(value, value);
    }
}
