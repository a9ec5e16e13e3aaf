package dev.ballast.data.internal.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * A day, or a minute of it, on the wall clock.
 *
 * @param date the day
 * @param time the minute, if one was given
 */
public record Moment(LocalDate date, Optional<LocalTime> time) {
    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    public static Moment of(LocalDateTime moment) {
        return new Moment(moment.toLocalDate(), Optional.of(moment.toLocalTime().truncatedTo(ChronoUnit.MINUTES)));
    }

    /** Reads a spreadsheet's count of days. A whole one is a day alone. */
    public static Moment ofSerial(double days) {
        LocalDateTime moment = SERIAL_ZERO.plusSeconds(Math.round(days * 86_400));
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? new Moment(moment.toLocalDate(), Optional.empty())
                : of(moment);
    }

    public LocalDateTime earliest() {
        return date.atTime(time.orElse(LocalTime.MIDNIGHT));
    }

    public LocalDateTime latest() {
        return time.map(date::atTime).orElseGet(() -> date.plusDays(1).atStartOfDay());
    }

    /** Spells it as every spreadsheet reads it. */
    @Override
    public String toString() {
        return date + time.map(minute -> " " + minute).orElse("");
    }
}
