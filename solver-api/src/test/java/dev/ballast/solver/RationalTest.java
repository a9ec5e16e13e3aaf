package dev.ballast.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void isKeptInLowestTerms() {
        assertThat(Rational.of(26, -4)).hasToString("-13/2");
        assertThat(Rational.of(new BigDecimal("1.250"))).isEqualTo(Rational.of(5, 4));
        assertThat(Rational.of(new BigDecimal("1E+3"))).hasToString("1000");
    }

    @Test
    void computesExactly() {
        Rational third = Rational.of(1, 3);
        assertThat(third.plus(Rational.of(1, 6))).isEqualTo(Rational.of(1, 2));
        assertThat(third.minus(Rational.of(1)).times(Rational.of(3))).isEqualTo(Rational.of(-2));
        assertThat(third.dividedBy(Rational.of(-2))).isEqualTo(Rational.of(-1, 6));
        assertThat(Rational.of(Long.MAX_VALUE, 3)).isGreaterThan(Rational.of(Long.MAX_VALUE - 1, 3));
        assertThat(Rational.of(13, 2).toDecimal()).isEqualTo("6.5");
    }
}
