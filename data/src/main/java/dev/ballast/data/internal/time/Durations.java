package dev.ballast.data.internal.time;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads durations that show their unit: {@code 1:30}, {@code 90 min}, {@code 1h30}, {@code 1 d 4 h}. */
public final class Durations {
    private static final int LONGEST = 60;
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d{1,9})(?::|\\s?h\\s?)([0-5]\\d)(?::([0-5]\\d))?(?:\\s?h)?");
    private static final Pattern PART =
            Pattern.compile("\\G(\\d{1,12}(?:[.,]\\d{1,12})?)[\\s\u00A0\u202F]*(\\p{L}+)\\.?[\\s\u00A0]*");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private Durations() {}

    /** Returns how much of each unit the text names, or nothing if it is no such duration. */
    public static Optional<Map<Unit, BigDecimal>> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Map<Unit, BigDecimal> amounts = new EnumMap<>(Unit.class);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            amounts.put(Unit.HOUR, new BigDecimal(clock.group(1)));
            amounts.put(Unit.MINUTE, new BigDecimal(clock.group(2)));
            amounts.put(Unit.SECOND, new BigDecimal(Objects.requireNonNullElse(clock.group(3), "0")));
            return Optional.of(amounts);
        }
        int end = 0;
        for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
            Optional<Unit> unit = Unit.named(part.group(2));
            if (unit.isEmpty()
                    || THOUSANDS.matcher(part.group(1)).matches()
                    || amounts.put(unit.get(), new BigDecimal(part.group(1).replace(',', '.'))) != null) {
                return Optional.empty();
            }
        }
        return end == text.length() ? Optional.of(amounts) : Optional.empty();
    }

    public static BigDecimal seconds(Map<Unit, BigDecimal> amounts, Supplier<WorkingCalendar> calendar) {
        return amounts.entrySet().stream()
                .map(part -> part.getValue()
                        .multiply(BigDecimal.valueOf(part.getKey().seconds(calendar))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
