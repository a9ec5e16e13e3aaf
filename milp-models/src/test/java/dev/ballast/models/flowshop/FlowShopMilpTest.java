package dev.ballast.models.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.flowshop.WorstSchedule;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.flowshop.TaillardGenerator;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Status;
import dev.ballast.solver.milp.Backend;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyFlowShop;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowShopMilpTest {
    @ParameterizedTest
    @CsvSource({"cpsat, 150", "highs, 40", "auto, 12"})
    void equalsBruteForce(String how, int count) {
        Solver<FlowShopInstance, FlexibleSchedule> solver =
                how.equals("auto") ? new FlowShopSolver() : new FlowShopMilp(Backend.named(how));
        Effort.seeds(count).forEach(seed -> {
            FlowShopInstance shop = (seed % 10 == 0
                            ? TinyFlowShop.draw(seed, 4, 2)
                            : TinyFlowShop.draw(seed, 3, 1 + seed % 3))
                    .withSlack(BigDecimal.valueOf(seed % 4 * 8L));
            Result<FlexibleSchedule> result = solver.solve(shop, Limits.none());
            FlexibleSchedule schedule = result.solution().orElseThrow();
            assertThat(schedule.deadline()).isEqualTo(shop.deadlineFor(TinyFlowShop.optimalMakespan(shop)));
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(Rational.of(TinyFlowShop.mostFlexible(shop, schedule.deadline())));
        });
    }

    @Test
    void findsTheFlexibleSolutionThatThePapersBranchingMisses() {
        FlowShopInstance shop = FlowShopInstance.builder(List.of("1", "2", "3", "4"))
                .job("a", 0, 1, 1, 1, 1)
                .job("b", 0, 3, 1, 1, 2)
                .job("c", 0, 1, 2, 1, 1)
                .build();
        Result<FlexibleSchedule> result = new FlowShopMilp(Backend.named("cpsat"))
                .solve(shop.withDeadline(BigDecimal.valueOf(11)), Limits.none());
        assertThat(result.objective()).contains(Rational.of(6));
        assertThat(result.bound()).contains(Rational.of(6));
    }

    @Test
    void aLargeShopGetsAValidSolutionByTheDeadline() {
        FlowShopInstance shop = new TaillardGenerator(70, 5).generate(1).withSlack(BigDecimal.ONE);
        Result<FlexibleSchedule> result = new FlowShopSolver()
                .solve(shop, Limits.of(Duration.ofSeconds(1)).withThreads(2));
        FlexibleSchedule schedule = result.solution().orElseThrow();
        assertThat(result.elapsed()).isLessThan(Duration.ofSeconds(5));
        assertThat(schedule.order().unorderedPairs()).isPositive();
        assertThat(new WorstSchedule(shop, schedule.order()).makespan()).isLessThanOrEqualTo(schedule.deadline());
    }
}
