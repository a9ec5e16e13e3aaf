package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.RunRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How many times faster one solver is than another: the geometric mean of their ratios, with a 95% interval from Student's t on the logarithms.
 * An instance is one observation, however many seeds it has. A trial that neither proved says nothing, and is left out.
 *
 * @param instances how many observations there are
 * @param atLimit in how many trials one of the two counts at the time limit
 * @param low NaN if there is only one observation, as is the other end
 */
record SpeedUp(int instances, int atLimit, double ratio, double low, double high) {
    private static final double[] FIRST_QUANTILES = {12.706, 4.303, 3.182, 2.776, 2.571};
    private static final double NORMAL_QUANTILE = 1.95996;

    static SpeedUp of(Outcomes outcomes, String faster, String slower) {
        DoubleStream.Builder observations = DoubleStream.builder();
        int atLimit = 0;
        for (List<RunRow> runs : Outcomes.byInstance(outcomes.runsOf(faster))) {
            DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
            for (RunRow run : runs) {
                for (RunRow rival : outcomes.rivals(run)) {
                    if (rival.solver().equals(slower)
                            && (run.isSolved() || rival.isSolved())
                            && Double.isFinite(time(rival) / time(run))) {
                        logarithms.accept(Math.log(time(rival) / time(run)));
                        atLimit += run.isSolved() && rival.isSolved() ? 0 : 1;
                    }
                }
            }
            if (logarithms.getCount() > 0) {
                observations.add(logarithms.getAverage());
            }
        }
        double[] values = observations.build().toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double margin = values.length < 2
                ? Double.NaN
                : quantile(values.length - 1) * Math.sqrt(squares / (values.length - 1) / values.length);
        return new SpeedUp(values.length, atLimit, Math.exp(mean), Math.exp(mean - margin), Math.exp(mean + margin));
    }

    /** Compares the first solver of a ranking with each other. */
    static Exhibit exhibit(Outcomes outcomes, Ranking ranking) {
        String first = ranking.standings().get(0).solver();
        List<List<Object>> rows = new ArrayList<>();
        ranking.standings().stream().skip(1).forEach(other -> {
            SpeedUp speedUp = of(outcomes, first, other.solver());
            if (speedUp.instances() > 0) {
                rows.add(List.of(
                        other.solver(),
                        Sample.rounded(speedUp.ratio()),
                        Sample.rounded(speedUp.low()),
                        Sample.rounded(speedUp.high()),
                        speedUp.instances(),
                        speedUp.atLimit()));
            }
        });
        return new Exhibit(
                "speed-ups",
                "How many times faster " + first + " is",
                "Geometric means of the ratios, over the instances that one of the two proved. An interval that holds 1 shows no difference."
                        + " An unsolved run counts at the time limit, and a time under " + PerformanceProfile.TIME_FLOOR
                        + " s as that, which both draw a ratio towards 1.",
                new Sheet(
                        List.of("Than", "Times", "95% from", "95% to", "Instances", "Pairs with a run at the limit"),
                        rows));
    }

    /** The 97.5% quantile of Student's t. Beyond the table it is Fisher's series, which is within 0.1% there. */
    static double quantile(int degrees) {
        if (degrees <= FIRST_QUANTILES.length) {
            return FIRST_QUANTILES[degrees - 1];
        }
        double z = NORMAL_QUANTILE;
        double square = z * z;
        return z
                * (1
                        + (square + 1) / (4.0 * degrees)
                        + ((5 * square + 16) * square + 3) / (96.0 * degrees * degrees)
                        + (((3 * square + 19) * square + 17) * square - 15) / (384 * Math.pow(degrees, 3)));
    }

    private static double time(RunRow run) {
        return Math.max(PerformanceProfile.TIME_FLOOR, Outcomes.chargedTime(run));
    }
}
