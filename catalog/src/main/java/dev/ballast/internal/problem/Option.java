package dev.ballast.internal.problem;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.time.Durations;
import dev.ballast.data.internal.time.WorkingCalendar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A setting that is typed as {@code --name} or written as a key of a config.
 *
 * @param <T> its value
 * @param name its name, without dashes in front
 * @param label what stands for its value in help; empty for a flag
 * @param description one line
 * @param parser reads a value, or gives nothing for a wrong one
 * @param expected the right values, in words
 */
public record Option<T>(
        String name, String label, String description, Function<String, Optional<T>> parser, String expected) {
    public static final Option<Duration> TIME_LIMIT = new Option<>(
            "time-limit",
            "SECONDS",
            "Stop after this long, like 10 or 2min, with the best result so far.",
            text -> number(
                            Durations.parse(text)
                                    .filter(parts -> !text.contains(":"))
                                    .map(parts -> Durations.seconds(parts, WorkingCalendar::always)
                                            .toPlainString())
                                    .orElse(text),
                            0,
                            1_000_000_000)
                    .map(seconds -> Duration.ofNanos(seconds.movePointRight(9).longValue())),
            "a number from 0 to 1000000000, or a time like 90s or 2min");
    public static final Option<Integer> THREADS = whole("threads", "Threads for one solve (default 1).", 1, 1024);
    public static final Option<Long> SEED = new Option<>(
            "seed",
            "N",
            "Seed of the random choices.",
            text -> Optional.of(text)
                    .filter(digits -> digits.matches("-?\\d{1,18}"))
                    .map(Long::valueOf),
            "a whole number of up to 18 digits");

    public static final Option<Integer> BUDGET = new Option<>(
            "budget",
            "N",
            "How many may run long at once, like 3 or 20%; wins over the file.",
            text -> Optional.of(text)
                    .filter(digits -> digits.matches("\\d{1,30}"))
                    .map(digits -> new BigInteger(digits)
                            .min(BigInteger.valueOf(Integer.MAX_VALUE))
                            .intValue()),
            "a whole number, 0 or more");

    public static Option<Integer> whole(String name, String description, int least, int most) {
        return new Option<>(
                name,
                "N",
                description,
                text -> number(text, least, most)
                        .filter(value -> value.scale() <= 0)
                        .map(BigDecimal::intValue),
                "a whole number from " + least + " to " + most);
    }

    public static Option<BigDecimal> decimal(String name, String label, String description, long least, long most) {
        return new Option<>(
                name, label, description, text -> number(text, least, most), "a number from " + least + " to " + most);
    }

    public static Option<Boolean> flag(String name, String description) {
        return new Option<>(
                name,
                "",
                description,
                text -> Optional.of(text)
                        .filter(word -> word.matches("true|false"))
                        .map(Boolean::valueOf),
                "true or false");
    }

    public static Option<String> text(String name, String label, String description) {
        return new Option<>(name, label, description, Optional::of, "text");
    }

    public static <E extends Enum<E>> Option<E> choice(String name, String description, Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        List<String> words = values.stream().map(Option::word).toList();
        return new Option<>(
                name,
                String.join("|", words),
                description,
                text -> values.stream()
                        .filter(value -> word(value).equals(text))
                        .findFirst(),
                "one of " + String.join(", ", words));
    }

    /** Spells a constant as users type it. */
    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isFlag() {
        return label.isEmpty();
    }

    public T parse(String text) {
        return parser.apply(text)
                .orElseThrow(() -> new InputException(name + " " + Words.quote(text) + " is not " + expected));
    }

    Option<T> describedAs(String text) {
        return new Option<>(name, label, text, parser, expected);
    }

    private static Optional<BigDecimal> number(String text, long least, long most) {
        return Optional.of(text)
                .filter(digits -> digits.matches("[+-]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][+-]?\\d{1,2})?"))
                .map(digits -> new BigDecimal(digits).stripTrailingZeros())
                .filter(value -> value.compareTo(BigDecimal.valueOf(least)) >= 0
                        && value.compareTo(BigDecimal.valueOf(most)) <= 0);
    }
}
