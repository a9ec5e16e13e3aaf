package dev.ballast.internal.exhibit;

import dev.ballast.data.internal.time.PlanClock;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Labels an axis of working time with dates. Nights and days off take no room on it.
 *
 * @param clock what its times mean
 */
public record CalendarAxis(PlanClock clock) {
    /** A labelled time. */
    public record Tick(double at, String label) {}

    private static final int MOST_TICKS = 9;
    private static final int MOST_STEPS = 200;
    private static final DateTimeFormatter HOUR = DateTimeFormatter.ofPattern("EEE d, HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

    /** Names the axis for a range of it. */
    public String title(double from) {
        return "Working time from " + clock.startOf(Math.max(0, from)).format(MONTH);
    }

    /** Returns ticks at the shortest round step that leaves room for their labels. Days are worth showing even if only every other one is labelled. */
    public List<Tick> ticks(double from, double to) {
        for (long hours = 1; hours < Integer.MAX_VALUE; hours = longer(hours)) {
            LocalDateTime first = clock.startOf(from)
                    .toLocalDate()
                    .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                    .atStartOfDay();
            long step = hours;
            if (clock.timeOf(first.plusHours(step * MOST_STEPS)) < to) {
                continue;
            }
            NavigableMap<Double, Tick> ticks = new TreeMap<>();
            LongStream.rangeClosed(0, MOST_STEPS)
                    .mapToDouble(count -> clock.timeOf(first.plusHours(step * count)))
                    .filter(at -> at >= from && at <= to)
                    .forEach(at -> ticks.put(
                            at,
                            new Tick(at, clock.startOf(at).format(step < 24 ? HOUR : step < 24 * 28 ? DAY : MONTH))));
            if (ticks.size() <= (step == 24 ? 2 * MOST_TICKS : MOST_TICKS)) {
                return List.copyOf(ticks.values());
            }
        }
        return List.of();
    }

    private static long longer(long hours) {
        return hours == 4 ? 24 : hours == 24 ? 7 * 24 : 2 * hours;
    }
}
