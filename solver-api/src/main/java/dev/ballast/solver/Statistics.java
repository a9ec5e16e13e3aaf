package dev.ballast.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named counts and times of one solve, in a fixed order. Immutable. */
public final class Statistics {
    public static final Statistics NONE = new Statistics(Map.of(), List.of());

    private final Map<String, Number> values;
    private final List<Statistics> history;

    private Statistics(Map<String, Number> values, List<Statistics> history) {
        this.values = values;
        this.history = history;
    }

    public Statistics with(String name, Number value) {
        Map<String, Number> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return new Statistics(Collections.unmodifiableMap(more), history);
    }

    /** Adds a time, in seconds. */
    public Statistics with(String name, Duration time) {
        return with(name, BigDecimal.valueOf(time.toNanos() / 1000, 6));
    }

    public Statistics withHistory(List<Statistics> iterations) {
        return new Statistics(values, List.copyOf(iterations));
    }

    public Map<String, Number> values() {
        return values;
    }

    /** Returns one entry per iteration, for the algorithms that iterate. */
    public List<Statistics> history() {
        return history;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
