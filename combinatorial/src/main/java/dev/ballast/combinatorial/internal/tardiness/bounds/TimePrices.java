package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.Comparator;

/** A price for machine time that is constant within each of some equal buckets, and 0 after them. None is negative. */
final class TimePrices {
    private static final int MOST_BUCKETS = 256;
    private static final int MOST_REFINED_BUCKETS = 1024;
    private static final int MOST_REFINED_SLOTS = 10_000_000;

    final int buckets;
    final double width;

    private final double[] price;
    private final double[] priceUntil;
    private double highest;

    /** The buckets last until the jobs are surely over, if they run in the order of their releases. */
    TimePrices(TardinessArrays jobs, int buckets) {
        int[] order = Indices.sorted(jobs.size, Comparator.comparingLong(job -> jobs.release[job]));
        long surelyOver = 0;
        for (int job : order) {
            surelyOver = Math.max(surelyOver, jobs.release[job]) + jobs.nominal[job];
        }
        surelyOver +=
                jobs.worstMakespan(job -> true) - Arrays.stream(jobs.nominal).sum();
        this.buckets = buckets;
        this.width = (double) Math.max(1, surelyOver) / buckets;
        this.price = new double[buckets + 1];
        this.priceUntil = new double[buckets + 1];
    }

    /** Returns prices of 0, in two buckets a job up to a number. */
    static TimePrices free(TardinessArrays jobs, int mostBuckets) {
        return new TimePrices(jobs, Math.min(Math.min(MOST_BUCKETS, mostBuckets), 2 * jobs.size));
    }

    /** Returns prices as smooth as one bound can afford. */
    TimePrices refined(TardinessArrays jobs) {
        return refined(jobs, Math.min(2 * jobs.size, Math.min(MOST_REFINED_BUCKETS, MOST_REFINED_SLOTS / jobs.size)));
    }

    /** Returns the same prices in more buckets, running straight from the middle of each of these to the next. */
    TimePrices refined(TardinessArrays jobs, int more) {
        TimePrices finer = new TimePrices(jobs, more);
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

    TimePrices copy(TardinessArrays jobs) {
        TimePrices copy = new TimePrices(jobs, buckets);
        copy.raise(price);
        return copy;
    }

    double until(double time) {
        int bucket = bucketOf(time);
        return until(bucket, time - bucket * width);
    }

    /** Returns the least, between two times, of some rate times the time since the first, less the price of all time until then. */
    double leastAgainst(double rate, double from, double to) {
        double least = Math.min(-until(from), rate * (to - from) - until(to));
        for (int edge = bucketOf(from) + 1, last = bucketOf(to); edge <= last; edge++) {
            double cost = rate * (edge * width - from) - priceUntil[edge];
            least = cost < least ? cost : least;
        }
        return least;
    }

    /** Returns the price of all time up to some way into a bucket. */
    double until(int bucket, double offset) {
        return bucket >= buckets ? total() : priceUntil[bucket] + price[bucket] * offset;
    }
}
