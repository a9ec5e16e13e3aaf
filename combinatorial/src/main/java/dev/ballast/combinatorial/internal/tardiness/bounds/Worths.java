package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;

/**
 * What an overrun is taken to be worth, by when its job starts: its deviation times a rate that falls continuously with time. Any such rate
 * gives valid bounds, as it only decides which jobs the adversary picks.
 */
public final class Worths {
    // The rate is the mean price over this part of the horizon to either side.
    private static final int REACH = 64;

    private final long[] deviation;
    private final double width;
    // At the middle of each bucket, and 0 after the last.
    private final double[] rate;

    Worths(TardinessArrays jobs, TimePrices prices) {
        this.deviation = jobs.deviation;
        this.width = prices.width;
        this.rate = new double[prices.buckets + 1];
        int reach = prices.buckets / REACH;
        for (int bucket = prices.buckets - 1; bucket >= 0; bucket--) {
            double from = Math.max(0, bucket - reach) * width;
            double to = (bucket + 1 + reach) * width;
            rate[bucket] = Math.max(rate[bucket + 1], (prices.until(to) - prices.until(from)) / (to - from));
        }
    }

    /** Returns a job's worth in the middle of the bucket of some start. */
    public double near(int job, double start) {
        return (double) deviation[job] * rate[(int) Math.min(rate.length - 1, start / width)];
    }

    /** Returns the latest start at which a job is worth so much. It is negative if there is none. */
    double lastStart(int job, double worth) {
        if (worth <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double wanted = worth / (double) deviation[job];
        int lower = 0;
        while (rate[lower] >= wanted) {
            lower++;
        }
        return lower == 0 ? -1 : width * (lower + 0.5 - (wanted - rate[lower]) / (rate[lower - 1] - rate[lower]));
    }
}
