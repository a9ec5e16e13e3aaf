package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves a fractional scenario towards the one with the best bound, by projected subgradient steps. Against a given
 * order, a job's share is worth its deviation times the weight of the late jobs from its position to the next wait.
 */
public final class ScenarioAscent {
    private static final int BISECTIONS = 40;
    private static final double MOMENTUM = 0.5;
    private static final double SHRINK = 0.7;

    private final TardinessArrays jobs;
    private final int[] members;

    private final double[] fractions;
    private final double[] direction;
    private double stride;
    private double best = Double.NEGATIVE_INFINITY;
    private int stalled;

    /** Starts from some shares, or from the nearest that use the budget. No step is longer than the stride. */
    public ScenarioAscent(TardinessArrays jobs, int[] shares, double stride) {
        this.jobs = jobs;
        this.members = IntStream.range(0, jobs.size)
                .filter(job -> jobs.deviation[job] > 0)
                .toArray();
        this.stride = stride;
        this.fractions = new double[jobs.size];
        this.direction = new double[jobs.size];
        for (int job : members) {
            fractions[job] = (double) shares[job] / FractionalScenario.UNIT;
        }
        project();
    }

    /** Returns the present shares. They sum to at most the budget. */
    public int[] shares() {
        return FractionalScenario.shares(fractions);
    }

    /**
     * Takes a step against the best order for the present shares.
     *
     * @param target the value, in ticks, that the bound is hoped to reach; it sets the length of the step
     */
    public void step(int[] order, double target) {
        double[] slope = new double[jobs.size];
        double value = slopes(order, slope);
        if (value > best) {
            best = value;
            stalled = 0;
        } else if (++stalled % 3 == 0) {
            stride *= SHRINK;
        }
        double level = level(slope);
        double norm = 0;
        for (int job : members) {
            direction[job] = MOMENTUM * direction[job] + (1 - MOMENTUM) * (slope[job] - level);
            boolean blocked = direction[job] < 0 ? fractions[job] == 0 : fractions[job] == 1;
            norm += blocked ? 0 : direction[job] * direction[job];
        }
        if (norm > 0) {
            double length = Math.min(stride * Math.max(1, target - value) / norm, stride / Math.sqrt(norm));
            for (int job : members) {
                fractions[job] += length * direction[job];
            }
            project();
        }
    }

    /** Moves each share by up to some amount, as its slope is above or below that of the jobs that are free to move. */
    void shift(double[] slope, double most) {
        double level = level(slope);
        for (int job : members) {
            fractions[job] += most * (slope[job] - level) / (slope[job] + level + Double.MIN_NORMAL);
        }
        project();
    }

    private double slopes(int[] order, double[] slope) {
        double[] duration = FractionalScenario.durations(jobs, shares());
        double[] end = new double[order.length + 1];
        for (int position = 0; position < order.length; position++) {
            end[position + 1] =
                    Math.max(end[position], (double) jobs.release[order[position]]) + duration[order[position]];
        }
        double value = 0;
        double late = 0;
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            double lateness = end[position + 1] - (double) jobs.due[job];
            late += lateness >= 0 ? (double) jobs.weight[job] : 0;
            slope[job] = late * (double) jobs.deviation[job];
            value += (double) jobs.weight[job] * Math.max(0, lateness);
            late = (double) jobs.release[job] > end[position] ? 0 : late;
        }
        return value;
    }

    /** Returns the slope at which budget moves neither in nor out: the mean over the jobs that are free to move. */
    private double level(double[] slope) {
        double low = 0;
        double high = Arrays.stream(slope).max().orElse(0);
        for (int round = 0; round < BISECTIONS / 2; round++) {
            double level = (low + high) / 2;
            double flow = 0;
            for (int job : members) {
                double push = slope[job] - level;
                flow += (push < 0 ? fractions[job] == 0 : fractions[job] == 1) ? 0 : push;
            }
            low = flow > 0 ? level : low;
            high = flow > 0 ? high : level;
        }
        return high;
    }

    /** Shifts all fractions alike, and clips them, so that they sum to the budget or just under. */
    private void project() {
        double low = -2;
        double high = 3;
        for (int round = 0; round < BISECTIONS; round++) {
            double shift = (low + high) / 2;
            double sum = 0;
            for (int job : members) {
                sum += clip(fractions[job] - shift);
            }
            low = sum > jobs.budget ? shift : low;
            high = sum > jobs.budget ? high : shift;
        }
        for (int job : members) {
            fractions[job] = clip(fractions[job] - high);
        }
    }

    private static double clip(double fraction) {
        return fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
    }
}
