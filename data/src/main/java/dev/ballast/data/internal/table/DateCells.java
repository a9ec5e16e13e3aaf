package dev.ballast.data.internal.table;

import dev.ballast.data.internal.time.Dates;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.data.internal.time.TimeOptions;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the dates in a table, and what is needed to read them. */
public final class DateCells {
    // The years 1995 to 2099, as a spreadsheet counts their days.
    private static final double FIRST_SERIAL = 34_700;
    private static final double LAST_SERIAL = 73_050;
    private static final int SERIALS_WITHIN_YEARS = 10;

    private final TimeOptions options;
    private final Dates.Order order;
    private final Set<Integer> serials = new HashSet<>();
    private final Optional<Cell> first;

    DateCells(List<TimeColumn> columns, List<Row> rows, TimeOptions options, Faults faults, Consumer<String> notes) {
        this.options = options;
        List<Cell> dates = new ArrayList<>();
        for (TimeColumn column :
                columns.stream().filter(column -> !column.isDuration()).toList()) {
            rows.stream()
                    .filter(row -> !Cell.isPlain(row.text(column.index())))
                    .map(row -> row.cell(column.index()))
                    .filter(cell -> Arrays.stream(Dates.Order.values())
                            .anyMatch(either -> Dates.parse(cell.text(), either).isPresent()))
                    .forEach(dates::add);
            faults.attempt(() -> findSerials(column, columns, rows, notes));
        }
        this.first = dates.stream().findFirst();
        this.order = options.order().orElseGet(() -> orderOf(dates, faults));
    }

    /** Returns the first cell that spells a date, if any does. */
    Optional<Cell> first() {
        return first;
    }

    Optional<Moment> read(TimeColumn column, Cell cell) {
        if (column.isDuration()) {
            return Optional.empty();
        }
        if (Cell.isPlain(cell.text()) && options.startDate().isEmpty()) {
            return Optional.empty();
        }
        if (serials.contains(column.index()) && isSerial(cell)) {
            return Optional.of(Moment.ofSerial(cell.real()));
        }
        // A time of day alone is on the day of the start.
        return Dates.parse(cell.text(), order)
                .or(() -> options.startDate().flatMap(start -> Dates.parse(start.date() + " " + cell.text(), order)));
    }

    /** Returns the order that some dates show. If they show none or both, that is a fault. */
    public static Dates.Order orderOf(List<Cell> dates, Faults faults) {
        Map<Dates.Order, Cell> shown = new EnumMap<>(Dates.Order.class);
        dates.forEach(cell -> Dates.shownBy(cell.text()).ifPresent(order -> shown.putIfAbsent(order, cell)));
        if (shown.isEmpty()) {
            dates.stream()
                    .filter(cell -> Dates.isAmbiguous(cell.text()))
                    .findFirst()
                    .ifPresent(
                            cell -> faults.add(cell.fault("may have the day or the month first; give --dates dmy for "
                                    + spelled(cell, Dates.Order.DMY) + ", or --dates mdy for "
                                    + spelled(cell, Dates.Order.MDY))));
        }
        return shown.entrySet().stream()
                .min(Comparator.comparingLong(entry -> entry.getValue().line()))
                .map(Map.Entry::getKey)
                .orElse(Dates.Order.DMY);
    }

    private static String spelled(Cell cell, Dates.Order order) {
        return Dates.parse(cell.text(), order)
                .orElseThrow()
                .date()
                .format(DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH));
    }

    /** A spreadsheet that has lost a date's format shows its count of days. */
    private void findSerials(TimeColumn column, List<TimeColumn> columns, List<Row> rows, Consumer<String> notes) {
        List<Cell> numbers = rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(Cell::isNumber)
                .toList();
        if (numbers.isEmpty()
                || column.unit().isPresent()
                || options.startTime().isPresent()
                || !numbers.stream().allMatch(DateCells::isSerial)) {
            return;
        }
        Moment day = Moment.ofSerial(numbers.get(0).real());
        if (options.startDate().isPresent()) {
            if (Math.abs(day.date().getYear() - options.startDate().get().date().getYear()) <= SERIALS_WITHIN_YEARS) {
                serials.add(column.index());
                notes.accept(numbers.get(0)
                        .fault("is read as the date " + day + ", and the column's other numbers likewise")
                        .getMessage());
            }
            return;
        }
        double work = columns.stream()
                .filter(TimeColumn::isDuration)
                .flatMap(other -> rows.stream().map(row -> row.cell(other.index())))
                .filter(Cell::isNumber)
                .mapToDouble(
                        cell -> Double.parseDouble(cell.text().replace(',', '.').replace('\u2212', '-')))
                .sum();
        if (column.kind() == Column.Kind.CLOSING && work < FIRST_SERIAL / 4) {
            throw numbers.get(0)
                    .fault("is far beyond all the work, and may be a spreadsheet's number for " + day
                            + "; if so, give --start " + day.date() + " or whenever the plan begins, and "
                            + TimeOptions.EXAMPLE_HOURS + "; if it is a time, give --start 0");
        }
    }

    private static boolean isSerial(Cell cell) {
        return cell.text().matches("\\d{5}([.,]\\d{1,20})?")
                && cell.real() >= FIRST_SERIAL
                && cell.real() <= LAST_SERIAL;
    }
}
