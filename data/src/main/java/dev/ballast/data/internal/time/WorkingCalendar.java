package dev.ballast.data.internal.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Which minutes of the wall clock are worked: the same in each week, but for whole days off. */
public final class WorkingCalendar {
    private static final int DAY = WorkingWeek.DAY;
    private static final int WEEK = WorkingWeek.WEEK;
    private static final LocalDateTime A_MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);
    // Some 7,900 years either way.
    private static final long FARTHEST = 2_900_000L * DAY;

    /** By minute of the week, how many before it are worked. */
    private final int[] workedBefore;

    /** By day off, counted from that Monday, the minutes that it and the earlier ones lose. */
    private final NavigableMap<Long, Long> lost = new TreeMap<>();

    private WorkingCalendar(int[] workedBefore, Collection<LocalDate> holidays) {
        this.workedBefore = workedBefore;
        long sum = 0;
        for (LocalDate holiday : new TreeSet<>(holidays)) {
            long day = ChronoUnit.DAYS.between(A_MONDAY.toLocalDate(), holiday);
            sum += minutesOn(Math.floorMod(day, 7));
            lost.put(day, sum);
        }
    }

    /** Reads working hours, or gives nothing for text that is none. */
    public static Optional<WorkingCalendar> parse(String hours) {
        return WorkingWeek.parse(hours).map(minutes -> {
            int[] before = new int[WEEK + 1];
            for (int minute = 0; minute < WEEK; minute++) {
                before[minute + 1] = before[minute] + (minutes.get(minute) ? 1 : 0);
            }
            return new WorkingCalendar(before, List.of());
        });
    }

    /** Returns the calendar in which work never stops. */
    public static WorkingCalendar always() {
        return parse("24/7").orElseThrow();
    }

    public WorkingCalendar without(Collection<LocalDate> holidays) {
        return new WorkingCalendar(workedBefore, holidays);
    }

    /** Returns the most usual length of a working day, and the longest among equally usual ones. */
    public int minutesInADay() {
        List<Integer> lengths = IntStream.range(0, 7)
                .map(this::minutesOn)
                .filter(length -> length > 0)
                .boxed()
                .toList();
        return Collections.max(
                lengths,
                Comparator.<Integer>comparingInt(length -> Collections.frequency(lengths, length))
                        .thenComparingInt(length -> length));
    }

    /** Counts the working minutes from one moment to another; backwards, they are negative. */
    public long minutesBetween(LocalDateTime from, LocalDateTime to) {
        return worked(ChronoUnit.MINUTES.between(A_MONDAY, to)) - worked(ChronoUnit.MINUTES.between(A_MONDAY, from));
    }

    /** Returns the first moment by which so many minutes are worked. */
    public LocalDateTime after(LocalDateTime from, long minutes) {
        long wanted = worked(ChronoUnit.MINUTES.between(A_MONDAY, from)) + minutes;
        long low = -FARTHEST;
        long high = FARTHEST;
        while (low < high) {
            long middle = Math.floorDiv(low + high, 2);
            if (worked(middle) >= wanted) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return A_MONDAY.plusMinutes(low);
    }

    private long worked(long until) {
        long day = Math.floorDiv(until, DAY);
        long minute = lost.containsKey(day) ? day * DAY : until;
        Map.Entry<Long, Long> earlier = lost.lowerEntry(day);
        return Math.floorDiv(minute, WEEK) * workedBefore[WEEK]
                + workedBefore[Math.floorMod(minute, WEEK)]
                - (earlier == null ? 0 : earlier.getValue());
    }

    private int minutesOn(int weekday) {
        return workedBefore[(weekday + 1) * DAY] - workedBefore[weekday * DAY];
    }
}
