package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.Arrays;

/**
 * Finds prices for the {@link TimeIndexedLagrangian} as in Sinkhorn's scaling. Each job spreads itself over its slots, the
 * cheaper the more, and a bucket's price rises with the logarithm of its load. The spread narrows from step to step. Meanwhile
 * the budget moves to the jobs whose overruns cost most.
 */
public final class PriceScaling {
    // As shares of the highest price.
    private static final double FIRST_SPREAD = 0.03;
    private static final double LAST_SPREAD = 0.0005;
    private static final double SHARE_STRIDE = 0.5;
    private static final double MOMENTUM = 0.7;
    private static final double LEAST_LOAD = 0.05;
    // A slot that is dearer than the cheapest by so many spreads gets nothing of the job.
    private static final double NEGLIGIBLE = 6;
    private static final int MOST_SLOTS = 500_000;
    private static final int LEAST_BUCKETS = 48;
    private static final int MOST_SMOOTH_SLOTS = 10_000_000;
    private static final int MOST_SMOOTH_BUCKETS = 1024;
    private static final int STEPS_TO_A_BOUND = 25;

    private final TardinessArrays jobs;
    private final TimePrices prices;
    private final ScenarioAscent ascent;
    private final double[] change;

    /** By slot of the job at hand, its cost and then its part of the job. */
    private final double[] slots;

    /** By bucket, the time from its start to each end within it, less that to each start. */
    private final double[] load;

    /** By bucket, the ends within it less the starts. Each covers all earlier buckets. */
    private final double[] ends;

    private double[] duration;

    public PriceScaling(TardinessArrays jobs) {
        this.jobs = jobs;
        this.prices = new TimePrices(
                jobs, Math.min(TimePrices.MOST_BUCKETS, Math.max(LEAST_BUCKETS, MOST_SLOTS / jobs.size)));
        this.ascent = new ScenarioAscent(jobs, FractionalScenario.evenShares(jobs), 1);
        this.duration = FractionalScenario.durations(jobs, ascent.shares());
        this.change = new double[prices.buckets];
        this.slots = new double[prices.buckets + 2];
        this.load = new double[prices.buckets + 1];
        this.ends = new double[prices.buckets + 1];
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

    public int[] shares() {
        return ascent.shares();
    }

    /** A price that falls in a few steps loses much where many jobs share a bucket, so a smoother one is tried too. */
    private TimeIndexedLagrangian relax(SearchState state) {
        TimeIndexedLagrangian relaxation = new TimeIndexedLagrangian(jobs, duration, prices);
        state.tighten(relaxation.bound());
        TimePrices smooth = prices.refined(jobs, Math.min(MOST_SMOOTH_BUCKETS, MOST_SMOOTH_SLOTS / jobs.size));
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
        Arrays.fill(load, 0);
        Arrays.fill(ends, 0);
        double[] slope = new double[jobs.size];
        Arrays.setAll(
                slope,
                job -> spreadOut(job, spread * duration[job] + Double.MIN_NORMAL) * (double) jobs.deviation[job]);
        double covering = 0;
        for (int bucket = prices.buckets - 1; bucket >= 0; bucket--) {
            covering += ends[bucket + 1];
            change[bucket] = MOMENTUM * change[bucket]
                    + spread * Math.log(Math.max(LEAST_LOAD, covering + load[bucket] / prices.width));
        }
        prices.raise(change);
        ascent.shift(slope, SHARE_STRIDE * (1 - progress) * (1 - progress));
        duration = FractionalScenario.durations(jobs, ascent.shares());
    }

    /**
     * Adds a job to the load, and returns what it would pay to be a unit longer. Its slots end whole buckets from its due
     * date; the last is the one that starts at its release.
     */
    private double spreadOut(int job, double spread) {
        double earliest = (double) jobs.release[job] + duration[job];
        double due = (double) jobs.due[job];
        double weight = (double) jobs.weight[job];
        double first = Math.max(earliest, due + prices.width * Math.ceil((earliest - due) / prices.width));
        int last = costSlots(job, first);
        slots[last] = prices.cost(jobs, job, duration[job], earliest);
        double sum = weighSlots(last, spread);
        double marginal = 0;
        for (int slot = 0; slot <= last; slot++) {
            if (slots[slot] > 0) {
                double part = slots[slot] / sum;
                double end = slot == last ? earliest : first + slot * prices.width;
                addLoad(end, part);
                addLoad(end - duration[job], -part);
                double later = prices.at(end) + (end >= due ? weight : 0);
                double sooner = slot == last ? later : prices.at(end - duration[job]);
                marginal += part * (sooner < later ? sooner : later);
            }
        }
        return marginal;
    }

    /** Fills in the costs of the slots that end a bucket apart from some time on, and returns their number. */
    private int costSlots(int job, double first) {
        int from = prices.bucketOf(first - duration[job]);
        int to = prices.bucketOf(first);
        double startOffset = first - duration[job] - from * prices.width;
        double endOffset = first - to * prices.width;
        double weight = (double) jobs.weight[job];
        int count = prices.buckets - from + 1;
        for (int slot = 0; slot < count; slot++) {
            double lateness = first + slot * prices.width - (double) jobs.due[job];
            slots[slot] = (lateness > 0 ? weight * lateness : 0)
                    + prices.until(to + slot, endOffset)
                    - prices.until(from + slot, startOffset);
        }
        return count;
    }

    /** Turns the costs into the weights of a soft minimum, and returns their sum. */
    private double weighSlots(int last, double spread) {
        double least = slots[last];
        for (int slot = 0; slot < last; slot++) {
            least = slots[slot] < least ? slots[slot] : least;
        }
        double sum = 0;
        for (int slot = 0; slot <= last; slot++) {
            double excess = slots[slot] - least;
            slots[slot] = excess < NEGLIGIBLE * spread ? Math.exp(-excess / spread) : 0;
            sum += slots[slot];
        }
        return sum;
    }

    private void addLoad(double until, double part) {
        int bucket = prices.bucketOf(until);
        ends[bucket] += part;
        load[bucket] += part * (until - bucket * prices.width);
    }
}
