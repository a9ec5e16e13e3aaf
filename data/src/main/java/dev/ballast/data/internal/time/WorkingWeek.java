package dev.ballast.data.internal.time;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads working hours, such as {@code Mon-Fri 08:00-12:00 13:00-17:00, Sat 8-12}, into the minutes of a week from Monday. */
final class WorkingWeek {
    static final int DAY = 24 * 60;
    static final int WEEK = 7 * DAY;

    private static final List<String> DAYS =
            List.of("monday tuesday wednesday thursday friday saturday sunday".split(" "));
    private static final String CLOCK = "(\\d{1,2})(?:[:.]([0-5]\\d))?";
    private static final Pattern ITEM = Pattern.compile(
            "\\G[\\s,;]*(?:([a-z]{2,9})(?:\\s*-\\s*([a-z]{2,9}))?|" + CLOCK + "\\s*-\\s*" + CLOCK + ")[\\s,;]*");

    private WorkingWeek() {}

    /** A span that passes midnight runs into the next day. Spans before any day is named hold for every day. */
    static Optional<BitSet> parse(String text) {
        String plain =
                text.toLowerCase(Locale.ROOT).replace('\u2013', '-').strip().replace("24/7", "0-24");
        BitSet minutes = new BitSet(WEEK);
        BitSet days = new BitSet();
        days.set(0, 7);
        boolean afterDays = false;
        int end = 0;
        for (Matcher item = ITEM.matcher(plain); item.find(); end = item.end()) {
            boolean isDays = item.group(1) != null;
            if (isDays && !afterDays) {
                days.clear();
            }
            if (!(isDays ? addDays(item, days) : addSpan(item, days, minutes))) {
                return Optional.empty();
            }
            afterDays = isDays;
        }
        return end < plain.length() || afterDays || minutes.isEmpty() ? Optional.empty() : Optional.of(minutes);
    }

    private static boolean addDays(Matcher item, BitSet days) {
        int first = day(item.group(1));
        int last = day(Objects.requireNonNullElse(item.group(2), item.group(1)));
        if (first < 0 || last < 0) {
            return false;
        }
        IntStream.rangeClosed(first, last < first ? last + 7 : last).forEach(day -> days.set(day % 7));
        return true;
    }

    private static boolean addSpan(Matcher item, BitSet days, BitSet minutes) {
        int from = minute(item, 3);
        int to = minute(item, 5);
        // "9-5" is an office day far more often than a shift of twenty hours.
        boolean doubtful = to < from && item.group(6) == null && from <= 12 * 60;
        if (from >= DAY || to > DAY || from == to || doubtful) {
            return false;
        }
        days.stream()
                .forEach(day -> IntStream.range(from, to < from ? to + DAY : to)
                        .forEach(minute -> minutes.set((day * DAY + minute) % WEEK)));
        return true;
    }

    private static int day(String name) {
        return IntStream.range(0, DAYS.size())
                .filter(day -> DAYS.get(day).startsWith(name))
                .findFirst()
                .orElse(-1);
    }

    private static int minute(Matcher item, int group) {
        return 60 * Integer.parseInt(item.group(group))
                + Integer.parseInt(Objects.requireNonNullElse(item.group(group + 1), "0"));
    }
}
