package dev.ballast.data.internal.time;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the options say of time.
 *
 * @param startTime when the plan begins, if that is a number
 * @param startDate when it begins, if that is a date
 * @param calendar the working hours, without the holidays' days
 * @param order the order of day and month
 * @param unit the unit of bare numbers and of the result
 */
public record TimeOptions(
        Optional<BigDecimal> startTime,
        Optional<Moment> startDate,
        Optional<WorkingCalendar> calendar,
        Optional<Dates.Order> order,
        Optional<Unit> unit) {
    public static final String EXAMPLE_HOURS = "--hours \"Mon-Fri 08:00-16:00\"";

    private static final int MOST_DAYS_IN_A_RANGE = 1000;

    /** Reads the options by their names, and refuses the first that is wrong. */
    public static TimeOptions of(Map<String, String> options) {
        Optional<Dates.Order> order = read(
                options,
                "dates",
                "dmy or mdy",
                text -> Arrays.stream(Dates.Order.values())
                        .filter(value -> value.name().equalsIgnoreCase(text))
                        .findFirst());
        Optional<BigDecimal> number = Optional.ofNullable(options.get("start"))
                .filter(text -> text.matches("\\d{1,15}(\\.\\d{1,9})?")
                        && Dates.parse(text, order).isEmpty())
                .map(BigDecimal::new);
        Optional<Moment> date = number.isPresent()
                ? Optional.empty()
                : read(
                        options,
                        "start",
                        "a number from 0, or a date like 2027-01-04T08:00",
                        text -> Dates.parse(text, order));
        List<LocalDate> holidays = read(
                        options,
                        "holidays",
                        "a list of dates like 2027-01-01,2027-03-26..2027-03-29",
                        text -> days(text, order))
                .orElse(List.of());
        return new TimeOptions(
                number,
                date,
                read(
                                options,
                                "hours",
                                "working time like \"Mon-Fri 08:00-12:00 13:00-17:00, Sat 08:00-12:00\", or 24/7",
                                WorkingCalendar::parse)
                        .map(week -> week.without(holidays)),
                order,
                read(options, "unit", "h, min or d", Unit::named));
    }

    /** Returns the clock of a plan that has a date to start on, and working hours. */
    public Optional<PlanClock> clock() {
        return startDate.flatMap(
                start -> calendar.map(hours -> new PlanClock(start.earliest(), hours, unit.orElse(Unit.HOUR))));
    }

    private static <T> Optional<T> read(
            Map<String, String> options, String name, String expected, Function<String, Optional<T>> parser) {
        return Optional.ofNullable(options.get(name))
                .map(text -> parser.apply(text.strip())
                        .orElseThrow(() -> new InputException(name + " " + Words.quote(text) + " is not " + expected)));
    }

    private static Optional<List<LocalDate>> days(String list, Optional<Dates.Order> order) {
        List<LocalDate> days = new ArrayList<>();
        for (String item : Arrays.stream(list.split("[,;]"))
                .filter(item -> !item.isBlank())
                .toList()) {
            String[] ends = item.split("\\.\\.", 2);
            Optional<LocalDate> first = Dates.parse(ends[0], order).map(Moment::date);
            Optional<LocalDate> last = Dates.parse(ends[ends.length - 1], order).map(Moment::date);
            if (first.isEmpty()
                    || last.isEmpty()
                    || last.get().isBefore(first.get())
                    || last.get().isAfter(first.get().plusDays(MOST_DAYS_IN_A_RANGE))) {
                return Optional.empty();
            }
            first.get().datesUntil(last.get().plusDays(1)).forEach(days::add);
        }
        return Optional.of(days);
    }
}
