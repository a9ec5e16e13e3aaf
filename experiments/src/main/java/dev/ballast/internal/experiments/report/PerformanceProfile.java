package dev.ballast.internal.experiments.report;

import dev.ballast.internal.catalog.Sheet;
import dev.ballast.internal.experiments.RunRow;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * The performance profile of Dolan and Moré (Mathematical Programming 91, 2002): for each solver, the share of instances
 * that it proves within a factor of the fastest proof. An instance that it did not prove never counts for it, even if
 * nothing else proved it either.
 */
final class PerformanceProfile {
    /** Shorter times count as this many seconds: their ratios would be noise. */
    static final double TIME_FLOOR = 0.01;

    /** A step of a solver's curve. */
    record Point(double ratio, double percent) {}

    private final Outcomes outcomes;
    private final Map<String, double[]> ratios = new LinkedHashMap<>();

    PerformanceProfile(Outcomes outcomes) {
        this.outcomes = outcomes;
        outcomes.bySolver()
                .forEach((solver, runs) -> ratios.put(
                        solver,
                        runs.stream()
                                .filter(RunRow::isSolved)
                                .mapToDouble(this::ratio)
                                .sorted()
                                .toArray()));
    }

    Set<String> solvers() {
        return ratios.keySet();
    }

    double percentWithin(String solver, double factor) {
        return 100.0 * ratios(solver).filter(ratio -> ratio <= factor).count() / outcomes.instances();
    }

    /** Returns a ratio beyond all that occur, where the curves end. */
    double rightEdge() {
        return 2 * solvers().stream().flatMapToDouble(this::ratios).reduce(5, Math::max);
    }

    List<Point> curve(String solver) {
        return DoubleStream.concat(DoubleStream.of(1, rightEdge()), ratios(solver))
                .sorted()
                .distinct()
                .mapToObj(ratio -> new Point(ratio, percentWithin(solver, ratio)))
                .toList();
    }

    Sheet points() {
        return new Sheet(
                List.of("solver", "ratio", "percent"),
                solvers().stream()
                        .flatMap(solver -> curve(solver).stream()
                                .map(point -> List.<Object>of(solver, point.ratio(), point.percent())))
                        .toList());
    }

    private DoubleStream ratios(String solver) {
        return Arrays.stream(ratios.getOrDefault(solver, new double[0]));
    }

    private double ratio(RunRow run) {
        return time(run)
                / outcomes.rivals(run).stream()
                        .filter(RunRow::isSolved)
                        .mapToDouble(PerformanceProfile::time)
                        .min()
                        .orElseThrow();
    }

    private static double time(RunRow run) {
        return Math.max(TIME_FLOOR, run.get("seconds"));
    }
}
