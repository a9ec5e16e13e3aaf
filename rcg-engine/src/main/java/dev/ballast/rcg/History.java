package dev.ballast.rcg;

import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Statistics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps the time and the state of each iteration, and sums them into statistics. */
final class History {
    private final List<Statistics> iterations = new ArrayList<>();
    private Duration master = Duration.ZERO;
    private Duration separation = Duration.ZERO;

    void add(Duration masterTime, Duration separationTime, int scenarios, Incumbent<?> incumbent) {
        master = master.plus(masterTime);
        separation = separation.plus(separationTime);
        Statistics entry =
                Statistics.NONE.with("iteration", iterations.size() + 1).with("scenarios", scenarios);
        entry = with(entry, "objective", incumbent.objective());
        entry = with(entry, "bound", incumbent.bound());
        iterations.add(entry.with("masterSeconds", masterTime).with("separationSeconds", separationTime));
    }

    Statistics statistics(int scenarios) {
        return Statistics.NONE
                .with("iterations", iterations.size())
                .with("scenarios", scenarios)
                .with("masterSeconds", master)
                .with("separationSeconds", separation)
                .withHistory(iterations);
    }

    private static Statistics with(Statistics entry, String name, Optional<Rational> value) {
        return value.map(known -> entry.with(name, known.toDecimal())).orElse(entry);
    }
}
