package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.ScenarioAscent;
import dev.ballast.combinatorial.internal.tardiness.bounds.TimeIndexedLagrangian;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.forward.ForwardSearch;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ApparentCost;
import dev.ballast.combinatorial.internal.tardiness.heuristics.ScenarioAnnealing;
import dev.ballast.combinatorial.internal.tardiness.walks.PrefixWalks;
import dev.ballast.combinatorial.internal.tardiness.walks.SuffixWalks;
import dev.ballast.combinatorial.internal.tardiness.walks.TimeGrid;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.internal.Stopped;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** The order in which {@code auto} tries its parts where there are weights or release dates, and how much each gets. */
final class WeightedPhases {
    private static final int MOST_JOBS_FOR_WALKS = 300;
    // The game's table of a set has up to this many cells: the total weight times the budget.
    private static final long LARGEST_TABLE = 150_000;
    private static final long FIRST_NEIGHBOURS = 12_000_000;
    private static final int BYTES_PER_NEIGHBOUR = 8;
    private static final int PRICE_STEPS = 600;
    private static final int SCENARIO_STEPS = 40;
    private static final double[] LOOK_AHEADS = {0.5, 1, 4, 8};

    private final SearchState state;
    private final TardinessArrays jobs;
    private final long bytes;
    private final Annealers annealers;
    private final GraphSearch graphs;
    /** Solves the problem with known durations, roughly. */
    private final ScenarioAnnealing known;

    /** Makes the walks with at most so many neighbours. */
    private Optional<LongFunction<Optional<PrefixWalks>>> prefixes = Optional.empty();

    private Optional<ForwardSearch> forwards = Optional.empty();

    WeightedPhases(SearchState state, long bytes) {
        this.state = state;
        this.jobs = state.jobs();
        this.bytes = bytes;
        this.annealers = new Annealers(state);
        this.graphs = new GraphSearch(state, annealers, bytes);
        this.known = new ScenarioAnnealing(
                jobs, state.order(), state.deadline().limits().seed());
    }

    Statistics run() {
        try {
            dispatch();
            annealers.anneal(Math.min(200_000, 20L * jobs.size * jobs.size));
            besideAnnealing(this::bound);
            prefixes.ifPresent(this::searchBackwards);
            forwards.ifPresent(search -> besideAnnealing(() -> widen(search)));
            annealers.untilFruitless();
        } catch (Stopped | OutOfMemoryError over) {
            // The deadline has come, or other work has filled the heap. Every bound reported so far still holds.
        }
        return SearchPhases.statistics(
                0,
                graphs.sets(),
                graphs.labels() + forwards.map(ForwardSearch::labels).orElse(0L));
    }

    private void dispatch() {
        for (double lookAhead : LOOK_AHEADS) {
            if (!state.isOver()) {
                state.offer(ApparentCost.order(jobs, FractionalScenario.evenShares(jobs), lookAhead));
            }
        }
    }

    /** Does some work on one thread, while any others anneal. */
    private void besideAnnealing(Runnable work) {
        AtomicBoolean done = new AtomicBoolean();
        state.threads().forEach(state.threads().size(), (worker, item) -> {
            try {
                if (item == 0) {
                    work.run();
                }
                for (long moves = 200L * jobs.size; item > 0 && !done.get() && !state.isOver(); moves += moves / 2) {
                    annealers.of(worker).anneal(moves, done::get);
                }
            } finally {
                done.set(true);
            }
        });
    }

    private void bound() {
        if (state.isOver()) {
            return;
        }
        known.restart(state.order());
        int[] shares = goodShares();
        if (jobs.size > MOST_JOBS_FOR_WALKS) {
            prices(shares);
            return;
        }
        TimeGrid grid = new TimeGrid(jobs, shares);
        solveRoughly(grid.scenario.durations());
        double[] payments =
                prices(IntStream.range(0, jobs.size).map(grid.scenario::share).toArray());
        double target = grid.cost(known.order());
        boolean byWeight = jobs.isStatic || Arrays.stream(jobs.weight).sum() <= LARGEST_TABLE / (jobs.budget + 1);
        if (!state.isOver() && !jobs.hasReleases && byWeight) {
            prefixes = Optional.of(neighbours -> PrefixWalks.ascend(grid, state, payments, target, neighbours));
        } else if (!state.isOver()) {
            forwards = Optional.of(new ForwardSearch(state, new SuffixWalks(grid, state, payments, target), bytes));
        }
    }

    /** Plays the scenario ascent against annealing. Its answers are noisy, so the mean of the later shares is taken. */
    private int[] goodShares() {
        if (jobs.budget == 0) {
            return new int[jobs.size];
        }
        ScenarioAscent ascent =
                new ScenarioAscent(jobs, FractionalScenario.evenShares(jobs), Math.max(1, Math.sqrt(jobs.budget) / 4));
        Deadline stage = state.deadline().portion(0.15);
        Deque<int[]> later = new ArrayDeque<>(List.of(ascent.shares()));
        for (int step = 0;
                step < Math.min(SCENARIO_STEPS, 2 * jobs.size) && !state.isOver() && !stage.isReached();
                step++) {
            solveRoughly(new FractionalScenario(jobs, ascent.shares(), 0).durations());
            ascent.step(known.order(), (double) state.cost());
            later.addLast(ascent.shares());
            if (step % 3 != 0) {
                later.removeFirst();
            }
        }
        return IntStream.range(0, jobs.size)
                .map(job -> later.stream().mapToInt(shares -> shares[job]).sum() / later.size())
                .toArray();
    }

    private void solveRoughly(long[] durations) {
        known.add(durations, 1);
        long moves = Math.min(20_000, 2L * jobs.size * jobs.size);
        known.run(moves, 0.1);
        known.run(moves, 0);
    }

    private double[] prices(int[] shares) {
        TimeIndexedLagrangian prices = new TimeIndexedLagrangian(jobs, shares, known.order());
        int steps = jobs.size > MOST_JOBS_FOR_WALKS ? PRICE_STEPS : 2 * jobs.size;
        for (int step = 0; step < steps && !prices.hasSettled() && !state.isOver(); step++) {
            state.tighten(prices.step());
        }
        return prices.payments();
    }

    /** Once the bound has reached the walks' ceiling, it starts again with room for a higher one. */
    private void searchBackwards(LongFunction<Optional<PrefixWalks>> maker) {
        long most = bytes / BYTES_PER_NEIGHBOUR;
        for (long neighbours = Math.min(FIRST_NEIGHBOURS, most);
                neighbours > 0 && neighbours <= most && !state.isOver();
                neighbours *= 3) {
            long allowed = neighbours;
            List<PrefixWalks> made = new ArrayList<>();
            besideAnnealing(() -> maker.apply(allowed).ifPresent(made::add));
            if (!made.isEmpty() && !state.isOver()) {
                graphs.run(made.get(0).tabulate(state));
                if (state.bound() < made.get(0).ceiling()) {
                    return;
                }
            }
        }
    }

    private void widen(ForwardSearch search) {
        for (long width = 16; !state.isOver() && !search.isOutOfRoom(); width *= 4) {
            search.pass(width);
            if (state.threads().size() == 1) {
                annealers.of(0).anneal(Math.min(search.labels(), 10_000L * jobs.size), () -> false);
            }
        }
    }
}
