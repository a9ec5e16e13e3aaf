package dev.ballast.data.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static History history(int size, IntFunction<History.Job> job) {
        return new History(
                Path.of("history.csv"), IntStream.range(0, size).mapToObj(job).toList(), false);
    }

    @Test
    void aPromiseAddsTheLargestDeviationsSoFar() {
        List<History.Job> plan =
                List.of(new History.Job("", 2, 3), new History.Job("", 4, 6), new History.Job("", 2, 1));
        // With half of each planned time as its deviation, the promises are 3, 8 and 10, and the ends 3, 9 and 10.
        assertThat(Promises.of(List.of(plan), job -> job.planned() / 2, 1)).isEqualTo(new Promises(1, 1, 3, 2));
    }

    @Test
    void onASteadyHistoryPromisesHoldAboutAsOftenAsAsked() {
        Random random = new Random(1);
        Estimate estimate = Estimate.of(
                history(
                        20_000,
                        job -> new History.Job(
                                job % 2 == 0 ? "calm" : "wild",
                                10,
                                10 + random.nextDouble() * (job % 2 == 0 ? 1 : 10))),
                0.9,
                10);
        assertThat(estimate.categories().get(0).percent()).isBetween(9L, 10L);
        assertThat(estimate.categories().get(1).percent()).isBetween(89L, 96L);
        assertThat(estimate.budget()).isLessThan(10);
        assertThat((double) estimate.later().jobsKept() / estimate.later().jobs())
                .isBetween(0.88, 0.995);
    }

    @Test
    void theLaterJobsPlayNoPartInTheFit() {
        Estimate estimate = Estimate.of(history(100, job -> new History.Job("", 1, job < 70 ? 1 : 2)), 0.9, 10);
        assertThat(estimate.deviations()).isEqualTo("*=0%");
        assertThat(estimate.later()).isEqualTo(new Promises(3, 0, 30, 0));
    }

    @Test
    void tooLittleHistoryIsRefusedWithTheNumberThatWillDo() {
        assertThatThrownBy(() -> Estimate.of(history(28, job -> new History.Job("", 1, 1)), 0.9, 5))
                .hasMessageContaining("too little history")
                .hasMessageContaining("needs 29");
        assertThat(Estimate.of(history(29, job -> new History.Job("", 1, 1)), 0.9, 5)
                        .fitted())
                .isEqualTo(20);
    }
}
