package dev.ballast.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    private final List<Progress> heard = new ArrayList<>();

    private Incumbent<String> incumbent(Sense sense) {
        return new Incumbent<>(sense, Limits.none().start(), heard::add);
    }

    @Test
    void optimalIsDerivedFromTheBound() {
        Incumbent<String> best = incumbent(Sense.MINIMIZE);
        assertThat(best.result(StopReason.TIME, Statistics.NONE).status()).isEqualTo(Status.UNKNOWN);
        best.offer("a", Rational.of(10));
        best.tighten(Rational.of(8));
        Result<String> open = best.result(StopReason.TIME, Statistics.NONE);
        assertThat(open.status()).isEqualTo(Status.FEASIBLE);
        assertThat(open.toString()).contains("feasible (stopped by time)", "gap        20.00%");
        best.offer("b", Rational.of(16, 2));
        Result<String> closed = best.result(StopReason.TIME, Statistics.NONE);
        assertThat(closed.status()).isEqualTo(Status.OPTIMAL);
        assertThat(closed.stoppedBy()).isEmpty();
        assertThat(closed.solution()).contains("b");
    }

    @Test
    void onlyGainsAreKeptAndHeard() {
        Incumbent<String> best = incumbent(Sense.MAXIMIZE);
        best.offer("a", Rational.of(3));
        best.offer("worse", Rational.of(2));
        best.tighten(Rational.of(7));
        best.tighten(Rational.of(9));
        assertThat(best.solution()).contains("a");
        assertThat(best.bound()).contains(Rational.of(7));
        assertThat(heard).hasSize(2);
    }

    @Test
    void aBoundPastASolutionIsAFault() {
        Incumbent<String> best = incumbent(Sense.MINIMIZE);
        best.offer("a", Rational.of(3));
        assertThatThrownBy(() -> best.tighten(Rational.of(4))).hasMessageContaining("contradicts the bound 4");
    }
}
