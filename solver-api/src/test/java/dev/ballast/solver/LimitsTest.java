package dev.ballast.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class LimitsTest {
    @Test
    void noLimitAndAHugeLimitAreNotReached() {
        assertThat(Limits.none().start().reason()).isEmpty();
        assertThat(Limits.of(Duration.ofSeconds(Long.MAX_VALUE)).start().reason())
                .isEmpty();
    }

    @Test
    void zeroTimeIsReachedAtOnce() {
        assertThat(Limits.of(Duration.ZERO).start().reason()).contains(StopReason.TIME);
    }

    @Test
    void bothKindsOfInterruptEndASolve() {
        Interrupt interrupt = new Interrupt();
        Deadline deadline = Limits.none().withInterrupt(interrupt).start();
        Thread.currentThread().interrupt();
        assertThat(deadline.reason()).contains(StopReason.INTERRUPT);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(deadline.reason()).isEmpty();
        interrupt.request();
        assertThat(deadline.reason()).contains(StopReason.INTERRUPT);
    }

    @Test
    void nonsenseIsRefused() {
        assertThatThrownBy(() -> Limits.of(Duration.ofSeconds(-1))).hasMessageContaining("negative");
        assertThatThrownBy(() -> Limits.none().withThreads(0)).hasMessageContaining("0 threads");
    }
}
