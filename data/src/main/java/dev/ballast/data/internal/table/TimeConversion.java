package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.time.Dates;
import dev.ballast.data.internal.time.Durations;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.data.internal.time.TimeOptions;
import dev.ballast.data.internal.time.Unit;
import dev.ballast.data.internal.time.WorkingCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rewrites a table's dates and durations as plain numbers of working time, all in one unit. */
final class TimeConversion {
    private static final int DECIMALS = 6;

    private final Header header;
    private final List<TimeColumn> columns;
    private final List<Row> rows;
    private final TimeOptions options;
    private final Faults faults;
    private final Consumer<String> notes;
    private final DateCells dates;
    private final Optional<Unit> unit;
    private final Map<Integer, List<String>> datesRead = new HashMap<>();
    private boolean rounded;

    TimeConversion(
            Header header,
            List<TimeColumn> columns,
            List<Row> rows,
            TimeOptions options,
            Faults faults,
            Consumer<String> notes) {
        this.header = header;
        this.columns = columns;
        this.rows = rows;
        this.options = options;
        this.faults = faults;
        this.notes = notes;
        this.dates = new DateCells(columns, rows, options, faults, notes);
        boolean mixed = columns.stream()
                                .flatMap(column -> column.unit().stream())
                                .distinct()
                                .count()
                        > 1
                || dates.first().isPresent()
                || options.startDate().isPresent()
                || columns.stream()
                        .anyMatch(column -> rows.stream()
                                .map(row -> row.text(column.index()))
                                .anyMatch(text -> !Cell.isPlain(text)
                                        && Durations.parse(text).isPresent()));
        this.unit = options.unit().or(() -> mixed ? Optional.of(Unit.HOUR) : Optional.empty());
    }

    /** Returns the unit of the result. It is empty if nothing needs converting, and the file's unit may be any. */
    Optional<Unit> unit() {
        return unit;
    }

    /** Returns, by index of a column with dates, each row's date or nothing. */
    Map<Integer, List<String>> datesRead() {
        return datesRead;
    }

    /** A cell that is at fault becomes 0, so that it is not reported twice. */
    void run() {
        faults.attempt(this::requireClock);
        for (TimeColumn column : columns) {
            faults.attempt(() -> requireConvertible(column));
            tellOfOtherUnit(column);
            boolean asItIs = unit.isEmpty() || unitOf(column).equals(unit);
            for (int place = 0; place < rows.size(); place++) {
                Row row = rows.get(place);
                String text = row.text(column.index());
                if (text.isEmpty()
                        || isShare(column, text)
                        || (asItIs && Cell.isPlain(text) && options.startDate().isEmpty())) {
                    continue;
                }
                try {
                    Cell cell = row.cell(column.index());
                    BigDecimal value = convert(column, cell, place);
                    // A number that stays keeps its spelling, for the reader's messages.
                    row.set(
                            column.index(),
                            cell.isNumber() && cell.decimal().compareTo(value) == 0 ? text : value.toPlainString());
                } catch (InputException fault) {
                    faults.add(fault);
                    row.set(column.index(), "0");
                }
            }
        }
    }

    /** Whoever asks for the result in hours may not expect bare durations to follow. */
    private void tellOfOtherUnit(TimeColumn column) {
        Optional<Unit> asked = options.unit()
                .filter(given -> column.isDuration()
                        && column.unit().isEmpty()
                        && !column.isInPercent()
                        && columns.stream()
                                .anyMatch(other -> other.isDuration()
                                        && other.unit()
                                                .filter(titled -> titled != given)
                                                .isPresent()));
        asked.ifPresent(given -> rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(Cell::isNumber)
                .findFirst()
                .ifPresent(cell -> notes.accept(cell.fault("is read in " + given.plural()
                                + ", as --unit says; if it is in another unit, put that in its title, like (min)")
                        .getMessage())));
    }

    /** A deviation in percent waits for its nominal time. */
    private boolean isShare(TimeColumn column, String text) {
        return column.index() == header.indexOf(Column.DEVIATION) && (column.isInPercent() || text.endsWith("%"));
    }

    private void requireClock() {
        if (options.clock().isPresent()) {
            return;
        }
        List<String> missing = new ArrayList<>();
        if (options.startDate().isEmpty()) {
            dates.first()
                    .ifPresent(cell -> missing.add("when the plan begins, like --start "
                            + columns.stream()
                                    .flatMap(column -> dates.read(column, cell).stream())
                                    .map(day -> day.date().toString())
                                    .findFirst()
                                    .orElse("2027-01-04")
                            + "T08:00"));
        }
        if (options.calendar().isEmpty()
                && (dates.first().isPresent() || options.startDate().isPresent())) {
            missing.add("the working time, like " + TimeOptions.EXAMPLE_HOURS + " or --hours 24/7");
        }
        if (!missing.isEmpty()) {
            String advice = "is a date; give " + String.join(", and ", missing);
            throw dates.first().map(cell -> cell.fault(advice)).orElseGet(() -> header.fault("the start " + advice));
        }
    }

