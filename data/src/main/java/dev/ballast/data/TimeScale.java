package dev.ballast.data;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/**
 * How decimal times are held as whole <em>ticks</em>, so that solvers compute exactly. With two decimals, 1.25 is 125
 * ticks.
 *
 * <p>Builders and files take the user's unit, and an instance gives its times back in ticks. One time with two decimals
 * thus makes all of them 100 times larger: {@code instance.scale().time(ticks)} converts back.
 *
 * @param decimals the digits after the decimal point, from 0 to {@link #MOST_DECIMALS}; with 0, a tick is the user's
 *     unit
 */
public record TimeScale(int decimals) {
    /** The most digits that a time may have after the decimal point. */
    public static final int MOST_DECIMALS = 9;

    /**
     * Checks the number of decimals.
     *
     * @throws InputException if it is negative or above {@link #MOST_DECIMALS}
     */
    public TimeScale {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new InputException(
                    "times have " + decimals + " decimals; round them to " + MOST_DECIMALS + " or fewer");
        }
    }

    /**
     * Returns the coarsest scale on which all these times, given in the user's unit, are whole.
     *
     * @throws InputException if a time needs more than {@link #MOST_DECIMALS} decimals
     */
    public static TimeScale fitting(Stream<BigDecimal> times) {
        return new TimeScale(
                times.mapToInt(time -> time.stripTrailingZeros().scale()).reduce(0, Math::max));
    }

    /**
     * Returns a time of the user's unit in ticks; {@link #time} converts back.
     *
     * @throws ArithmeticException if the time has more decimals than this scale, or its ticks do not fit in a
     *     {@code long}
     */
    public long ticks(BigDecimal time) {
        return (decimals == 0 ? time : time.movePointRight(decimals)).longValueExact();
    }

    /** Converts a time in ticks to the user's unit, exactly and without trailing zeros. */
    public BigDecimal time(long ticks) {
        BigDecimal time = BigDecimal.valueOf(ticks, decimals).stripTrailingZeros();
        return time.setScale(Math.max(0, time.scale()), RoundingMode.UNNECESSARY);
    }
}
