package dev.ballast.combinatorial.internal.tardiness.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.Fixtures;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.ReducedInstance;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ModifiedDueDate;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
            long[] best = optimaOfAllSets(jobs);
            assertThat(new LawlerDecomposition(sorted, never)
                            .optimum(nominal, jobs.all(), LawlerDecomposition.NO_LIMIT))
                    .as("seed %d", seed)
                    .isEqualTo(FractionalScenario.UNIT * best[best.length - 1]);
        });
    }

    /** One memo serves them all, so each answer rests on the bounds that earlier ones have left for other starts. */
    @Test
    void theDecompositionBoundsAnySetUpToAnyLimit() {
        Effort.seeds(150).forEach(seed -> {
            ReducedInstance sorted = ReducedInstance.renumberedOnly(
                    new TardinessArrays(Fixtures.generate(seed, 12).withBudget(0)));
            FractionalScenario nominal = new FractionalScenario(sorted.jobs(), new int[12], 1 << 24);
            LawlerDecomposition decomposition = new LawlerDecomposition(sorted, never);
            long[] best = optimaOfAllSets(sorted.jobs());
            Random random = new Random(seed);
            for (int query = 0; query < 400; query++) {
                int set = random.ints(2, 0, best.length).reduce(0, (one, other) -> one | other);
                long optimum = FractionalScenario.UNIT * best[set];
                long limit = (long) (random.nextDouble(0.7, 1.2) * (double) optimum);
                assertThat(decomposition.optimum(nominal, BitSet.valueOf(new long[] {set}), limit))
                        .as("seed %d", seed)
                        .isBetween(Math.min(limit, optimum), optimum);
            }
        });
    }

    private static long[] optimaOfAllSets(TardinessArrays jobs) {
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
        return best;
    }

    @Test
    void bandsBoundTheOptimum() {
        Effort.seeds(600).forEach(seed -> {
            TardinessInstance instance = seed % 4 == 0 ? Fixtures.generate(seed / 4, 7) : TinyTardiness.draw(seed, 7);
            assertThat(leastBand(instance, seed)).as("seed %d", seed).isLessThanOrEqualTo((double)
                    TinyTardiness.optimum(instance));
        });
    }

    /** With few jobs the relaxation is so loose that a bound which is a little too high would not show. */
    @Test
    void bandsComeNearAGoodSequenceButNeverPassIt() {
        long near = Effort.seeds(15)
                .filter(seed -> {
                    TardinessInstance instance = new TardinessGenerator(36, 0.2, 0.8, 10).generate(seed);
                    double cost = new TardinessSolver()
                            .solve(instance, Limits.none())
                            .objective()
                            .orElseThrow()
                            .doubleValue();
                    double least = leastBand(instance, seed);
                    assertThat(least).as("seed %d", seed).isLessThanOrEqualTo(cost);
                    return least > 0.98 * cost;
                })
                .count();
        assertThat(near).isGreaterThan(Effort.seeds(15).count() / 4);
    }

    private static double leastBand(TardinessInstance instance, int seed) {
        SearchState state = Fixtures.state(instance, seed % 8 < 4);
        return (double) state.reduced().offset()
                + Fixtures.bands(state, seed).stream()
                        .flatMap(bands -> bands.relaxations().stream())
                        .mapToDouble(BandLagrangian::bound)
                        .min()
                        .orElse(0);
    }

    @Test
    void noStartAndNoShareThatABandAllowsIsCheaperThanAJobsPayment() {
        Effort.seeds(40).forEach(seed -> {
            SearchState state = Fixtures.state(Fixtures.generate(seed, 6), false);
            TardinessArrays jobs = state.jobs();
            Random random = new Random(seed);
            TimePrices prices = new TimePrices(jobs, 12);
            prices.raise(random.doubles(12, 0, 6).toArray());
            Worths worths = new Worths(jobs, prices);
            double horizon = 12 * prices.width;
            double least = random.nextDouble(200);
            List<Mode> windows = IntStream.range(0, jobs.size)
                    .mapToObj(job -> new Mode(job, (double) jobs.nominal[job], 0, horizon, 0))
                    .toList();
            Band band = new Band(jobs, windows, worths, least, 2 * least, prices);
            BandLagrangian relaxation = new BandLagrangian(jobs, band, prices);
            for (int draw = 0; draw < 20_000; draw++) {
                int job = random.nextInt(jobs.size);
                double start = random.nextDouble(horizon);
                double share = start < worths.lastStart(job, band.most)
                        ? 1
                        : start > worths.lastStart(job, band.least) ? 0 : random.nextDouble();
                double duration = (double) jobs.nominal[job] + share * (double) jobs.deviation[job];
                double cost = prices.cost(jobs, job, duration, start + duration) - share * band.budgetPrice();
                if (cost + 1e-6 < relaxation.payment(job, relaxation.bucketOf(start + duration))) {
                    fail("seed %d: job %d from %f with a share of %f", seed, job, start, share);
                }
            }
        });
    }

    @Test
    void bandsBeatEveryScenarioWhereFewLargeOverrunsMatter() {
        SearchState state = Fixtures.state(new TardinessGenerator(100, 0.2, 0.6, 10).generate(11), true);
        state.offer(ModifiedDueDate.order(state.jobs(), FractionalScenario.evenShares(state.jobs())));
        new RootAscent(state, FractionalScenario.evenShares(state.jobs()), 1 << 26).ascend(Long.MAX_VALUE);
        long blind = state.bound();
        PriceScaling scaling = new PriceScaling(state.jobs());
        scaling.ascend(state, 150);
        BandSearch.run(state, scaling, WorkerThreads.SINGLE);
        assertThat(state.bound()).isGreaterThan(blind).isLessThan(state.cost());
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
