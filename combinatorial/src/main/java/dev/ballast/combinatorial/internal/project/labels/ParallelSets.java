package dev.ballast.combinatorial.internal.project.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The maximal sets of tasks that can run at once, and the linear program of Mingozzi et al. (Management Science 44(5),
 * 1998) on them: run each set for some time, so that every task gets its duration. Its dual gives each task a weight
 * such that no set weighs more than 1, so weight times duration, summed, bounds the time that any tasks need.
 */
final class ParallelSets {
    /** What the heaviest set weighs. */
    static final long UNIT = 1 << 20;

    private static final int MOST_SETS = 20_000;
    private static final int MOST_VISITS = 500_000;
    private static final int PRICED_AT_LEAST = 500;
    private static final double NOISE = 1e-7;

    private final SmallProject project;
    private final BooleanSupplier stop;
    private final List<int[]> sets = new ArrayList<>();
    private int visits;
    private int priced;

    private ParallelSets(SmallProject project, BooleanSupplier stop) {
        this.stop = stop;
        this.project = project;
    }

    /** Lists the sets, unless they are too many or it is told to stop. */
    static Optional<ParallelSets> of(SmallProject project, BooleanSupplier stop) {
        ParallelSets found = new ParallelSets(project, stop);
        return found.extend(0, project.tasks, project.tasks, new int[project.arrays.resources()])
                ? Optional.of(found)
                : Optional.empty();
    }

    private boolean extend(long set, long fitting, long untried, int[] load) {
        if (fitting == 0) {
            sets.add(BitSet.valueOf(new long[] {set}).stream().toArray());
        }
        for (long rest = fitting & untried; rest != 0; rest &= rest - 1) {
            int task = SmallProject.first(rest);
            int[] more = load.clone();
            Arrays.setAll(more, resource -> load[resource] + project.arrays.demand[task][resource]);
            long still = 0;
            for (long others = fitting & project.unordered[task]; others != 0; others &= others - 1) {
                still |= project.fits(SmallProject.first(others), more, 0) ? Long.lowestOneBit(others) : 0;
            }
            if (++visits > MOST_VISITS
                    || stop.getAsBoolean()
                    || sets.size() > MOST_SETS
                    || !extend(set | 1L << task, still, rest & (rest - 1), more)) {
                return false;
            }
        }
        return true;
    }

    /** Returns weights that suit some durations. They are scaled in whole numbers, so they hold however the simplex rounds. */
    int[] weights(double[] durations) {
        double[] duals = duals(durations);
        long[] whole = Arrays.stream(duals)
                .mapToLong(dual -> (long) (Math.max(0, Math.min(1, dual)) * UNIT))
                .toArray();
        long heaviest = UNIT;
        for (int[] set : sets) {
            long weight = 0;
            for (int task : set) {
                weight += whole[task];
            }
            heaviest = Math.max(heaviest, weight);
        }
        long divisor = heaviest;
        return Arrays.stream(whole)
                .mapToInt(weight -> (int) (weight * UNIT / divisor))
                .toArray();
    }

    /** A revised simplex, from the basis in which each task runs alone. */
    private double[] duals(double[] durations) {
        int size = durations.length;
        double[][] inverse = new double[size][size];
        double[] value = new double[size];
        double[] duals = new double[size];
        for (int task = 0; task < size; task++) {
            inverse[task][task] = 1;
            // Unequal small shifts keep the simplex from stalling.
            value[task] = durations[task] + 1e-4 * Math.sqrt(task + 2);
            duals[task] = (project.tasks >> task & 1);
        }
        double[] column = new double[size];
        for (int step = 0; step < 20 * size; step++) {
            int[] entering = overweight(duals);
            double gain = weight(entering, duals) - 1;
            if (gain <= NOISE) {
                break;
            }
            // Part of a set is a set too, so a task with a negative dual stays out, and no row needs a surplus.
            Arrays.fill(column, 0);
            for (int task : entering) {
                for (int row = 0; duals[task] > 0 && row < size; row++) {
                    column[row] += inverse[row][task];
                }
            }
            int leaving = -1;
            for (int row = 0; row < size; row++) {
                if (column[row] > NOISE
                        && (leaving < 0 || value[row] * column[leaving] < value[leaving] * column[row])) {
                    leaving = row;
                }
            }
            if (leaving < 0) {
                break;
            }
            pivot(inverse, value, column, leaving);
            for (int task = 0; task < size; task++) {
                duals[task] -= gain * inverse[leaving][task];
            }
        }
        return duals;
    }

    /** Returns the heaviest of the next few sets, or of more until one weighs above 1. */
    private int[] overweight(double[] duals) {
        int[] heaviest = new int[0];
        double most = 1 + NOISE;
        for (int tried = 0; tried < sets.size() && (tried < PRICED_AT_LEAST || heaviest.length == 0); tried++) {
            priced = (priced + 1) % sets.size();
            double weight = weight(sets.get(priced), duals);
            if (weight > most) {
                most = weight;
                heaviest = sets.get(priced);
            }
        }
        return heaviest;
    }

    private static double weight(int[] set, double[] duals) {
        double weight = 0;
        for (int task : set) {
            weight += duals[task] > 0 ? duals[task] : 0;
        }
        return weight;
    }

    private static void pivot(double[][] inverse, double[] value, double[] column, int leaving) {
        double[] pivotRow = inverse[leaving];
        for (int task = 0; task < pivotRow.length; task++) {
            pivotRow[task] /= column[leaving];
        }
        value[leaving] /= column[leaving];
        for (int row = 0; row < value.length; row++) {
            if (row != leaving && column[row] != 0) {
                value[row] -= column[row] * value[leaving];
                for (int task = 0; task < pivotRow.length; task++) {
                    inverse[row][task] -= column[row] * pivotRow[task];
                }
            }
        }
    }
}
