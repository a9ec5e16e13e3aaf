package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.Arrays;

/**
 * Finds prices for the {@link TimeIndexedLagrangian} by a {@link SoftLoad}, whose spread narrows from step to step. Meanwhile the budget
 * moves to the jobs whose overruns cost most.
 */
public final class PriceScaling {
    // As shares of the highest price.
    private static final double FIRST_SPREAD = 0.03;
    private static final double LAST_SPREAD = 0.0005;
    private static final double SHARE_STRIDE = 0.5;

    static final int MOST_SLOTS = 500_000;
    private static final int LEAST_BUCKETS = 48;

    private static final int STEPS_TO_A_BOUND = 25;

    private final TardinessArrays jobs;
    private final TimePrices prices;
    private final ScenarioAscent ascent;
    private final SoftLoad load;

    private double[] duration;

    public PriceScaling(TardinessArrays jobs) {
        this.jobs = jobs;
        this.prices = TimePrices.free(jobs, Math.max(LEAST_BUCKETS, MOST_SLOTS / jobs.size));
        this.ascent = new ScenarioAscent(jobs, FractionalScenario.evenShares(jobs), 1);
        this.duration = FractionalScenario.durations(jobs, ascent.shares());
        this.load = new SoftLoad(jobs, prices);
    }

    /** Takes so many steps, unless the search is over, and tells it of the bounds. Returns the last relaxation. */
    public TimeIndexedLagrangian ascend(SearchState state, int steps) {
        for (int step = 0; step < steps; step++) {
            state.requireTime();
            if (step % STEPS_TO_A_BOUND == STEPS_TO_A_BOUND - 1) {
                TimeIndexedLagrangian relaxation = relax(state);
                if (state.isOver()) {
                    return relaxation;
                }
            }
            step((double) step / steps);
        }
        return relax(state);
    }

    TimePrices prices() {
        return prices;
    }

    public int[] shares() {
        return ascent.shares();
    }

    /** A price that falls in a few steps loses much where many jobs share a bucket, so a smoother one is tried too. */
    private TimeIndexedLagrangian relax(SearchState state) {
        TimeIndexedLagrangian relaxation = new TimeIndexedLagrangian(jobs, duration, prices);
        state.tighten(relaxation.bound());
        TimePrices smooth = prices.refined(jobs);
        if (smooth.buckets > prices.buckets && !state.isOver()) {
            state.tighten(new TimeIndexedLagrangian(jobs, duration, smooth).bound());
        }
        return relaxation;
    }

    private void step(double progress) {
        // No price passes the total weight, which sets the scale until the prices have one.
        double scale =
                Math.max(prices.highest(), (double) Arrays.stream(jobs.weight).sum() * Math.pow(1 - progress, 3));
        double spread = scale * FIRST_SPREAD * Math.pow(LAST_SPREAD / FIRST_SPREAD, progress);
        double[] slope = new double[jobs.size];
        for (int job = 0; job < jobs.size; job++) {
            Mode anywhere = new Mode(job, duration[job], (double) jobs.release[job], Double.POSITIVE_INFINITY, 0);
            slope[job] = load.spread(anywhere, spread) * (double) jobs.deviation[job];
        }
        load.reprice(spread);
        ascent.shift(slope, SHARE_STRIDE * (1 - progress) * (1 - progress));
        duration = FractionalScenario.durations(jobs, ascent.shares());
    }
}
