package dev.ballast.combinatorial.internal.tardiness.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.internal.tardiness.Fixtures;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.ReducedInstance;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ModifiedDueDate;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The decomposition and the bounds that rest on a fractional scenario, alone against brute force. */
class BoundsTest {
    private final Deadline never = Limits.none().start();

    @Test
    void theDecompositionSolvesTheDeterministicProblem() {
        Effort.seeds(5000).forEach(seed -> {
            TardinessInstance instance = TinyTardiness.draw(seed, 7).withBudget(0);
            ReducedInstance sorted = ReducedInstance.renumberedOnly(new TardinessArrays(instance));
            TardinessArrays jobs = sorted.jobs();
            FractionalScenario nominal = new FractionalScenario(jobs, new int[jobs.size], 1 << 20);
            LawlerDecomposition decomposition = new LawlerDecomposition(sorted, never);
            long optimum = TinyTardiness.optimum(instance);
            assertThat(decomposition.optimum(nominal, jobs.all(), LawlerDecomposition.NO_LIMIT))
                    .as("seed %d", seed)
                    .isEqualTo(FractionalScenario.UNIT * optimum);
            assertThat(TinyTardiness.cost(
                            instance,
                            sorted.restore(
                                    decomposition.order(nominal, jobs.all(), FractionalScenario.UNIT * optimum))))
                    .isEqualTo(optimum);
        });
    }

    /** The tests that rule out places matter only with more jobs than brute force can order. */
    @Test
    void theDecompositionEqualsAPlainProgramOverSubsets() {
        Effort.seeds(600).forEach(seed -> {
            ReducedInstance sorted = ReducedInstance.renumberedOnly(
                    new TardinessArrays(TinyTardiness.draw(seed, 13).withBudget(0)));
            TardinessArrays jobs = sorted.jobs();
            FractionalScenario nominal = new FractionalScenario(jobs, new int[jobs.size], seed % 2 == 0 ? 0 : 1 << 20);
            long[] best = new long[1 << jobs.size];
            for (int set = 1; set < best.length; set++) {
                long end = jobs.nominalMakespan(BitSet.valueOf(new long[] {set}));
                best[set] = Long.MAX_VALUE;
                for (int job = 0; job < jobs.size; job++) {
                    if ((set >> job & 1) != 0) {
                        best[set] = Math.min(best[set], best[set ^ 1 << job] + Math.max(0, end - jobs.due[job]));
                    }
                }
            }
            assertThat(new LawlerDecomposition(sorted, never)
                            .optimum(nominal, jobs.all(), LawlerDecomposition.NO_LIMIT))
                    .as("seed %d", seed)
                    .isEqualTo(FractionalScenario.UNIT * best[best.length - 1]);
        });
    }

    @Test
    void smoothPricesBoundBetterWhereManyJobsShareABucket() {
        SearchState state = Fixtures.state(new TardinessGenerator(600, 0.6, 0.8, 10).generate(1), false);
        long stepped = new PriceScaling(state.jobs()).ascend(state, 40).bound();
        assertThat(state.bound()).isGreaterThan(stepped).isLessThan(state.cost());
    }

    @Test
    void fractionalScenariosAndTheLagrangianBoundTheOptimum() {
        long tight = Effort.seeds(1500)
                .filter(seed -> {
                    TardinessInstance instance = TinyTardiness.draw(seed, 6);
                    long optimum = TinyTardiness.optimum(instance);
                    ReducedInstance sorted = ReducedInstance.renumberedOnly(new TardinessArrays(instance));
                    TardinessArrays jobs = sorted.jobs();
                    LawlerDecomposition decomposition = new LawlerDecomposition(sorted, never);
                    ScenarioAscent ascent = new ScenarioAscent(jobs, Fixtures.shares(jobs, seed), 1);
                    long best = 0;
                    for (int step = 0; step < 10; step++) {
                        assertThat(Arrays.stream(ascent.shares()).sum())
                                .isLessThanOrEqualTo(FractionalScenario.UNIT * jobs.budget);
                        FractionalScenario scenario = new FractionalScenario(jobs, ascent.shares(), 1 << 20);
                        long value = decomposition.optimum(scenario, jobs.all(), LawlerDecomposition.NO_LIMIT);
                        best = Math.max(best, FractionalScenario.ticks(value));
                        ascent.step(decomposition.order(scenario, jobs.all(), value), (double) optimum);
                    }
                    long suggested = TimeIndexedLagrangian.suggestedBy(
                                    jobs, ascent.shares(), ModifiedDueDate.order(jobs, ascent.shares()))
                            .bound();
                    SearchState state = Fixtures.state(instance, false);
                    long priced =
                            new PriceScaling(state.jobs()).ascend(state, 40).bound();
                    assertThat(List.of(best, suggested, priced, RelaxedDueDates.quickBound(jobs)))
                            .as("seed %d", seed)
                            .allMatch(bound -> bound <= optimum);
                    return best == optimum && 2 * priced > optimum;
                })
                .count();
        assertThat(tight).isGreaterThan(Effort.seeds(1500).count() / 2);
    }
}
