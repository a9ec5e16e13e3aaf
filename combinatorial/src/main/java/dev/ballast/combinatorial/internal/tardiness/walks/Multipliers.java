package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A multiplier for each job. A sequence is a walk that earns each once, so the shortest walk plus their sum is a bound.
 * Conjugate subgradient steps raise those of the jobs that it leaves out, and lower those of the jobs that it repeats.
 */
final class Multipliers {
    private static final double GROWTH = 1.15;
    private static final double SHRINK = 0.93;
    private static final int PATIENCE = 3;
    private static final double LEAST_STRIDE = 0.002;

    private final TimeGrid grid;
    private final SearchState state;
    private double[] best;

    /** A job that the walks leave out keeps the multiplier 0. */
    Multipliers(TimeGrid grid, SearchState state, double[] start) {
        this.grid = grid;
        this.state = state;
        this.best = IntStream.range(0, start.length)
                .mapToDouble(job -> grid.length[job] > 0 ? start[job] : 0)
                .toArray();
    }

    /** Returns the best so far. Nobody writes to them. */
    double[] values() {
        return best;
    }

    /** Returns more than rounding can lose in a walk that is worth having, and in a sum of multipliers. */
    double margin() {
        return margin(best);
    }

    private double margin(double[] multipliers) {
        double terms = grid.horizon + multipliers.length + 2.0;
        double largest = Arrays.stream(multipliers).map(Math::abs).max().orElse(0);
        return 1e-15 * terms * (terms * largest + (double) state.cost());
    }

    /**
     * Takes up to so many steps, and tells the search of each bound.
     *
     * @param target a value that the bound cannot pass, which sets the length of the steps
     * @param ceiling the walks leave out only sequences that cost at least this
     */
    void ascend(Walks walks, int steps, double target, long ceiling) {
        double[] current = best.clone();
        double[] direction = new double[current.length];
        int[] visits = new int[current.length];
        double record = Double.NEGATIVE_INFINITY;
        double stride = 0.5;
        for (int step = 0, stalled = 0; step < steps && stride > LEAST_STRIDE && !state.isOver(); step++) {
            double value =
                    walks.shortest(current, visits) + Arrays.stream(current).sum();
            if (value > record) {
                record = value;
                best = current.clone();
                stride = Math.min(2, GROWTH * stride);
                stalled = 0;
                state.tighten(Math.min(ceiling, (long) Math.ceil(value - margin(current))));
            } else if (++stalled % PATIENCE == 0) {
                stride *= SHRINK;
            }
            double norm = turn(direction, visits);
            double room = Math.min(target, (double) Math.min(ceiling, state.cost())) - value;
            if (norm == 0 || room <= 0) {
                return;
            }
            for (int job = 0; job < current.length; job++) {
                current[job] += stride * room / norm * direction[job];
            }
        }
    }

    /** Bisects the angle between the last direction and the subgradient, and returns the square of the result's length. */
    private double turn(double[] direction, int[] visits) {
        double[] slope = new double[visits.length];
        Arrays.setAll(slope, job -> grid.length[job] > 0 ? 1 - visits[job] : 0);
        double last = square(direction);
        double kept = last > 0 ? Math.sqrt(square(slope) / last) : 0;
        Arrays.setAll(direction, job -> slope[job] + kept * direction[job]);
        if (square(direction) < 1e-6) {
            System.arraycopy(slope, 0, direction, 0, slope.length);
        }
        return square(direction);
    }

    private static double square(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += value * value;
        }
        return sum;
    }
}
