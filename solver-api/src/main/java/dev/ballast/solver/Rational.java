package dev.ballast.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact fraction, always in lowest terms with a positive denominator.
 *
 * @param numerator the part above the line
 * @param denominator the part below the line
 */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    /** The fraction 0/1. */
    public static final Rational ZERO = of(0);

    /**
     * Reduces the fraction to lowest terms, and moves its sign to the numerator.
     *
     * @throws ArithmeticException if the denominator is zero
     */
    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("The fraction " + numerator + "/0 has no value");
        }
        BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
    }

    /** Returns a whole number as a fraction. */
    public static Rational of(long value) {
        return of(value, 1);
    }

    /**
     * Returns a quotient in lowest terms.
     *
     * @throws ArithmeticException if the denominator is zero
     */
    public static Rational of(long numerator, long denominator) {
        return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Returns the exact value of a decimal: 1.25 gives 5/4. */
    public static Rational of(BigDecimal value) {
        BigDecimal plain = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
        return new Rational(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** Returns the exact sum. */
    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    /** Returns the exact difference. */
    public Rational minus(Rational other) {
        return plus(new Rational(other.numerator.negate(), other.denominator));
    }

    /** Returns the exact product. */
    public Rational times(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /**
     * Returns the exact quotient.
     *
     * @throws ArithmeticException if the divisor is zero
     */
    public Rational dividedBy(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    /** Returns -1, 0 or 1 as this is negative, zero or positive. */
    public int signum() {
        return numerator.signum();
    }

    /** Returns {@link #toDecimal()} rounded to a {@code double}. */
    public double doubleValue() {
        return toDecimal().doubleValue();
    }

    /** Returns the exact decimal if there is one, and otherwise the nearest of 34 digits. */
    public BigDecimal toDecimal() {
        BigDecimal top = new BigDecimal(numerator);
        if (denominator.equals(BigInteger.ONE)) {
            return top;
        }
        // The decimal ends if the denominator divides a power of ten. Its length in bits is a power high enough.
        boolean ends =
                BigInteger.TEN.pow(denominator.bitLength()).mod(denominator).signum() == 0;
        return ends
                ? top.divide(new BigDecimal(denominator))
                : top.divide(new BigDecimal(denominator), MathContext.DECIMAL128);
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** Returns {@code 13/2}, or {@code 7} for a whole number. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
