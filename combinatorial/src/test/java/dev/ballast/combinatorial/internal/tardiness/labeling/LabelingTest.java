package dev.ballast.combinatorial.internal.tardiness.labeling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.internal.tardiness.Fixtures;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.tardiness.TardinessBranchAndBound;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
            Rational optimum = TardinessBranchAndBound.depthFirst()
                    .solve(instance, Limits.none())
                    .objective()
                    .orElseThrow();
            assertLabelsFind(instance, seed, optimum.numerator().longValue());
        });
    }

    @Test
    void theDominanceIndexAnswersAsAScanDoes() {
        SearchState state = Fixtures.state(TinyTardiness.of(3, 1, 1, 0, 1, 1, 0, 1, 1, 0), false);
        TardinessArrays jobs = state.jobs();
        SetNode node = new SetNode(jobs, new BitSet());
        node.fewestLate = 0;
        node.mostLate = 0;
        PrefixLimits.deriveAll(PrefixGame.play(new SetGraph(List.of(List.of(node)), 0, 1, false, null), state), state);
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
