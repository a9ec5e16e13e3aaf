package dev.ballast.combinatorial.internal.jobshop;

import dev.ballast.combinatorial.internal.cyclic.ArcGraph;
import dev.ballast.combinatorial.internal.cyclic.Cycle;
import dev.ballast.combinatorial.internal.cyclic.LongestPaths;
import dev.ballast.data.internal.Seeds;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;

/**
 * A mean cycle time by Monte Carlo sampling, in the user's unit.
 *
 * @param value the estimate
 * @param margin half the width of its 95% confidence interval
 */
public record MeanEstimate(Rational value, double margin) {
    private static final int GRID = 1024;
    private static final long ARC_VISITS = 10_000_000;

    /** Takes 100 to 20,000 draws, the fewer the larger the shop. */
    public static MeanEstimate of(JobShopArrays shop, ArcGraph graph, long seed) {
        LongestPaths paths = new LongestPaths(graph, Deadline.NEVER);
        Random random = Seeds.random(seed);
        double[] times = new double[(int) Math.max(100, Math.min(20_000, ARC_VISITS / graph.arcs))];
        long[] durations = new long[shop.nodes];
        double unit = shop.instance.scale().time(1).doubleValue() / (2 * GRID);
        for (int draw = 0; draw < times.length; draw++) {
            Arrays.setAll(
                    durations,
                    node -> 2 * GRID * shop.nominal[node] + (2L * random.nextInt(GRID) + 1) * shop.deviation[node]);
            Cycle slowest = new Durations(durations, 2 * GRID).slowest(graph, paths);
            times[draw] = unit * (double) slowest.length() / (double) slowest.height();
        }
        double mean = Arrays.stream(times).average().orElseThrow();
        double variance =
                Arrays.stream(times).map(time -> (time - mean) * (time - mean)).sum() / (times.length - 1);
        // The true mean is never below Jensen's bound, so an estimate that is can only gain by being raised.
        Rational floor = shop.time(new Durations(shop.doubledMeans(), 2).cycleTime(graph, Deadline.NEVER));
        Rational rounded = Rational.of(new BigDecimal(mean, new MathContext(7)));
        return new MeanEstimate(Criterion.max(floor, rounded), 1.96 * Math.sqrt(variance / times.length));
    }

    /** Returns some statistics with the ends of the interval. */
    public Statistics addedTo(Statistics statistics) {
        BigDecimal half = new BigDecimal(margin, new MathContext(3, RoundingMode.UP));
        BigDecimal centre = value.toDecimal().round(MathContext.DECIMAL32);
        return statistics.with("confidenceLow", centre.subtract(half)).with("confidenceHigh", centre.add(half));
    }
}
