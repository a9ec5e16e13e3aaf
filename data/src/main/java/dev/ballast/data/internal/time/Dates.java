package dev.ballast.data.internal.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads dates in the usual spellings, each with or without a time of day. */
public final class Dates {
    /** What comes first in a date like 03/04/2027. */
    public enum Order {
        DMY,
        MDY
    }

    private static final int LONGEST = 60;
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\s+)?";
    private static final String CLOCK =
            "(?:(?:t|,?\\s+(?:at\\s+)?)(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::\\d\\d(?:\\.\\d+)?)?|(?=\\s*[ap]m))\\s*(?<half>[ap]m)?)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";

    // Its groups are named as if the day came first.
    private static final Pattern EITHER_WAY =
            spelling("(?<day>\\d{1,2})(?<mark>[-/.])(?<month>\\d{1,2})\\k<mark>" + YEAR);
    private static final List<Pattern> SPELLINGS = List.of(
            spelling("(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})"),
            spelling("(?<year>20\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)"),
            spelling(DAY + "\\.?[-/ ]" + MONTH + ",?[-/ ]" + YEAR),
            spelling(MONTH + "[- ]" + DAY + ",?[- ]" + YEAR),
            EITHER_WAY);

    private Dates() {}

    private static Pattern spelling(String date) {
        return Pattern.compile(WEEKDAY + date + CLOCK);
    }

    /** Returns the moment, or nothing if the text is none, as 30 February is not. */
    public static Optional<Moment> parse(String text, Order order) {
        String plain = plain(text);
        return SPELLINGS.stream()
                .map(spelling -> spelling.matcher(plain))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(date ->
                        moment(date, order == Order.MDY && date.pattern().equals(EITHER_WAY)));
    }

    /** Reads a date whose order may be unknown. It is then nothing unless both orders agree, or only one fits. */
    public static Optional<Moment> parse(String text, Optional<Order> order) {
        return order.or(() -> shownBy(text))
                .map(known -> parse(text, known))
                .orElseGet(() -> isAmbiguous(text) ? Optional.empty() : parse(text, Order.DMY));
    }

    /** Returns the order that a date shows, by a day above 12 or by its points. */
    public static Optional<Order> shownBy(String text) {
        Matcher date = EITHER_WAY.matcher(plain(text));
        if (!date.matches()) {
            return Optional.empty();
        }
        boolean dayFirst = parse(text, Order.DMY).isPresent();
        if (dayFirst != parse(text, Order.MDY).isPresent()) {
            return Optional.of(dayFirst ? Order.DMY : Order.MDY);
        }
        return dayFirst && date.group("mark").equals(".") ? Optional.of(Order.DMY) : Optional.empty();
    }

    public static boolean isAmbiguous(String text) {
        return shownBy(text).isEmpty() && !parse(text, Order.DMY).equals(parse(text, Order.MDY));
    }

    private static String plain(String text) {
        return text.length() > LONGEST
                ? ""
                : text.toLowerCase(Locale.ROOT)
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ')
                        .strip();
    }

    private static Optional<Moment> moment(Matcher date, boolean swapped) {
        int year = Integer.parseInt(date.group("year"));
        // Two digits mean 1970 to 2069.
        year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        try {
            LocalDate day = LocalDate.of(
                    year,
                    month(date.group(swapped ? "day" : "month")),
                    Integer.parseInt(date.group(swapped ? "month" : "day")));
            if (date.group("hour") == null) {
                return Optional.of(new Moment(day, Optional.empty()));
            }
            int hour = Integer.parseInt(date.group("hour"));
            int minute = Integer.parseInt(Objects.requireNonNullElse(date.group("minute"), "0"));
            if (date.group("half") != null) {
                hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
                        + (date.group("half").equals("pm") ? 12 : 0);
            }
            return Optional.of(
                    Moment.of(hour == 24 && minute == 0 ? day.plusDays(1).atStartOfDay() : day.atTime(hour, minute)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : 1
                        + IntStream.range(0, MONTHS.size())
                                .filter(month -> MONTHS.get(month).startsWith(text))
                                .findFirst()
                                .orElse(-1);
    }
}
