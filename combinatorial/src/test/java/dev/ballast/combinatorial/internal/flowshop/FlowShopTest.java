package dev.ballast.combinatorial.internal.flowshop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.flowshop.Makespan;
import dev.ballast.combinatorial.flowshop.TradeOff;
import dev.ballast.combinatorial.flowshop.WchSolver;
import dev.ballast.combinatorial.flowshop.WorstSchedule;
import dev.ballast.data.Sequence;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.flowshop.PartialOrder;
import dev.ballast.data.flowshop.PartialOrder.Precedence;
import dev.ballast.data.flowshop.TaillardGenerator;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.testing.Effort;
import dev.ballast.testing.Permutations;
import dev.ballast.testing.TinyFlowShop;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FlowShopTest {
    private static PartialOrder randomOrder(FlowShopInstance shop, Random random) {
        List<Precedence> arcs = new ArrayList<>();
        for (int machine = 0; machine < shop.machines().size(); machine++) {
            int[] hidden = Permutations.random(shop.jobs().size(), random);
            for (int pair = 0; pair < hidden.length * hidden.length; pair++) {
                if (pair / hidden.length < pair % hidden.length && random.nextBoolean()) {
                    arcs.add(new Precedence(machine, hidden[pair / hidden.length], hidden[pair % hidden.length]));
                }
            }
        }
        return PartialOrder.of(shop, arcs);
    }

    @Test
    void lemmaOneEqualsEnumerationAndIsAttained() {
        Effort.seeds(1000).forEach(seed -> {
            FlowShopInstance shop = TinyFlowShop.draw(seed, 1 + seed % 5, 1 + seed % 3);
            PartialOrder order = randomOrder(shop, new Random(seed));
            assertThat(PartialOrder.of(shop, order.precedences())).isEqualTo(order);
            WorstSchedule worst = new WorstSchedule(shop, order);
            List<long[][]> all = TinyFlowShop.schedules(shop, order).stream()
                    .map(sequences -> TinyFlowShop.ends(shop, sequences))
                    .toList();
            for (int operation = 0;
                    operation < shop.machines().size() * shop.jobs().size();
                    operation++) {
                int machine = operation / shop.jobs().size();
                int job = operation % shop.jobs().size();
                List<int[]> witness = worst.sequences(machine, job).stream()
                        .map(Sequence::toArray)
                        .toList();
                assertThat(worst.completion(machine, job))
                        .as("seed %d", seed)
                        .isEqualTo(all.stream()
                                .mapToLong(ends -> ends[machine][job])
                                .max()
                                .orElseThrow())
                        .isEqualTo(TinyFlowShop.ends(shop, witness)[machine][job]);
                assertThat(IntStream.range(0, witness.size()))
                        .allMatch(each -> TinyFlowShop.allows(order, each, witness.get(each)));
            }
        });
    }

    @Test
    void thePapersExample() {
        FlowShopInstance shop = FlowShopInstance.builder(List.of("1", "2"))
                .job("a", 0, 1, 6)
                .job("b", 0, 2, 5)
                .job("c", 2, 4, 6)
                .job("d", 0, 6, 1)
                .build();
        int[][] arcs = {{0, 0, 1}, {0, 0, 2}, {0, 1, 3}, {0, 2, 3}, {1, 0, 1}, {1, 0, 2}, {1, 2, 3}};
        PartialOrder order = PartialOrder.of(
                shop,
                Stream.of(arcs)
                        .map(arc -> new Precedence(arc[0], arc[1], arc[2]))
                        .toList());
        WorstSchedule worst = new WorstSchedule(shop, order);
        assertThat(IntStream.range(0, 8).mapToLong(operation -> worst.completion(operation % 2, operation / 2)))
                .containsExactly(1L, 7L, 8L, 20L, 7L, 19L, 14L, 20L);
        assertThat(TinyFlowShop.schedules(shop, order)).hasSize(6);
        assertThat(order.unorderedPairs()).isEqualTo(3);
        assertThat(Makespan.of(shop, Deadline.NEVER).bound()).isEqualTo(19);
    }

    @Test
    void theMakespanEqualsBruteForce() {
        Effort.seeds(300).forEach(seed -> {
            FlowShopInstance shop = seed % 10 == 0
                    ? TinyFlowShop.draw(seed, 4, 3)
                    : TinyFlowShop.draw(seed, 2 + seed % 2, 2 + seed % 4);
            Makespan found = Makespan.of(shop, Deadline.NEVER);
            assertThat(List.of(
                            found.value(),
                            found.bound(),
                            TinyFlowShop.makespan(
                                    shop,
                                    found.sequences().stream()
                                            .map(Sequence::toArray)
                                            .toList())))
                    .as("seed %d", seed)
                    .containsOnly(TinyFlowShop.optimalMakespan(shop));
        });
    }

    @Test
    void probingOrdersOnlyWhatEveryScheduleWithinTheDeadlineOrders() {
        long gained = Effort.seeds(200)
                .filter(seed -> {
                    FlowShopInstance shop = TinyFlowShop.draw(seed, 4, 3);
                    long deadline = TinyFlowShop.optimalMakespan(shop) + seed % 3;
                    TimeWindows windows = new TimeWindows(new FlowShopArrays(shop), deadline, Deadline.NEVER);
                    windows.propagate();
                    int open = windows.selection.unorderedPairs();
                    windows.probePairs();
                    PartialOrder forced = windows.selection.toOrder();
                    assertThat(TinyFlowShop.schedules(shop, PartialOrder.of(shop, List.of())).stream()
                                    .filter(schedule -> TinyFlowShop.makespan(shop, schedule) <= deadline))
                            .as("seed %d", seed)
                            .allMatch(schedule -> IntStream.range(0, 3)
                                    .allMatch(machine -> TinyFlowShop.allows(forced, machine, schedule.get(machine))));
                    return windows.selection.unorderedPairs() < open;
                })
                .count();
        assertThat(gained).isGreaterThan(10);
    }

    @Test
    void aDeadlineThatIsStillInDoubtGetsTheRestOfTheTime() {
        FlowShopInstance shop = TinyFlowShop.draw(1, 5, 2);
        long optimum = TinyFlowShop.optimalMakespan(shop);
        ShortestSchedule poor = new ShortestSchedule(List.of(), optimum + 1, 0);
        FlowShopInstance due = shop.withDeadline(shop.scale().time(optimum));
        assertThat(MakespanSearch.persist(
                                due, poor, Limits.of(Duration.ofMinutes(1)).start())
                        .value())
                .isEqualTo(optimum);
        assertThat(MakespanSearch.persist(due, poor, Deadline.NEVER)).isSameAs(poor);
    }

    /** With no good permutation to start from, the tree and the propagation have all the work. */
    @Test
    void theTreeMeetsExactlyTheDeadlinesThatCanBeMet() {
        Effort.seeds(300).forEach(seed -> {
            FlowShopInstance shop = TinyFlowShop.draw(seed, 3 + seed % 3, 4 - seed % 3);
            long optimum = TinyFlowShop.optimalMakespan(shop);
            FlowShopArrays arrays = new FlowShopArrays(shop);
            for (long deadline : new long[] {optimum - 1, optimum}) {
                TimeWindows root = new TimeWindows(arrays, deadline, Deadline.NEVER);
                boolean met = (seed % 2 == 0 ? root.shave() : root.propagate())
                        && !new RankingBranching()
                                .explore(
                                        root,
                                        Long.MAX_VALUE,
                                        node -> new LatestEnds(arrays).reset(node.selection) <= deadline
                                                ? RankingBranching.Next.STOP
                                                : RankingBranching.Next.BRANCH);
                assertThat(met).as("seed %d", seed).isEqualTo(deadline == optimum);
            }
        });
    }

    @Test
    void thePapersInstancesHaveTheirOptimalMakespans() {
        assertThat(TaillardGenerator.SEEDS_20_BY_5.stream()
                        .map(seed -> Makespan.of(
                                new TaillardGenerator(20, 5).generate(seed).firstJobs(10), Deadline.NEVER))
                        .filter(Makespan::isProved)
                        .map(Makespan::value))
                .containsExactly(767L, 763L, 691L, 813L, 731L, 749L, 741L, 717L, 687L, 762L);
    }

    @Test
    void wchMeetsTheDeadlineAndItsBoundHolds() {
        Effort.seeds(60).forEach(seed -> {
            FlowShopInstance shop = TinyFlowShop.draw(seed, 3, 3).withSlack(BigDecimal.valueOf(seed % 3 * 15L));
            Result<FlexibleSchedule> result = new WchSolver().solve(shop, Limits.none());
            FlexibleSchedule schedule = result.solution().orElseThrow();
            assertThat(TinyFlowShop.schedules(shop, schedule.order()))
                    .allMatch(sequences -> TinyFlowShop.makespan(shop, sequences) <= schedule.deadline());
            assertThat(Rational.of(TinyFlowShop.mostFlexible(shop, schedule.deadline())))
                    .isBetween(result.objective().orElseThrow(), result.bound().orElseThrow());
        });
    }

    @Test
    void theTradeOffNeverFalls() {
        List<TradeOff.Point> curve = TradeOff.of(
                new TaillardGenerator(6, 3).generate(1),
                List.of(new BigDecimal(500), BigDecimal.ZERO, BigDecimal.TEN),
                Limits.of(Duration.ofSeconds(1)));
        assertThat(curve)
                .extracting(point -> point.result().objective().orElseThrow())
                .isSorted()
                .endsWith(Rational.of(45));
    }
}
