package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.Comparator;

/** A price for machine time that is constant within each of some equal buckets, and 0 after them. None is negative. */
final class TimePrices {
    static final int MOST_BUCKETS = 256;

    final int buckets;
    final double width;

    private final double[] price;
    private final double[] priceUntil;
    private double highest;

    /** The buckets last until the jobs are surely over, if they run in the order of their releases. */
    TimePrices(TardinessArrays jobs, int mostBuckets) {
        int[] order = Indices.sorted(jobs.size, Comparator.comparingLong(job -> jobs.release[job]));
        long surelyOver = 0;
        for (int job : order) {
            surelyOver = Math.max(surelyOver, jobs.release[job]) + jobs.nominal[job];
        }
        surelyOver +=
                jobs.worstMakespan(job -> true) - Arrays.stream(jobs.nominal).sum();
        this.buckets = Math.min(mostBuckets, 2 * jobs.size);
        this.width = (double) Math.max(1, surelyOver) / buckets;
        this.price = new double[buckets + 1];
        this.priceUntil = new double[buckets + 1];
    }

    /** Returns the same prices in more buckets, running straight from the middle of each of these to the next. */
    TimePrices refined(TardinessArrays jobs, int mostBuckets) {
        TimePrices finer = new TimePrices(jobs, mostBuckets);
        double[] interpolated = new double[finer.buckets];
        Arrays.setAll(interpolated, bucket -> {
            double place = Math.max(0, (bucket + 0.5) * finer.width / width - 0.5);
            int left = (int) place;
            return price[left] + (place - left) * (price[left + 1] - price[left]);
        });
        finer.raise(interpolated);
        return finer;
    }

    /** Adds to each bucket's price. */
    void raise(double[] change) {
        highest = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            price[bucket] = Math.max(0, price[bucket] + change[bucket]);
            priceUntil[bucket + 1] = priceUntil[bucket] + price[bucket] * width;
            highest = Math.max(highest, price[bucket]);
        }
    }

    /** The time after the last bucket has the number that follows it. */
    int bucketOf(double time) {
        return Math.max(0, Math.min(buckets, (int) (time / width)));
    }

    double at(double time) {
        return price[bucketOf(time)];
    }

    double highest() {
        return highest;
    }

    double total() {
        return priceUntil[buckets];
    }

    /** Returns what a job pays for its tardiness and its time. */
    double cost(TardinessArrays jobs, int job, double duration, double end) {
        double lateness = end - (double) jobs.due[job];
        return (lateness > 0 ? (double) jobs.weight[job] * lateness : 0) + until(end) - until(end - duration);
    }

    private double until(double time) {
        int bucket = bucketOf(time);
        return until(bucket, time - bucket * width);
    }

    /** Returns the price of all time up to some way into a bucket. */
    double until(int bucket, double offset) {
        return bucket >= buckets ? total() : priceUntil[bucket] + price[bucket] * offset;
    }
}
