package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.evaluation.ScenarioCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds the {@link Mixture} with the best bound on a graph, by a double oracle: the scheduler answers each mixture with a shortest path, the
 * adversary answers the mix of those paths with a scenario, and the small game between them gives the next odds.
 */
public final class MixtureSearch {
    private static final int MOST_ROUNDS = 80;
    private static final int SETS_A_ROUND = 10;
    private static final int PATIENCE = 8;
    // A round that closes less of the gap than this has made no progress.
    private static final double PROGRESS = 0.02;
    // The arcs that one mixture rules out can be left out for the next.
    private static final int ROUNDS_TO_A_PRUNING = 5;
    private static final int STARTS = 3;
    private static final int ANSWERS = 4;
    private static final double NEGLIGIBLE = 1e-3;

    private final SearchState state;
    private final TardinessArrays jobs;
    private final List<BitSet> scenarios = new ArrayList<>();
    private final List<int[]> orders = new ArrayList<>();
    private final List<BitSet> worstCases = new ArrayList<>();
    private final List<double[]> payoff = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double[] orderMix = {1};

    private MixtureSearch(SearchState state) {
        this.state = state;
        this.jobs = state.jobs();
    }

    /** Tells the search of the bound and of the paths met, and returns the graph without the arcs that the mixtures rule out. */
    public static SetGraph prune(SetGraph graph, SearchState state) {
        return new MixtureSearch(state).run(graph.withoutDeadEnds(state.jobs()));
    }

    private SetGraph run(SetGraph whole) {
        SetGraph graph = whole;
        add(state.order());
        Mixture best = null;
        double bestLength = -1;
        long rounds = Math.min(MOST_ROUNDS, 2 + graph.size() / SETS_A_ROUND);
        for (int round = 1, idle = 0;
                round <= rounds && idle < PATIENCE && graph.hasPath() && !graph.isClosed(state);
                round++) {
            Mixture mixture = nextMixture();
            MixedPaths paths = new MixedPaths(graph, mixture, state);
            long threshold = Math.min(graph.threshold(), state.cost());
            state.tighten(Math.min(threshold, paths.bound()));
            idle = paths.length() - bestLength > PROGRESS * ((double) threshold - bestLength) ? 0 : idle + 1;
            if (paths.length() > bestLength) {
                best = mixture;
                bestLength = paths.length();
            }
            add(paths.shortest());
            if (round % ROUNDS_TO_A_PRUNING == 0) {
                graph = paths.below(threshold, jobs);
            }
        }
        if (best != null && graph.hasPath() && !graph.isClosed(state)) {
            graph = new MixedPaths(graph, best, state).below(Math.min(graph.threshold(), state.cost()), jobs);
        }
        return graph;
    }

    private void add(int[] order) {
        ScenarioCost worst = Objective.worstCase(jobs, order);
        if (worst.tardiness() < state.cost()) {
            state.offer(order);
        }
        BitSet scenario = new BitSet();
        worst.scenario().tasks().forEach(scenario::set);
        orders.add(order);
        worstCases.add(scenario);
        orderMix = Arrays.copyOf(orderMix, orders.size());
    }

    /** Adds the adversary's answer, and solves the small game. */
    private Mixture nextMixture() {
        scenarios.add(IntStream.range(0, STARTS)
                .mapToObj(start ->
                        improved(worstCases.get(start == 0 ? orders.size() - 1 : random.nextInt(orders.size()))))
                .max(Comparator.comparingDouble(this::expectedCost))
                .orElseThrow());
        payoff.add(new double[0]);
        for (int row = 0; row < payoff.size(); row++) {
            double[] costs = Arrays.copyOf(payoff.get(row), orders.size());
            for (int column = payoff.get(row).length; column < costs.length; column++) {
                costs[column] = (double) cost(orders.get(column), scenarios.get(row));
            }
            payoff.set(row, costs);
        }
        MatrixGame.Strategies strategies = MatrixGame.solve(payoff.toArray(double[][]::new));
        orderMix = strategies.columns();
        return new Mixture(jobs, scenarios, strategies.rows());
    }

    /** Moves the budget, again and again, to the jobs that are worth most with the jobs late that now are. */
    private BitSet improved(BitSet start) {
        BitSet scenario = start;
        for (int answer = 0; answer < ANSWERS; answer++) {
            double[] worth = new double[jobs.size];
            for (int index = 0; index < orders.size(); index++) {
                if (orderMix[index] > NEGLIGIBLE) {
                    addWorths(orders.get(index), scenario, orderMix[index], worth);
                }
            }
            scenario = new BitSet();
            Arrays.stream(Indices.sorted(jobs.size, Comparator.comparingDouble(job -> -worth[job])))
                    .limit(jobs.budget)
                    .forEach(scenario::set);
        }
        return scenario;
    }

    private void addWorths(int[] order, BitSet scenario, double probability, double[] worth) {
        long end = 0;
        for (int job : order) {
            end += duration(job, scenario);
        }
        long late = 0;
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            late += end >= jobs.due[job] ? jobs.weight[job] : 0;
            worth[job] += probability * (double) (late * jobs.deviation[job]);
            end -= duration(job, scenario);
        }
    }

    private double expectedCost(BitSet scenario) {
        return IntStream.range(0, orders.size())
                .filter(index -> orderMix[index] > NEGLIGIBLE)
                .mapToDouble(index -> orderMix[index] * (double) cost(orders.get(index), scenario))
                .sum();
    }

    private long cost(int[] order, BitSet scenario) {
        long end = 0;
        long cost = 0;
        for (int job : order) {
            end += duration(job, scenario);
            cost += jobs.cost(job, end);
        }
        return cost;
    }

    private long duration(int job, BitSet scenario) {
        return scenario.get(job) ? jobs.longest(job) : jobs.nominal[job];
    }
}
