package dev.ballast.internal.problem;

import dev.ballast.data.internal.history.Estimate;
import dev.ballast.data.internal.history.History;
import dev.ballast.data.sheet.SheetOptions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles the budgets that depend on how many jobs there are: a percentage of them, or what a history suggests. */
public final class SizedBudget {
    public static final Option<String> HISTORY =
            Option.text("history", "FILE", "Learn deviations and a budget from finished jobs; see 'estimate'.");
    public static final Option<BigDecimal> CONFIDENCE = new Option<>(
            "confidence",
            "PERCENT",
            "How often a promise should hold (default 90).",
            text -> Optional.of(text.replaceFirst("%$", ""))
                    .filter(digits -> digits.matches("\\d{0,2}(\\.\\d{1,4})?") && !digits.isEmpty())
                    .map(BigDecimal::new)
                    .map(value -> value.compareTo(BigDecimal.ONE) < 0 ? value.movePointRight(2) : value)
                    .filter(percent -> percent.compareTo(BigDecimal.valueOf(50)) >= 0),
            "a percentage from 50 to 99.99");

    private static final BigDecimal USUAL_CONFIDENCE = BigDecimal.valueOf(90);
    private static final Pattern PERCENT = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,9})?) ?%");

    private SizedBudget() {}

    public static BigDecimal confidence(Settings settings) {
        return settings.get(CONFIDENCE).orElse(USUAL_CONFIDENCE);
    }

    /**
     * Returns settings with plain values in their place, so that a result records all that it needs to be checked.
     *
     * @param size reads the instance under some settings, and counts its jobs
     */
    static Settings resolve(Settings given, ToIntFunction<Settings> size, Consumer<String> notes) {
        String budget = Option.BUDGET.name();
        Matcher percent = PERCENT.matcher(given.values().getOrDefault(budget, ""));
        if (given.get(CONFIDENCE).isPresent() && given.get(HISTORY).isEmpty()) {
            notes.accept("--confidence has no effect without --history");
        }
        if (!percent.matches() && given.get(HISTORY).isEmpty()) {
            return given;
        }
        int jobs = size.applyAsInt(given.with(budget, "0"));
        Settings settings = percent.matches()
                ? given.with(
                        budget,
                        new BigDecimal(percent.group(1))
                                .multiply(BigDecimal.valueOf(jobs))
                                .movePointLeft(2)
                                .setScale(0, RoundingMode.CEILING)
                                .toPlainString())
                : given;
        return given.get(HISTORY)
                .map(Path::of)
                .map(file -> {
                    SheetOptions order = given.get(ReadingOptions.DATES)
                            .map(dates -> SheetOptions.none().with("dates", dates))
                            .orElse(SheetOptions.none());
                    Estimate estimate = Estimate.of(
                            History.read(file, order, notes), confidence(given).doubleValue() / 100, jobs);
                    notes.accept(file + " suggests " + EstimateView.options(estimate) + ". "
                            + EstimateView.verdict(estimate));
                    return Settings.NONE
                            .with(ReadingOptions.DEVIATIONS.name(), estimate.deviations())
                            .with(budget, Integer.toString(estimate.budget()))
                            .with(settings);
                })
                .orElse(settings);
    }
}
