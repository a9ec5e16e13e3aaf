package dev.ballast.combinatorial.internal.tardiness.labeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.combinatorial.internal.tardiness.Fixtures;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.LawlerBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The set graph, its game and its labels, alone against brute force. */
class LabelingTest {
    @Test
    void theGameOnAGraphOfAnyWidthBoundsTheOptimum() {
        Effort.seeds(3000).forEach(seed -> {
            TardinessInstance instance = Fixtures.draw(seed, 7);
            SearchState state = Fixtures.state(instance, seed % 2 == 0);
            SetGraph graph = Fixtures.graph(state, seed, seed % 3 == 0 ? 2 : 1000);
            long bound =
                    Math.min(graph.threshold(), PrefixGame.play(graph, state).value())
                            + state.reduced().offset();
            long optimum = TinyTardiness.optimum(instance);
            assertThat(state.bound() + state.reduced().offset())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(optimum);
            assertThat(bound)
                    .as("seed %d", seed)
                    .isBetween(state.jobs().isStatic && seed % 3 != 0 ? optimum : Long.MIN_VALUE, optimum);
        });
    }

    private static void assertLabelsFind(TardinessInstance instance, int seed, long optimum) {
        SearchState state = Fixtures.state(instance, seed % 2 == 0);
        SetGraph graph = Fixtures.graph(state, seed, 1 << 20);
        PrefixGame game = PrefixGame.play(graph, state);
        if (game.value() < state.cost()) {
            LabelSearch search = new LabelSearch(state, game, 1 << 28);
            if (seed % 3 == 0) {
                search.pass(1);
                assertThat(state.bound() + state.reduced().offset())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
            }
            search.pass(1 << 20);
            assertThat(state.isOver()).isTrue();
        }
        assertThat(state.cost() + state.reduced().offset()).as("seed %d", seed).isEqualTo(optimum);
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
            TardinessInstance instance = Fixtures.generate(seed, 13);
            assertLabelsFind(instance, seed, Fixtures.optimumByBranching(instance));
        });
    }

    @Test
    void aGraphThatIsGivenUpBoundsOnlyByItsLeastSet() {
        long givenUp = Effort.seeds(600)
                .filter(seed -> {
                    TardinessInstance instance = Fixtures.draw(seed, 7);
                    SearchState state = Fixtures.state(instance, false);
                    FractionalScenario scenario =
                            new FractionalScenario(state.jobs(), Fixtures.shares(state.jobs(), seed), 1 << 20);
                    SetGraph graph = new SetGraphBuilder(state, new LawlerBounds(state, scenario), Optional.empty())
                            .buildWhole(2, 1 << 28);
                    assertThat(graph.hasPath() ? 0 : graph.threshold())
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(TinyTardiness.optimum(instance));
                    return graph.threshold() < state.cost();
                })
                .count();
        assertThat(givenUp).isPositive();
    }

    @Test
    void mixturesBoundTheOptimumAndKeepAnOptimalPathInAnyMemory() {
        Effort.seeds(1500).forEach(seed -> {
            TardinessInstance instance = TinyTardiness.draw(seed, 7);
            long optimum = TinyTardiness.optimum(instance);
            SearchState state = Fixtures.state(instance, false);
            MixtureSearch mixtures = new MixtureSearch(Fixtures.graph(state, seed, 1 << 20), state);
            mixtures.prune(seed % 3 == 0 ? 1000 : 1 << 28);
            SetGraph graph = mixtures.graph();
            assertThat(List.of(state.bound(), Math.min(state.cost(), mixtures.bound())))
                    .as("seed %d", seed)
                    .allMatch(bound -> bound <= optimum);
            if (optimum < Math.min(state.cost(), graph.threshold())) {
                new LabelSearch(state, PrefixGame.play(graph, state), 1 << 28).pass(1 << 20);
                assertThat(state.cost()).as("seed %d", seed).isEqualTo(optimum);
            }
        });
    }

    @Test
    void theTwoBranchesOfAGraphDivideItsPaths() {
        Effort.seeds(300).forEach(seed -> {
            SearchState state = Fixtures.state(Fixtures.generate(seed, 7), false);
            SetGraph graph = Fixtures.graph(state, seed, 1 << 20);
            int job = seed % 7;
            int depth = 1 + seed % 6;
            Map<Boolean, List<List<Integer>>> expected = paths(graph.root())
                    .collect(Collectors.partitioningBy(
                            path -> path.subList(0, depth).contains(job)));
            expected.forEach((isAmongLast, paths) -> assertThat(paths(
                            graph.branch(job, depth, isAmongLast, state.jobs()).root()))
                    .containsExactlyElementsOf(paths));
        });
    }

    /** Lists the paths from a set, each with its last job first. */
    private static Stream<List<Integer>> paths(SetNode node) {
        return node.set.isEmpty()
                ? Stream.of(List.of())
                : IntStream.range(0, node.rests.length)
                        .boxed()
                        .flatMap(arc -> paths(node.rests[arc])
                                .map(rest -> Stream.concat(Stream.of(node.lastJobs[arc]), rest.stream())
                                        .toList()));
    }

    @Test
    void branchingProvesWhatMixturesLeaveOpen() {
        long branched = Effort.seeds(80)
                .filter(seed -> {
                    TardinessInstance instance = Fixtures.generate(seed, seed % 2 == 0 ? 13 : 8);
                    SearchState state = Fixtures.state(instance, false);
                    MixtureSearch mixtures = new MixtureSearch(Fixtures.graph(state, seed, 1 << 20), state);
                    mixtures.prune(1 << 28);
                    boolean branches =
                            mixtures.graph().hasPath() && !mixtures.branches().isEmpty();
                    new GraphBranching(state, 1 << 28).run(mixtures);
                    assertThat(List.of(state.bound(), state.cost()))
                            .as("seed %d", seed)
                            .containsOnly(
                                    instance.size() > 8
                                            ? Fixtures.optimumByBranching(instance)
                                            : TinyTardiness.optimum(instance));
                    return branches;
                })
                .count();
        assertThat(branched).isGreaterThan(10);
    }

    @Test
    void neitherSideOfAMatrixGameGainsByDeviating() {
        Effort.seeds(300).forEach(seed -> {
            Random random = new Random(seed);
            int columns = 1 + random.nextInt(12);
            double[][] payoff = Stream.generate(() -> random.ints(columns, 0, seed % 2 == 0 ? 3 : 1000)
                            .asDoubleStream()
                            .toArray())
                    .limit(1 + random.nextInt(12))
                    .toArray(double[][]::new);
            MatrixGame.Strategies best = MatrixGame.solve(payoff);
            double conceded = Arrays.stream(payoff)
                    .mapToDouble(row -> IntStream.range(0, columns)
                            .mapToDouble(column -> row[column] * best.columns()[column])
                            .sum())
                    .max()
                    .orElseThrow();
            double secured = IntStream.range(0, columns)
                    .mapToDouble(column -> IntStream.range(0, payoff.length)
                            .mapToDouble(row -> payoff[row][column] * best.rows()[row])
                            .sum())
                    .min()
                    .orElseThrow();
            assertThat(secured).as("seed %d", seed).isCloseTo(conceded, within(1e-4));
        });
    }

    @Test
    void theDominanceIndexAnswersAsAScanDoes() {
        SearchState state = Fixtures.state(TinyTardiness.of(3, 1, 1, 0, 1, 1, 0, 1, 1, 0), false);
        TardinessArrays jobs = state.jobs();
        SetNode node = new SetNode(new BitSet());
        node.fewestLate = 0;
        node.mostLate = 0;
        PrefixLimits.deriveAll(PrefixGame.play(new SetGraph(List.of(List.of(node)), 0, false, null), state), state);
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
        DominanceIndex.Query query = new DominanceIndex(labels, node, jobs.budget).query(grid);
        Set<Boolean> answers = new HashSet<>();
        for (int rank = 0; rank < labels.size(); rank++) {
            boolean dominated = query.isDominated(rank);
            assertThat(dominated)
                    .isEqualTo(labels.subList(0, rank).stream().anyMatch(grid.cover(labels.get(rank))::includes));
            answers.add(dominated);
        }
        assertThat(answers).hasSize(2);
    }
}
