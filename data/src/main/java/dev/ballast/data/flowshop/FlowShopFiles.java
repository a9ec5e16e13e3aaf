package dev.ballast.data.flowshop;

import dev.ballast.data.InputException;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads and writes flow shops. The format is recognised from the content: CSV with the columns {@code job}, an optional
 * {@code release}, and one for each machine in route order; Taillard's; or VRF. Any fault is an {@link InputException}.
 */
public final class FlowShopFiles {
    // Machines may be called anything, so these columns go without their short synonyms.
    private static final Column JOB = Column.of(
                    Column.Kind.NAME, "job", "jobname jobid jobno name id order orderid item")
            .orElse("orderno jobcode");
    private static final Column RELEASE = Column.of(
                    Column.Kind.OPENING, "release", "releasedate releaseday releasetime ready readytime earlieststart")
            .optional();
    private static final List<Column> COLUMNS = List.of(
            JOB,
            RELEASE,
            Column.STATUS,
            Column.text("due", "duedate dueday duetime dueby deadline").refused(),
            Column.text("weight", "priority").refused(),
            Column.text("deviation", "overrun").refused(),
            Column.text("total", "totaltime totalhours totalminutes sum").refused(),
            Column.text("quantity", "qty").refused(),
            Column.text("predecessors", "predecessor dependson").refused(),
            Column.text(
                            "notes",
                            "note comment comments remark remarks description customer customerid customerno client reference ref price cost no nr number row")
                    .with(Column.Need.IGNORED));
    private static final Column MACHINE = Column.text("machine", "resource station");
    private static final Column BEFORE = Column.text("before", "first predecessor from");
    private static final Column AFTER = Column.text("after", "second successor to");
    private static final int MOST_PRECEDENCES = 5_000_000;

    private FlowShopFiles() {}

    /**
     * Reads a file's first instance, and keeps quiet about whatever is ignored or guessed. The file's times are in the
     * user's unit.
     *
     * @throws InputException if the file cannot be read, or an instance in it is not valid
     */
    public static FlowShopInstance read(Path file) {
        return readAll(file, note -> {}).get(0);
    }

    /**
     * Reads all of a file's instances, and tells of whatever in it is ignored or guessed. There is at least one, and in
     * CSV only one.
     *
     * @param notes receives one message for each such thing
     * @throws InputException if the file cannot be read, or an instance in it is not valid
     */
    public static List<FlowShopInstance> readAll(Path file, Consumer<String> notes) {
        return readAll(file, SheetOptions.none(), notes).stream()
                .map(Reading::instance)
                .toList();
    }

    /**
     * Reads all the instances of a file or a workbook under some options, and says what it read as what.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException with a line for each fault, if the file cannot be read or does not hold a valid instance
     */
    public static List<Reading<FlowShopInstance>> readAll(Path file, SheetOptions options, Consumer<String> notes) {
        SheetFile sheet = SheetFile.open(file, options, COLUMNS, notes);
        TextFile text = sheet.text();
        return sheet.isText() && BenchmarkShops.recognises(text)
                ? BenchmarkShops.read(sheet).stream().map(sheet::withoutTable).toList()
                : List.of(readTable(sheet));
    }

    /**
     * Reads CSV with the columns {@code machine,before,after}, by name. The machine {@code *} stands for all.
     *
     * @param notes receives one message for each thing that is ignored or guessed
     * @throws InputException if the file cannot be read, is not such a table or has no rows, names a job or a machine
     *     that the shop lacks, or its precedences form a cycle
     */
    public static PartialOrder readPrecedences(FlowShopInstance instance, Path file, Consumer<String> notes) {
        List<PartialOrder.Precedence> precedences = new ArrayList<>();
        for (Row row : Table.read(file, List.of(MACHINE, BEFORE, AFTER), MOST_PRECEDENCES, notes)
                .rows()) {
            int before = indexOf(row.cell(BEFORE), instance.jobs(), "job");
            int after = indexOf(row.cell(AFTER), instance.jobs(), "job");
            IntStream machines =
                    row.cell(MACHINE).text().equals("*") && !instance.machines().contains("*")
                            ? IntStream.range(0, instance.machines().size())
                            : IntStream.of(indexOf(row.cell(MACHINE), instance.machines(), "machine"));
            machines.forEach(machine -> precedences.add(new PartialOrder.Precedence(machine, before, after)));
        }
        try {
            return PartialOrder.of(instance, precedences);
        } catch (InputException cycle) {
            throw new InputException(file, String.valueOf(cycle.getMessage()));
        }
    }

    /**
     * Writes CSV in the user's unit, in place of any file there. The deadline is a choice of the solve, and is not
     * stored.
     *
     * @throws InputException if the file cannot be written
     */
    public static void write(FlowShopInstance instance, Path file) {
        OutputFiles.write(file, out -> {
            out.write(CsvText.line(Stream.concat(Stream.of("job", "release"), instance.machines().stream())
                    .toList()));
            for (int job = 0; job < instance.jobs().size(); job++) {
                List<Object> row = new ArrayList<>(
                        List.of(instance.jobs().get(job), instance.scale().time(instance.release(job))));
                for (int machine = 0; machine < instance.machines().size(); machine++) {
                    row.add(instance.scale().time(instance.time(machine, job)));
                }
                out.write(CsvText.line(row));
            }
        });
    }

    private static Reading<FlowShopInstance> readTable(SheetFile sheet) {
        Table table = Table.readWithOwnTimes(sheet, COLUMNS, FlowShopInstance.MOST_JOBS);
        List<String> machines = table.ownTitles();
        if (machines.isEmpty()
                || machines.size() > FlowShopInstance.MOST_MACHINES
                || Set.copyOf(machines).size() < machines.size()) {
            throw table.headerFault("after the job, give 1 to " + FlowShopInstance.MOST_MACHINES
                    + " columns of times, each named for a machine of its own");
        }
        if (!isNumberedInOrder(machines)) {
            sheet.notes()
                    .accept(sheet.text().path() + ": these columns are read as machines, in route order: "
                            + machines.stream().map(Words::brief).collect(Collectors.joining(", ")));
        }
        FlowShopInstance.Builder shop = FlowShopInstance.builder(machines);
        Magnitudes seen = new Magnitudes();
        for (Row row : table.rows()) {
            shop.job(
                    row.cell(JOB).name(),
                    row.durationOrZero(RELEASE),
                    table.ownCells(row).stream().map(Cell::duration).toList());
            seen.add(table.ownCells(row).toArray(Cell[]::new));
            seen.add(row.cell(RELEASE));
        }
        return table.reading(seen.blameFor(shop::build));
    }

    /** Titles such as M1, M2, M3 leave no doubt that they are machines, nor of their order. */
    private static boolean isNumberedInOrder(List<String> machines) {
        String stem = machines.get(0).replaceFirst("1$", "");
        return IntStream.range(0, machines.size())
                .allMatch(index -> machines.get(index).equals(stem + (index + 1)));
    }

    private static int indexOf(Cell cell, List<String> names, String kind) {
        int index = names.indexOf(cell.name());
        if (index < 0) {
            throw cell.fault("is not a " + kind + " of the shop"
                    + Words.nearest(cell.name(), names, 2)
                            .map(near -> "; did you mean " + Words.quote(near) + "?")
                            .orElse(""));
        }
        return index;
    }
}
