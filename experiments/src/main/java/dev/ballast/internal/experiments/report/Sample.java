package dev.ballast.internal.experiments.report;

import dev.ballast.internal.catalog.ReportPlan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Some measurements, and the cells that sum them up. A cell is empty if there are none. */
final class Sample {
    private static final MathContext DIGITS = new MathContext(3);

    private final double[] values;

    /** NaN stands for no measurement, and is left out. */
    Sample(DoubleStream values) {
        this.values = values.filter(Double::isFinite).sorted().toArray();
    }

    boolean isEmpty() {
        return values.length == 0;
    }

    Object cell(ReportPlan.Summary summary) {
        if (isEmpty()) {
            return "";
        }
        double sum = Arrays.stream(values).sum();
        double mean = sum / values.length;
        return switch (summary) {
            case MAX -> rounded(values[values.length - 1]);
            case SUM -> rounded(sum);
            case MEAN -> rounded(mean);
            case MEDIAN -> rounded((values[(values.length - 1) / 2] + values[values.length / 2]) / 2);
            case MEAN_AND_DEVIATION -> {
                double squares = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
                double deviation = Math.sqrt(squares / Math.max(1, values.length - 1));
                yield rounded(mean).toPlainString() + " ± " + rounded(deviation).toPlainString();
            }
        };
    }

    /** Keeps three digits, or all those before the point. */
    static BigDecimal rounded(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) >= 100 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(DIGITS))
                .stripTrailingZeros();
    }
}
