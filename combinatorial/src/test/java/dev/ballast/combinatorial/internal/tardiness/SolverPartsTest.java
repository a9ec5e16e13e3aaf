package dev.ballast.combinatorial.internal.tardiness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.tardiness.TardinessBranchAndBound;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Each rule and bound of {@link TardinessSolver}, alone against brute force. */
class SolverPartsTest {
    private final Deadline never = Limits.none().start();

    @Test
    void someOptimumRespectsTheStrongPrecedences() {
        Effort.seeds(4000).forEach(seed -> {
            TardinessInstance instance = Bench.draw(seed, 6);
            Precedences precedences = Precedences.byStrongDominance(instance, never);
            assertThat(TinyTardiness.optimum(instance, order -> PaperRulesTest.respects(order, precedences)))
                    .as("seed %d", seed)
                    .isEqualTo(TinyTardiness.optimum(instance));
        });
    }

    @Test
    void theStrongRuleOrdersJobsThatOverlap() {
        TardinessInstance overlapping = TinyTardiness.of(1, 3, 4, 0, 2, 4, 0);
        assertThat(Precedences.byDominance(overlapping, never).precedes(1, 0)).isFalse();
        assertThat(Precedences.byStrongDominance(overlapping, never).precedes(1, 0))
                .isTrue();
    }

    @Test
    void movedDueDatesChangeTheOptimumByTheOffset() {
        Effort.seeds(3000).forEach(seed -> {
            TardinessInstance instance = Bench.draw(seed, 6);
            StrongDominance reduced = StrongDominance.of(new Jobs(instance), never);
            Jobs jobs = reduced.jobs();
            long[] values = IntStream.range(0, jobs.size)
                    .boxed()
                    .flatMapToLong(job -> LongStream.of(jobs.nominal[job], jobs.deviation[job], jobs.due[job]))
                    .toArray();
            assertThat(TinyTardiness.optimum(
                                    TinyTardiness.of(jobs.budget, values).withModel(instance.model()))
                            + reduced.offset())
                    .as("seed %d", seed)
                    .isEqualTo(TinyTardiness.optimum(instance));
        });
    }

    @Test
    void theDecompositionSolvesTheDeterministicProblem() {
        Effort.seeds(5000).forEach(seed -> {
            TardinessInstance instance = TinyTardiness.draw(seed, 7).withBudget(0);
            StrongDominance sorted = StrongDominance.none(new Jobs(instance));
            Jobs jobs = sorted.jobs();
            FractionalScenario nominal = new FractionalScenario(jobs, new int[jobs.size], 1 << 20);
            Decomposition decomposition = new Decomposition(jobs, never);
            long optimum = TinyTardiness.optimum(instance);
            assertThat(decomposition.optimum(nominal, jobs.all()))
                    .as("seed %d", seed)
                    .isEqualTo(FractionalScenario.UNIT * optimum);
            assertThat(TinyTardiness.cost(instance, sorted.restore(decomposition.order(nominal, jobs.all()))))
                    .isEqualTo(optimum);
        });
    }

    /** The tests that rule out places matter only with more jobs than brute force can order. */
    @Test
    void theDecompositionEqualsAPlainProgramOverSubsets() {
        Effort.seeds(600).forEach(seed -> {
            Jobs jobs = StrongDominance.none(
                            new Jobs(TinyTardiness.draw(seed, 13).withBudget(0)))
                    .jobs();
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
            assertThat(new Decomposition(jobs, never).optimum(nominal, jobs.all()))
                    .as("seed %d", seed)
                    .isEqualTo(FractionalScenario.UNIT * best[best.length - 1]);
        });
    }

    @Test
    void fractionalScenariosAndTimePricesBoundTheOptimum() {
        long tight = Effort.seeds(1500)
                .filter(seed -> {
                    TardinessInstance instance = TinyTardiness.draw(seed, 6);
                    long optimum = TinyTardiness.optimum(instance);
                    Jobs jobs = StrongDominance.none(new Jobs(instance)).jobs();
                    Decomposition decomposition = new Decomposition(jobs, never);
                    ScenarioAscent ascent = new ScenarioAscent(jobs, Bench.shares(jobs, seed), 1);
                    long best = 0;
                    for (int step = 0; step < 10; step++) {
                        assertThat(Arrays.stream(ascent.shares()).sum())
                                .isLessThanOrEqualTo(FractionalScenario.UNIT * jobs.budget);
                        FractionalScenario scenario = new FractionalScenario(jobs, ascent.shares(), 1 << 20);
                        best = Math.max(best, FractionalScenario.ticks(decomposition.optimum(scenario, jobs.all())));
                        ascent.step(decomposition.order(scenario, jobs.all()), (double) optimum);
                    }
                    TimePrices prices = new TimePrices(jobs, ascent.shares(), Dispatch.order(jobs, ascent.shares()));
                    long priced =
                            LongStream.generate(prices::step).limit(40).max().orElseThrow();
                    assertThat(List.of(best, priced, RelaxedDueDates.quickBound(jobs)))
                            .as("seed %d", seed)
                            .allMatch(bound -> bound <= optimum);
                    return best == optimum && 2 * priced > optimum;
                })
                .count();
        assertThat(tight).isGreaterThan(Effort.seeds(1500).count() / 2);
    }

