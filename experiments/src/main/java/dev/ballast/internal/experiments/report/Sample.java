package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.problem.ReportPlan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Some measurements, and the cells that sum them up. A cell is empty if there are none. */
final class Sample {
    private static final MathContext DIGITS = new MathContext(3);

    private final double[] values;

    /** NaN stands for no measurement, and is left out. */
    <T> Sample(List<T> things, ToDoubleFunction<? super T> value) {
        this.values = things.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    double value(ReportPlan.Summary summary) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double largest = values[values.length - 1];
        return switch (summary) {
            case MIN -> values[0];
            case MAX -> largest;
            case SUM -> Arrays.stream(values).sum();
            case MEAN, MEAN_AND_DEVIATION -> mean(value -> value);
            case MEDIAN -> (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
            case LOG_OF_MEAN -> largest + Math.log10(mean(value -> Math.pow(10, value - largest)));
        };
    }

    /** The shift keeps the shortest times from dominating the mean. */
    double shiftedGeometricMean(double shift) {
        return shift * Math.expm1(mean(value -> Math.log1p(value / shift)));
    }

    Object cell(ReportPlan.Summary summary) {
        double centre = value(summary);
        if (summary != ReportPlan.Summary.MEAN_AND_DEVIATION || values.length == 0) {
            return rounded(centre);
        }
        double variance =
                mean(value -> (value - centre) * (value - centre)) * values.length / Math.max(1, values.length - 1);
        return Sheet.text(rounded(centre)) + " ± " + Sheet.text(rounded(Math.sqrt(variance)));
    }

    /** Keeps three digits, or all those before the point. */
    static Object rounded(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) >= 100 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(DIGITS))
                .stripTrailingZeros();
    }

    private double mean(DoubleUnaryOperator term) {
        return Arrays.stream(values).map(term).average().orElse(Double.NaN);
    }
}
