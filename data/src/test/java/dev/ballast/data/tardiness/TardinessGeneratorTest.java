package dev.ballast.data.tardiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TardinessGeneratorTest {
    @Property(tries = 200, seed = "1")
    void followsThePapersRecipe(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int jobs, @ForAll boolean wide) {
        double g = wide ? 10 : 100;
        TardinessInstance instance = new TardinessGenerator(jobs, 0.6, 0.8, g).generate(seed);
        long total = IntStream.range(0, jobs).mapToLong(instance::nominal).sum();
        for (int job = 0; job < jobs; job++) {
            double nominal = (double) instance.nominal(job);
            assertThat(nominal).isBetween(1.0, 100.0);
            assertThat(instance.deviation(job)).isBetween(Math.round(2 * nominal / g), Math.round(7 * nominal / g));
            assertThat(instance.due(job)).isBetween(0L, total / 2 + 1);
        }
        assertThat((long) instance.budget()).isBetween(Math.round(0.005 * g * jobs), Math.round(0.009 * g * jobs));
    }

    /** Stored experiments name their instances by seed, so these numbers must never change. */
    @Test
    void aSeedAlwaysGivesTheSameInstance() {
        TardinessInstance instance = new TardinessGenerator(20, 0.2, 0.6, 10).generate(1);
        assertThat(List.of(instance.nominal(0), instance.deviation(7), instance.due(19)))
                .containsExactly(33L, 28L, 365L);
    }

    @Test
    void refusesParametersOutOfRange() {
        assertThatThrownBy(() -> new TardinessGenerator(20, Double.NaN, 0.6, 10))
                .hasMessageContaining("range NaN");
    }
}
