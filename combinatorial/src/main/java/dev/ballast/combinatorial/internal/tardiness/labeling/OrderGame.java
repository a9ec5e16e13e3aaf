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
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The small game between some orders and some scenarios, which grows by each side's answers to the other. */
final class OrderGame {
    private static final int STARTS = 3;
    private static final int ANSWERS = 4;
    private static final double NEGLIGIBLE = 1e-3;

    /** An order, with its worst case, its cost in each scenario, and how likely the scheduler is to play it. */
    private static final class Play {
        final int[] order;
        final BitSet worstCase;
        double[] costs = {};
        double probability;

        Play(int[] order, BitSet worstCase, double probability) {
            this.order = order;
            this.worstCase = worstCase;
            this.probability = probability;
        }
    }

    /** A job, and a number of last jobs among which the scheduler only sometimes puts it. */
    record Choice(int job, int depth) {}

    private final SearchState state;
    private final TardinessArrays jobs;
    private final List<BitSet> scenarios = new ArrayList<>();
    private final List<Play> plays = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private double[] odds = {};

    OrderGame(SearchState state) {
        this.state = state;
        this.jobs = state.jobs();
    }

    /** Returns a game of the scenarios that are played, and of the orders that lie in a graph. */
    OrderGame within(SetGraph graph) {
        OrderGame game = new OrderGame(state);
        IntStream.range(0, odds.length)
                .filter(index -> odds[index] > 0)
                .mapToObj(scenarios::get)
                .forEach(game.scenarios::add);
        game.odds = Arrays.stream(odds).filter(probability -> probability > 0).toArray();
        plays.stream()
                .filter(play -> graph.holds(play.order))
                .forEach(play -> game.plays.add(new Play(play.order, play.worstCase, play.probability)));
        return game;
    }

    /** Lets the scheduler play an order, and offers it to the search. */
    void add(int[] order) {
        ScenarioCost worst = Objective.worstCase(jobs, order);
        if (worst.tardiness() < state.cost()) {
            state.offer(order);
        }
        BitSet scenario = new BitSet();
        worst.scenario().tasks().forEach(scenario::set);
        plays.add(new Play(order, scenario, plays.isEmpty() ? 1 : 0));
    }

    /** Adds the adversary's answer, solves the game, and returns the adversary's side of it. Without orders, that stays as it was. */
    Mixture nextMixture() {
        if (!plays.isEmpty()) {
            scenarios.add(IntStream.range(0, STARTS)
                    .mapToObj(start ->
                            improved(plays.get(start == 0 ? plays.size() - 1 : random.nextInt(plays.size())).worstCase))
                    .max(Comparator.comparingDouble(this::expectedCost))
                    .orElseThrow());
            solve();
        }
        return new Mixture(jobs, scenarios, odds);
    }

    /** Returns the choice in which the scheduler's orders differ most, by the spread of a job's place and by its deviation. */
    Optional<Choice> widestChoice() {
        List<Play> played = played();
        Choice widest = null;
        double most = 0;
        double total = played.stream().mapToDouble(play -> play.probability).sum();
        double[][] chance = new double[jobs.size][jobs.size + 1];
        for (Play play : played) {
            for (int position = 0; position < jobs.size; position++) {
                chance[play.order[position]][jobs.size - position] += play.probability / total;
            }
        }
        for (int job = 0; job < jobs.size; job++) {
            double among = 0;
            double spread = 0;
            double evenest = NEGLIGIBLE / 2;
            int split = 0;
            for (int depth = 1; depth < jobs.size; depth++) {
                among += chance[job][depth];
                double variance = among * (1 - among);
                spread += variance;
                if (variance > evenest) {
                    evenest = variance;
                    split = depth;
                }
            }
            double width = spread * (double) (jobs.deviation[job] + 1);
            if (split > 0 && width > most) {
                most = width;
                widest = new Choice(job, split);
            }
        }
        return Optional.ofNullable(widest);
    }

    private List<Play> played() {
        return plays.stream().filter(play -> play.probability > NEGLIGIBLE).toList();
    }

    private void solve() {
        double[][] payoff = new double[scenarios.size()][plays.size()];
        for (int column = 0; column < plays.size(); column++) {
            Play play = plays.get(column);
            int known = play.costs.length;
            play.costs = Arrays.copyOf(play.costs, scenarios.size());
            for (int row = 0; row < scenarios.size(); row++) {
                play.costs[row] = row < known ? play.costs[row] : (double) cost(play.order, scenarios.get(row));
                payoff[row][column] = play.costs[row];
            }
        }
        MatrixGame.Strategies strategies = MatrixGame.solve(payoff);
        odds = strategies.rows();
        double[] columns = strategies.columns();
        IntStream.range(0, plays.size()).forEach(column -> plays.get(column).probability = columns[column]);
    }

    /** Moves the budget, again and again, to the jobs that are worth most with the jobs late that now are. */
    private BitSet improved(BitSet start) {
        BitSet scenario = start;
        List<Play> played = played();
        for (int answer = 0; answer < ANSWERS && !played.isEmpty(); answer++) {
            double[] worth = new double[jobs.size];
            for (Play play : played) {
                addWorths(play, scenario, worth);
            }
            BitSet before = scenario;
            scenario = new BitSet();
            Arrays.stream(Indices.sorted(jobs.size, Comparator.comparingDouble(job -> -worth[job])))
                    .limit(jobs.budget)
                    .forEach(scenario::set);
            if (scenario.equals(before)) {
                break;
            }
        }
        return scenario;
    }

    private void addWorths(Play play, BitSet scenario, double[] worth) {
        long end = 0;
        for (int job : play.order) {
            end += duration(job, scenario);
        }
        long late = 0;
        for (int position = play.order.length - 1; position >= 0; position--) {
            int job = play.order[position];
            late += end >= jobs.due[job] ? jobs.weight[job] : 0;
            worth[job] += play.probability * (double) (late * jobs.deviation[job]);
            end -= duration(job, scenario);
        }
    }

    private double expectedCost(BitSet scenario) {
        return played().stream()
                .mapToDouble(play -> play.probability * (double) cost(play.order, scenario))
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
