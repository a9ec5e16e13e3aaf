package dev.ballast.internal.problem;

import dev.ballast.data.internal.Words;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A result as users see it.
 *
 * @param problem the problem's name
 * @param instanceDigest tells the instance from others
 * @param algorithm the algorithm's name
 * @param backend the back end's name, if one was used
 * @param parameters the settings in force
 * @param input what was read as what, if the instance came from a table
 * @param result the result itself
 * @param solution its solution, in the user's terms
 */
public record ResultDocument(
        String problem,
        Supplier<String> instanceDigest,
        String algorithm,
        Optional<String> backend,
        Map<String, Object> parameters,
        Optional<Map<String, Object>> input,
        Result<?> result,
        Optional<Presentation> solution) {
    public static final int FORMAT_VERSION = 1;

    /** The reason for a stop at a gap tolerance. */
    public static final String GAP = "gap";

    /** Returns the JSON result. */
    public Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("formatVersion", FORMAT_VERSION);
        fields.put("commit", Commit.id().orElse(null));
        fields.put("problem", problem);
        fields.put("instanceDigest", instanceDigest.get());
        fields.put("algorithm", algorithm);
        fields.put("backend", backend.orElse(null));
        fields.put("parameters", parameters);
        input.ifPresent(read -> fields.put("input", read));
        fields.put("status", result.status().toString());
        fields.put("stoppedBy", stoppedBy().orElse(null));
        fields.put("objective", result.objective().map(Rational::toDecimal).orElse(null));
        fields.put("bound", result.bound().map(Rational::toDecimal).orElse(null));
        fields.put(
                "exact",
                result.objective()
                        .filter(value -> !result.isEstimate())
                        .map(Rational::toString)
                        .orElse(null));
        fields.put("estimate", result.isEstimate());
        fields.put("seconds", seconds(result.elapsed()));
        fields.put("statistics", fields(result.statistics()));
        fields.put("solution", solution.map(Presentation::fields).orElse(null));
        return fields;
    }

    public Optional<String> stoppedBy() {
        return result.stoppedBy().map(reason -> result.isWithinGap() ? GAP : reason.toString());
    }

    public String toText() {
        StringJoiner text = new StringJoiner("\n\n");
        solution.ifPresent(shown -> {
            text.add(shown.sheet().toText());
            text.add(shown.remarks().stream().map(Words::printable).collect(Collectors.joining("\n")));
        });
        return text.add("algorithm  " + algorithm
                        + backend.map(name -> " on " + name).orElse("") + "\n" + result)
                .toString();
    }

    public static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toSeconds())
                .add(BigDecimal.valueOf(time.toNanosPart() / 1000, 6))
                .stripTrailingZeros();
    }

    private static Map<String, Object> fields(Statistics statistics) {
        Map<String, Object> fields = new LinkedHashMap<>(statistics.values());
        if (!statistics.history().isEmpty()) {
            fields.put(
                    "history",
                    statistics.history().stream().map(Statistics::values).toList());
        }
        return fields;
    }
}
