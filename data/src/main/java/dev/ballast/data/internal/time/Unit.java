package dev.ballast.data.internal.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A unit of working time. A day is as long as the calendar's. */
public enum Unit {
    SECOND("s", "seconds", "s|secs?|seconds?"),
    MINUTE("min", "minutes", "m|mins?|minutes?"),
    HOUR("h", "hours", "h|hrs?|hours?"),
    DAY("d", "days", "d|days?|work(?:ing)? ?days?");

    private final String symbol;
    private final String plural;
    private final Pattern spellings;

    Unit(String symbol, String plural, String spellings) {
        this.symbol = symbol;
        this.plural = plural;
        this.spellings = Pattern.compile("(?i)(?:in )?(?:" + spellings + ")\\.?");
    }

    public static Optional<Unit> named(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(text).matches())
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public String plural() {
        return plural;
    }

    /** Returns its length. The calendar is asked for only if it is a day. */
    public long seconds(Supplier<WorkingCalendar> calendar) {
        return switch (this) {
            case SECOND -> 1;
            case MINUTE -> 60;
            case HOUR -> 3600;
            case DAY -> 60L * calendar.get().minutesInADay();
        };
    }
}
