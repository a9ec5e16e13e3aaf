package dev.ballast.combinatorial.internal.tardiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.combinatorial.internal.tardiness.bounds.PriceScaling;
import dev.ballast.combinatorial.internal.tardiness.bounds.TimeIndexedLagrangian;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.forward.ForwardSearch;
import dev.ballast.combinatorial.internal.tardiness.labeling.LabelSearch;
import dev.ballast.combinatorial.internal.tardiness.labeling.PrefixGame;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraph;
import dev.ballast.combinatorial.internal.tardiness.labeling.SetGraphBuilder;
import dev.ballast.combinatorial.internal.tardiness.walks.PrefixWalks;
import dev.ballast.combinatorial.internal.tardiness.walks.SuffixWalks;
import dev.ballast.combinatorial.internal.tardiness.walks.TimeGrid;
import dev.ballast.combinatorial.tardiness.TardinessBranchAndBound;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.combinatorial.tardiness.Timetable;
import dev.ballast.combinatorial.tardiness.WorstCase;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.testing.Effort;
import dev.ballast.testing.Permutations;
import dev.ballast.testing.TinyTardiness;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedTardinessTest {
    private static TardinessInstance draw(int seed, int mostJobs) {
        return TinyTardiness.drawWeighted(seed, mostJobs, seed % 3 != 0, seed % 3 != 1);
    }

    private static long optimum(TardinessInstance instance, SearchState state) {
        return TinyTardiness.optimum(instance) / new TardinessArrays(instance).costUnit
                - state.reduced().offset();
    }

    private static TimeGrid grid(SearchState state, int seed) {
        return new TimeGrid(state.jobs(), Fixtures.shares(state.jobs(), seed));
    }

    @Test
    void theWorstCaseAndThePromisesEqualThoseOfAllScenarios() {
        Effort.seeds(1500).forEach(seed -> {
            TardinessInstance instance = draw(seed, 10);
            int[] order = IntStream.range(0, instance.size()).toArray();
            Timetable timetable = Timetable.of(instance, Sequence.of(order));
            WorstCase worst = timetable.worstCase();
            assertThat(timetable.objective(instance))
                    .as("seed %d", seed)
                    .isEqualTo(TinyTardiness.cost(instance, order));
            assertThat(worst.scenario().size()).isLessThanOrEqualTo(instance.budget());
            assertThat(worst.tardiness())
                    .isEqualTo(TinyTardiness.cost(instance.withModel(TardinessModel.ADJUSTABLE), order))
                    .isEqualTo(TinyTardiness.tardiness(
                            instance,
                            order,
                            worst.scenario().tasks().map(job -> 1 << job).sum()));
        });
    }

    @Test
    void autoEqualsBruteForce() {
        Effort.seeds(2000).forEach(seed -> {
            TardinessInstance instance = draw(seed, seed % 20 == 0 ? 7 : 6);
            Result<Sequence> result =
                    new TardinessSolver().solve(instance, Limits.none().withThreads(1 + seed % 8 / 7));
            long optimum = TinyTardiness.optimum(instance);
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(Rational.of(instance.costScale().time(optimum)));
            assertThat(TinyTardiness.cost(
                            instance, result.solution().orElseThrow().toArray()))
                    .isEqualTo(optimum);
        });
    }

    @Test
    void dominanceKeepsAnOptimumAndMovesItByItsOffset() {
        Effort.seeds(600).forEach(seed -> {
            TardinessInstance instance = TinyTardiness.drawWeighted(seed, 6, true, false);
            SearchState state = Fixtures.state(instance, true);
            Precedences precedences = state.reduced().precedences();
            long[] least = {Long.MAX_VALUE};
            Permutations.forEach(instance.size(), order -> {
                if (precedences.enforce(Sequence.of(order)).equals(Sequence.of(order))) {
                    least[0] = Math.min(least[0], Objective.of(state.jobs(), order));
                }
            });
            assertThat(least[0]).as("seed %d", seed).isEqualTo(optimum(instance, state));
        });
    }

    @Test
    void pricesNeverPassTheOptimum() {
        Effort.seeds(400).forEach(seed -> {
            TardinessInstance instance = draw(seed, 6);
            SearchState state = Fixtures.state(instance, false);
            TimeIndexedLagrangian suggested =
                    TimeIndexedLagrangian.suggestedBy(state.jobs(), Fixtures.shares(state.jobs(), seed), state.order());
            TimeIndexedLagrangian scaled = new PriceScaling(state.jobs()).ascend(state, 40);
            assertThat(Math.max(suggested.bound(), scaled.bound()))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum(instance, state));
            assertThat(scaled.order()).containsExactlyInAnyOrder(state.order());
        });
    }

    /** It starts from a poor incumbent, so a bound that is too high shows. */
    @Test
    void prefixWalksTheGameAndTheLabelsEqualBruteForce() {
        Effort.seeds(800).forEach(seed -> {
            TardinessInstance instance = TinyTardiness.drawWeighted(seed, 6, true, false);
            SearchState state = Fixtures.state(instance, seed % 4 > 0);
            searchBackwards(state, seed);
            assertThat(state.bound())
                    .as("seed %d", seed)
                    .isEqualTo(state.cost())
                    .isEqualTo(optimum(instance, state));
        });
    }

    @Test
    void underALoweredCeilingTheBoundsStillHold() {
        assertThat(Effort.seeds(300).filter(seed -> {
                    TardinessInstance instance = TinyTardiness.drawWeighted(seed, 6, true, false);
                    SearchState state = Fixtures.state(instance, false);
                    long cost = state.cost();
                    Optional<PrefixWalks> walks = PrefixWalks.ascend(
                            grid(state, seed), state, new double[instance.size()], (double) cost, 20);
                    walks.ifPresent(found -> {
                        SetGraph graph = new SetGraphBuilder(state, found.tabulate(state), Optional.empty())
                                .build(1 << 20, 1L << 34);
                        state.tighten(Math.min(
                                graph.threshold(), PrefixGame.play(graph, state).value()));
                    });
                    assertThat(state.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum(instance, state));
                    return walks.filter(found -> found.ceiling() < cost).isPresent();
                }))
                .hasSizeGreaterThan(5);
    }

    @Test
    void suffixWalksAndTheForwardSearchEqualBruteForce() {
        Effort.seeds(1000).forEach(seed -> {
            TardinessInstance instance = draw(seed, 6);
            SearchState state = Fixtures.state(instance, true);
            ForwardSearch search = forwards(state, seed);
            search.pass(2);
            assertThat(state.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum(instance, state));
            search.pass(1 << 20);
            assertThat(state.bound())
                    .as("seed %d", seed)
                    .isEqualTo(state.cost())
                    .isEqualTo(optimum(instance, state));
        });
    }

    /** Long times take a coarse grid. */
    @Test
    void theTwoSearchesAgreeBeyondBruteForce() {
        Effort.seeds(10).forEach(seed -> {
            TardinessInstance drawn =
                    new TardinessGenerator(10, 0.2 + seed % 3 * 0.4, 0.4 + seed % 5 * 0.1, 6).generate(seed, 10, 0);
            long factor = seed % 5 == 3 ? 1009 : 1;
            TardinessInstance.Builder jobs = TardinessInstance.builder();
            IntStream.range(0, drawn.size())
                    .forEach(job -> jobs.job(
                            "j" + job,
                            factor * drawn.nominal(job) + job,
                            factor * drawn.deviation(job),
                            factor * drawn.due(job),
                            drawn.weight(job),
                            0));
            TardinessInstance instance = jobs.build().withBudget(seed % 5);
            SearchState one = Fixtures.state(instance, true);
            searchBackwards(one, seed);
            SearchState other = Fixtures.state(instance, false);
            forwards(other, seed).pass(1 << 20);
            assertThat(one.bound() + one.reduced().offset())
                    .as("seed %d", seed)
                    .isEqualTo(other.bound())
                    .isEqualTo(other.cost());
        });
    }

    @Test
    void aSolveKeepsTheSequenceThatItStartsFromUnlessItFindsABetter() {
        TardinessInstance instance = new TardinessGenerator(12, 0.6, 0.6, 10).generate(3, 10, 0.5);
        Sequence best =
                new TardinessSolver().solve(instance, Limits.none()).solution().orElseThrow();
        Limits none = Limits.of(Duration.ZERO);
        assertThat(new TardinessSolver().solve(instance, none).solution()).get().isNotEqualTo(best);
        assertThat(new TardinessSolver()
                        .startingFrom(best)
                        .solve(instance, none)
                        .solution())
                .contains(best);
        assertThatThrownBy(
                        () -> new TardinessSolver().startingFrom(Sequence.of(0)).solve(instance, none))
                .hasMessageContaining("has 1 jobs, but the instance has 12");
        assertThatThrownBy(() -> TardinessBranchAndBound.depthFirst().solve(instance, none))
                .hasMessage("the algorithm bb1 cannot handle weights; use auto or milp");
    }

    private static ForwardSearch forwards(SearchState state, int seed) {
        return new ForwardSearch(
                state,
                new SuffixWalks(grid(state, seed), state, new double[state.jobs().size], (double) state.cost()),
                1 << 28);
    }

    private static void searchBackwards(SearchState state, int seed) {
        PrefixWalks.ascend(
                        grid(state, seed), state, new double[state.jobs().size], (double) state.cost(), Long.MAX_VALUE)
                .ifPresent(walks -> {
                    PrefixGame game = PrefixGame.play(
                            new SetGraphBuilder(
                                            state,
                                            walks.tabulate(state),
                                            seed % 3 == 0 ? Fixtures.bands(state, seed) : Optional.empty())
                                    .build(1 << 20, 1L << 34),
                            state);
                    if (state.jobs().isStatic && game.value() < state.cost()) {
                        state.offer(game.staticOrder());
                    }
                    state.tighten(game.value());
                    if (!state.isOver()) {
                        new LabelSearch(state, game, 1 << 28).pass(1 << 20);
                    }
                });
    }

    @Test
    void aRunningJobGoesFirst() {
        Effort.seeds(400).forEach(seed -> {
            TardinessInstance free = TinyTardiness.drawWeighted(seed, 6, seed % 2 == 0, seed % 3 == 0);
            int running = seed % free.size();
            Result<Sequence> result =
                    new TardinessSolver().solve(TinyTardiness.withRunning(free, running), Limits.none());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.solution().orElseThrow().jobAt(0)).isEqualTo(running);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(Rational.of(
                            free.costScale().time(TinyTardiness.optimum(free, order -> order[0] == running))));
        });
    }
}
