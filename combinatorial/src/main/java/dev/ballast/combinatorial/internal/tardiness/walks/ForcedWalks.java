package dev.ballast.combinatorial.internal.tardiness.walks;

import java.util.BitSet;

/**
 * For each length and job, the best walk that leaves the job out, and the best that runs it exactly once. An order of a set is
 * a walk of the second kind for each of its jobs, and of the first for each other. So the highest of those values is a bound.
 */
final class ForcedWalks {
    private static final double NEVER = 0x1p52;

    final double[][] without;
    final double[][] once;
    private final TimeGrid grid;

    ForcedWalks(TimeGrid grid) {
        this.grid = grid;
        this.without = new double[grid.horizon + 1][grid.length.length];
        this.once = new double[grid.horizon + 1][grid.length.length];
    }

    /** Bounds a set's order over so many steps. What it earns is its multipliers, less a margin for rounding. */
    long bound(BitSet set, int steps, double earned) {
        double walk = Double.NEGATIVE_INFINITY;
        for (int job = 0; job < grid.length.length; job++) {
            double value = grid.length[job] > 0 && set.get(job) ? once[steps][job] : without[steps][job];
            walk = value > walk ? value : walk;
        }
        return cost(walk + earned);
    }

    /** A cost on the grid is a whole number, and not negative. */
    static long cost(double bound) {
        return (long) Math.ceil(Math.max(0, Math.min(NEVER, bound)));
    }
}
