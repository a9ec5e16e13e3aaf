package dev.ballast.data;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/**
 * How decimal times are held as whole <em>ticks</em>, so that solvers compute exactly. With two decimals, 1.25 is 125
 * ticks.
 *
 * @param decimals the digits after the decimal point
 */
public record TimeScale(int decimals) {
    public static final int MOST_DECIMALS = 9;

    public TimeScale {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new InputException(
                    "times have " + decimals + " decimals; round them to " + MOST_DECIMALS + " or fewer");
        }
    }

    /** Returns the coarsest scale on which all these times are whole. */
    public static TimeScale fitting(Stream<BigDecimal> times) {
        return new TimeScale(
                times.mapToInt(time -> time.stripTrailingZeros().scale()).reduce(0, Math::max));
    }

    /** Converts a time to ticks, or throws {@link ArithmeticException} if it is too fine or too large. */
    public long ticks(BigDecimal time) {
        return time.movePointRight(decimals).longValueExact();
    }

    /** Converts ticks to the user's unit, without trailing zeros. */
    public BigDecimal time(long ticks) {
        BigDecimal time = BigDecimal.valueOf(ticks, decimals).stripTrailingZeros();
        return time.setScale(Math.max(0, time.scale()), RoundingMode.UNNECESSARY);
    }
}
