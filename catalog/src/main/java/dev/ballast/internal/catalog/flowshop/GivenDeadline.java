package dev.ballast.internal.catalog.flowshop;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.time.Dates;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.data.internal.time.PlanClock;
import dev.ballast.data.internal.time.TimeOptions;
import dev.ballast.data.sheet.SheetOptions;
import dev.ballast.internal.problem.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;

/** A deadline that the user gives: as a time, or as a date. */
final class GivenDeadline {
    private static final Option<BigDecimal> NUMBER = Option.decimal("deadline", "D", "", 0, 1_000_000_000_000_000L);
    // A deadline is rounded down to a tick, so the error of a double must not take it below one.
    private static final MathContext WITHOUT_NOISE = new MathContext(14);

    static final Option<String> OPTION = new Option<>(
            NUMBER.name(),
            NUMBER.label(),
            "When all jobs must have ended: a number, or a date.",
            text -> NUMBER.parser()
                    .apply(text)
                    .map(BigDecimal::toPlainString)
                    .or(() -> Optional.of(text).filter(GivenDeadline::isDate)),
            NUMBER.expected() + ", or a date like 2027-01-08T16:00");

    private GivenDeadline() {}

    /** Returns the deadline in the sheet's unit, counted from the plan's start. A day alone means the end of its work. */
    static BigDecimal time(String deadline, SheetOptions options) {
        return NUMBER.parser().apply(deadline).orElseGet(() -> {
            TimeOptions time = TimeOptions.of(options.values());
            PlanClock clock = time.clock()
                    .orElseThrow(() -> new InputException(
                            "a deadline that is a date needs a calendar; give --start with a date, and "
                                    + TimeOptions.EXAMPLE_HOURS));
            Moment date = Dates.parse(deadline, time.order())
                    .orElseThrow(() -> new InputException("the deadline " + Words.quote(deadline)
                            + " may have the day or the month first; give --dates dmy or --dates mdy"));
            if (date.latest().isBefore(clock.start())) {
                throw new InputException("the deadline " + date + " is before the start, " + Moment.of(clock.start()));
            }
            return BigDecimal.valueOf(clock.timeOf(date.latest())).round(WITHOUT_NOISE);
        });
    }

    private static boolean isDate(String text) {
        return Arrays.stream(Dates.Order.values())
                .anyMatch(order -> Dates.parse(text, order).isPresent());
    }
}