    @Test
    void theGameOnAGraphOfAnyWidthBoundsTheOptimum() {
        Effort.seeds(3000).forEach(seed -> {
            TardinessInstance instance = Bench.draw(seed, 7);
            Workspace work = Bench.workspace(instance, seed % 2 == 0);
            SetGraph graph = Bench.graph(work, seed, seed % 3 == 0 ? 2 : 1000);
            long bound = Math.min(graph.threshold(), PrefixGame.play(graph, work))
                    + work.reduced().offset();
            long optimum = TinyTardiness.optimum(instance);
            assertThat(bound)
                    .as("seed %d", seed)
                    .isBetween(work.jobs().isStatic && seed % 3 != 0 ? optimum : Long.MIN_VALUE, optimum);
        });
    }

    private static void assertLabelsFind(TardinessInstance instance, int seed, long optimum) {
        Workspace work = Bench.workspace(instance, seed % 2 == 0);
        SetGraph graph = Bench.graph(work, seed, 1 << 20);
        if (PrefixGame.play(graph, work) < work.cost()) {
            LabelSearch search = new LabelSearch(work, graph, 1 << 28);
            if (seed % 3 == 0) {
                search.pass(1);
                assertThat(work.best().bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            }
            search.pass(1 << 20);
            assertThat(work.best().isProved()).isTrue();
        }
        assertThat(work.best().cost()).as("seed %d", seed).isEqualTo(optimum);
    }

    @Test
    void theLabelsFindTheOptimumWithoutAGoodIncumbent() {
        Effort.seeds(3000).forEach(seed -> {
            TardinessInstance instance = TinyTardiness.draw(seed, 7);
            assertLabelsFind(instance, seed, TinyTardiness.optimum(instance));
        });
    }

    @Test
    void theLabelsAgreeWithBranchAndBoundOnCrowdedSets() {
        Effort.seeds(60).forEach(seed -> {
            TardinessInstance instance = Bench.generate(seed, 13);
            Rational optimum = TardinessBranchAndBound.depthFirst()
                    .solve(instance, Limits.none())
                    .objective()
                    .orElseThrow();
            assertLabelsFind(instance, seed, optimum.numerator().longValue());
        });
    }

    @Test
    void theCoverIndexAnswersAsAScanDoes() {
        Jobs jobs = new Jobs(TinyTardiness.of(3, 1, 1, 0, 1, 1, 0, 1, 1, 0));
        SetNode node = new SetNode(jobs, new BitSet());
        node.fewestLate = 0;
        node.mostLate = 0;
        node.deriveLimits(jobs);
        Random random = new Random(1);
        List<Label> labels = new ArrayList<>();
        for (int count = 0; count < 1500; count++) {
            labels.add(Label.root()
                    .extended(
                            0,
                            IntStream.range(0, 4)
                                    .filter(used -> used == 0 || random.nextInt(9) > 0)
                                    .boxed()
                                    .flatMapToLong(used -> LongStream.of(
                                            Label.pack(0, used), random.nextInt(1000) - labels.size() / 2))
                                    .toArray()));
        }
        EntryGrid grid = new EntryGrid(jobs, node);
        CoverIndex.Query query = new CoverIndex(labels, node, jobs.budget).query(grid);
        Set<Boolean> answers = new HashSet<>();
        for (int rank = 0; rank < labels.size(); rank++) {
            boolean dominated = query.isDominated(rank);
            assertThat(dominated).isEqualTo(labels.subList(0, rank).stream().anyMatch(grid::covers));
            answers.add(dominated);
        }
        assertThat(answers).hasSize(2);
    }

    @Test
    void thePrunedEvaluationEqualsTheFullTable() {
        Effort.seeds(1500).forEach(seed -> {
            Jobs jobs = new Jobs(
                    seed % 3 == 0 ? Bench.generate(seed, 60).withBudget(1 + seed % 20) : TinyTardiness.draw(seed, 30));
            // Dispatched orders have many close calls, which is where a price leaves a gap.
            Lineup lineup = new Lineup(jobs, Dispatch.order(jobs, Bench.shares(jobs, seed)));
            LateSets sets = new LateSets(lineup);
            if (jobs.budget > 0) {
                assertThat(lineup.tardiness(sets.mostValuable(sets.weights(
                                PrunedLateSets.counted(sets, Long.MAX_VALUE).orElseThrow()))))
                        .as("seed %d", seed)
                        .isEqualTo(lineup.tardiness(sets.mostValuable(sets.weights(sets.tabulate()))));
            }
        });
    }

    @Test
    void annealingAloneFindsNearlyEveryTinyOptimum() {
        long found = IntStream.range(0, 200)
                .filter(seed -> {
                    TardinessInstance instance = Bench.draw(seed, 7);
                    Workspace work = Bench.workspace(instance, false);
                    new LocalSearch(work, seed).anneal(1000, () -> false);
                    return work.best().cost() == TinyTardiness.optimum(instance);
                })
                .count();
        assertThat(found).isGreaterThan(190);
    }
}
