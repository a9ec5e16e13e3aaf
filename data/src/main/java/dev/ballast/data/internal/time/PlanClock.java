package dev.ballast.data.internal.time;

import java.time.LocalDateTime;

/**
 * Turns a plan's times, which count working time from its start, into dates and back.
 *
 * @param start when the plan begins
 * @param calendar when work goes on
 * @param unit the unit of the plan's times
 */
public record PlanClock(LocalDateTime start, WorkingCalendar calendar, Unit unit) {
    // More than a time gains by being rounded to six decimals of a day.
    private static final double ROUNDING_MINUTES = 0.002;
    private static final double MOST_MINUTES = 1e12;

    /** Returns when work begins that starts at some time: after a break, not before it. */
    public LocalDateTime startOf(double time) {
        return calendar.after(start, minutes(time) + 1).minusMinutes(1);
    }

    /** Returns when work is over that ends at some time: before a break, not after it. */
    public LocalDateTime endOf(double time) {
        return minutes(time) == 0 ? start : calendar.after(start, minutes(time));
    }

    public double timeOf(LocalDateTime moment) {
        return 60.0 * (double) calendar.minutesBetween(start, moment) / (double) unit.seconds(this::calendar);
    }

    private long minutes(double time) {
        double minutes = time * (double) unit.seconds(this::calendar) / 60;
        return (long) Math.max(-MOST_MINUTES, Math.min(MOST_MINUTES, Math.ceil(minutes - ROUNDING_MINUTES)));
    }
}