    private void requireConvertible(TimeColumn column) {
        boolean differs = unit.isPresent()
                || columns.stream()
                        .anyMatch(other -> (other.unit().isPresent() || other.hasForeignUnit())
                                && !other.remark().equals(column.remark()));
        if ((column.hasForeignUnit() && differs) || (column.isInPercent() && !isShare(column, ""))) {
            throw header.fault("check the units of " + Words.quote(header.label(column.index(), ""))
                    + "; give its times in s, min, h or d");
        }
    }

    /** A duration without a unit has that of the nominal time, unless the user has named one for bare numbers. */
    private Optional<Unit> unitOf(TimeColumn column) {
        return column.unit()
                .or(options::unit)
                .or(() -> columns.stream()
                        .filter(other -> column.isDuration() && other.isDuration())
                        .flatMap(other -> other.unit().stream())
                        .findFirst())
                .or(() -> unit);
    }

    private BigDecimal convert(TimeColumn column, Cell cell, int place) {
        Optional<Moment> moment = dates.read(column, cell);
        if (moment.isPresent()) {
            datesRead
                    .computeIfAbsent(column.index(), index -> new ArrayList<>(Collections.nCopies(rows.size(), "")))
                    .set(place, moment.get().toString());
            LocalDateTime at = column.kind() == Column.Kind.CLOSING
                    ? moment.get().latest()
                    : moment.get().earliest();
            long minutes = options.clock()
                    .map(clock -> clock.calendar().minutesBetween(clock.start(), at))
                    .orElse(0L);
            return inUnit(column, cell, Map.of(Unit.MINUTE, BigDecimal.valueOf(minutes)));
        }
        if (cell.isNumber()) {
            BigDecimal value = cell.decimal();
            if (column.isDuration() && value.signum() < 0) {
                throw cell.fault("is negative; a duration is zero or more");
            }
            value = value.scale() > TimeScale.MOST_DECIMALS
                    ? round(cell, value.setScale(DECIMALS, RoundingMode.HALF_EVEN))
                    : cell.number();
            return unit.isEmpty() || unitOf(column).equals(unit)
                    ? value
                    : inUnit(column, cell, Map.of(unitOf(column).orElseThrow(), value));
        }
        cell.requireValue();
        if (column.isDuration() && Dates.parse(cell.text(), Dates.Order.DMY).isPresent()) {
            throw cell.fault("is a date; give how long the work takes, like 1:30");
        }
        return inUnit(
                column,
                cell,
                Durations.parse(cell.text())
                        .orElseThrow(
                                () -> cell.fault(
                                        column.isDuration()
                                                ? "is not a number or a duration; write it like 12, 1.25, 1:30 or 90 min, with no thousands separator"
                                                : "is not a number or a date; write it like 12, 1.25, 2027-01-04 or 2027-01-04 14:30, with no thousands separator and no time zone")));
    }

    /** Deadlines are rounded up and all else down, so that rounding alone never makes a job late. */
    private BigDecimal inUnit(TimeColumn column, Cell cell, Map<Unit, BigDecimal> amounts) {
        Unit target = unit.orElse(Unit.HOUR);
        if (amounts.keySet().equals(Set.of(target))) {
            return Objects.requireNonNull(amounts.get(target));
        }
        BigDecimal seconds = Durations.seconds(amounts, this::calendar);
        BigDecimal length = BigDecimal.valueOf(target.seconds(this::calendar));
        BigDecimal value = seconds.divide(
                        length,
                        DECIMALS,
                        column.kind() == Column.Kind.CLOSING ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .stripTrailingZeros();
        return value.multiply(length).compareTo(seconds) == 0 ? value : round(cell, value);
    }

    private WorkingCalendar calendar() {
        return options.calendar()
                .orElseThrow(() -> header.fault("days are mixed with other units; say how long a day is, like "
                        + TimeOptions.EXAMPLE_HOURS + " or --hours 24/7"));
    }

    private BigDecimal round(Cell cell, BigDecimal value) {
        if (!rounded) {
            notes.accept(cell.fault(
                            "is rounded to " + value.stripTrailingZeros().toPlainString()
                                    + unit.map(known -> " " + known.symbol()).orElse("")
                                    + ", and any other such time to " + DECIMALS + " decimals too"
                                    + (unit.equals(Optional.of(Unit.HOUR))
                                                    && options.unit().isEmpty()
                                                    && !cell.isNumber()
                                            ? "; with --unit min, bare numbers and the result are in minutes"
                                            : ""))
                    .getMessage());
        }
        rounded = true;
        return value;
    }
}
