package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lower bound for many hundreds of jobs: the Lagrangian relaxation of the capacity rows of the time-indexed model. Under a fractional scenario, let jobs overlap but charge for machine time, at a
 * price that is constant within each of some buckets. Each job then picks its cheapest slot alone, and their costs less
 * the price of all the time are a bound. Subgradient steps raise the price where jobs crowd.
 */
public final class TimeIndexedLagrangian {
    private static final int MOST_BUCKETS = 256;
    private static final double MOMENTUM = 0.9;
    private static final int PATIENCE = 20;
    // Far more than the rounding of a sum of 100,000 doubles can lose.
    private static final double ROUNDING = 1e-9;

    private final double[] duration;
    private final double[] due;
    private final double[] weight;
    private final double[] release;
    /** Time that may go unused cannot have a negative price. */
    private final double leastPrice;

    private final double[] cheapest;
    private final int buckets;
    private final double horizon;
    private final double width;
    private final double[] price;
    private final double[] priceUntil;
    private final double[] direction;
    private final double target;
    private double stride = 1;
    private double best = Double.NEGATIVE_INFINITY;
    private int stalled;

    /** Starts from the prices that a good order suggests: a unit of time costs as much as the late jobs behind it weigh. */
    public TimeIndexedLagrangian(TardinessArrays jobs, int[] shares, int[] order) {
        duration = IntStream.range(0, jobs.size)
                .mapToDouble(job -> (double) jobs.nominal[job]
                        + (double) shares[job] * jobs.deviation[job] / FractionalScenario.UNIT)
                .toArray();
        due = Arrays.stream(jobs.due).asDoubleStream().toArray();
        weight = Arrays.stream(jobs.weight).asDoubleStream().toArray();
        release = Arrays.stream(jobs.release).asDoubleStream().toArray();
        leastPrice = jobs.hasReleases ? 0 : Double.NEGATIVE_INFINITY;
        cheapest = new double[jobs.size];
        buckets = Math.min(MOST_BUCKETS, 2 * jobs.size);
        horizon = Math.max(
                Double.MIN_NORMAL,
                Arrays.stream(duration).sum() + Arrays.stream(release).max().orElse(0));
        width = horizon / buckets;
        price = new double[buckets];
        priceUntil = new double[buckets + 1];
        direction = new double[buckets];
        double[] end = new double[order.length + 1];
        for (int position = 0; position < order.length; position++) {
            end[position + 1] = Math.max(end[position], release[order[position]]) + duration[order[position]];
        }
        double tardiness = 0;
        double rate = Double.POSITIVE_INFINITY;
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            boolean late = end[position + 1] > due[job];
            tardiness += weight[job] * Math.max(0, end[position + 1] - due[job]);
            // A job that starts soon after its release would not gain by time before that, so only the rate of those
            // that wait counts.
            boolean held = release[job] > 0 && end[position] < release[job] + 2 * width;
            rate = late && !held && duration[job] > 0 ? weight[job] / duration[job] : rate;
            price[bucketOf(end[position + 1])] += !late
                    ? 0
                    : held && Double.isFinite(rate) ? Math.min(weight[job], rate * duration[job]) : weight[job];
        }
        for (int bucket = buckets - 2; bucket >= 0; bucket--) {
            price[bucket] += price[bucket + 1];
        }
        target = tardiness;
    }

    /** Returns what each job paid in the last step, for its tardiness and its time. */
    public double[] payments() {
        return cheapest.clone();
    }

    public boolean hasSettled() {
        return stride < 0.002;
    }

    /** Returns the bound at the present prices, in ticks, and moves them. */
    public long step() {
        double size = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            priceUntil[bucket + 1] = priceUntil[bucket] + price[bucket] * width;
            size += Math.abs(price[bucket]) * width;
        }
        double[] load = new double[buckets];
        double value = -priceUntil[buckets];
        for (int job = 0; job < duration.length; job++) {
            double end = cheapestEnd(job);
            cheapest[job] = cost(job, end);
            value += cheapest[job];
            for (int bucket = bucketOf(end - duration[job]); bucket <= bucketOf(end); bucket++) {
                load[bucket] += Math.min(end, (bucket + 1) * width) - Math.max(end - duration[job], bucket * width);
            }
        }
        move(load, value);
        return (long) Math.ceil(value
                - ROUNDING
                        * (size
                                + Math.abs(value)
                                + horizon * Arrays.stream(weight).max().orElse(0))
                - 1e-14 * duration.length * size);
    }

    private void move(double[] load, double value) {
        stalled = value > best ? 0 : stalled + 1;
        stride *= stalled > 0 && stalled % PATIENCE == 0 ? 0.7 : 1;
        best = Math.max(best, value);
        double norm = Double.MIN_NORMAL;
        for (int bucket = 0; bucket < buckets; bucket++) {
            direction[bucket] = MOMENTUM * direction[bucket] + (1 - MOMENTUM) * (load[bucket] - width);
            norm += price[bucket] > leastPrice || direction[bucket] > 0 ? direction[bucket] * direction[bucket] : 0;
        }
        double length = Math.min(
                stride * (1 - MOMENTUM) * Math.max(0, target - best) / norm,
                Arrays.stream(weight).sum() / Math.sqrt(norm));
        for (int bucket = 0; bucket < buckets; bucket++) {
            price[bucket] = Math.max(leastPrice, price[bucket] + length * direction[bucket]);
        }
    }

    /** A job's cost is piecewise linear in its end, so the least is at its due date or where it starts or ends with a bucket. */
    private double cheapestEnd(int job) {
        double length = duration[job];
        double earliest = release[job] + length;
        double chosen = Math.max(earliest, Math.min(horizon, due[job]));
        double least = cost(job, chosen);
        for (int edge = 0; edge <= buckets; edge++) {
            for (int side = 0; side < 2; side++) {
                double end = edge * width + side * length;
                end = end < earliest ? earliest : end > horizon ? horizon : end;
                double cost = cost(job, end);
                if (cost < least) {
                    least = cost;
                    chosen = end;
                }
            }
        }
        return chosen;
    }

    private double cost(int job, double end) {
        return (end > due[job] ? weight[job] * (end - due[job]) : 0)
                + priceUntil(end)
                - priceUntil(end - duration[job]);
    }

    private double priceUntil(double time) {
        int bucket = bucketOf(time);
        return priceUntil[bucket] + price[bucket] * (time - bucket * width);
    }

    private int bucketOf(double time) {
        return Math.max(0, Math.min(buckets - 1, (int) (time / width)));
    }
}
