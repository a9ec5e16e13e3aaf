package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * A lower bound for many hundreds of jobs: the Lagrangian relaxation of the capacity rows of the time-indexed model. Under a
 * fractional scenario, let jobs overlap but charge for machine time. Each job then picks its cheapest slot alone, and their
 * costs less the price of all the time are a bound. {@link PriceScaling} finds good prices.
 */
public final class TimeIndexedLagrangian {
    // Far more than the rounding of a sum of 100,000 doubles can lose.
    private static final double ROUNDING = 1e-9;

    private final TardinessArrays jobs;
    private final double[] duration;
    private final double[] end;
    private final double[] payment;
    private final long bound;

    TimeIndexedLagrangian(TardinessArrays jobs, double[] duration, TimePrices prices) {
        this.jobs = jobs;
        this.duration = duration;
        this.end = IntStream.range(0, jobs.size)
                .mapToDouble(job -> cheapestEnd(job, prices))
                .toArray();
        this.payment = IntStream.range(0, jobs.size)
                .mapToDouble(job -> prices.cost(jobs, job, duration[job], end[job]))
                .toArray();
        double paid = Arrays.stream(payment).sum();
        double terms = IntStream.range(0, jobs.size)
                .mapToDouble(job -> prices.total() + (prices.highest() + (double) jobs.weight[job]) * end[job])
                .sum();
        this.bound = (long) Math.ceil(paid - prices.total() - ROUNDING * (paid + prices.total()) - 1e-14 * terms);
    }

    /** Takes the prices that a good order suggests: a unit of time costs as much as the late jobs behind it weigh. */
    public static TimeIndexedLagrangian suggestedBy(TardinessArrays jobs, int[] shares, int[] order) {
        double[] duration = FractionalScenario.durations(jobs, shares);
        TimePrices prices = TimePrices.free(jobs, Integer.MAX_VALUE);
        double[] weightBehind = new double[prices.buckets + 1];
        double end = 0;
        for (int job : order) {
            end = Math.max(end, (double) jobs.release[job]) + duration[job];
            weightBehind[prices.bucketOf(end)] += end > (double) jobs.due[job] ? (double) jobs.weight[job] : 0;
        }
        for (int bucket = prices.buckets - 1; bucket >= 0; bucket--) {
            weightBehind[bucket] += weightBehind[bucket + 1];
        }
        prices.raise(weightBehind);
        return new TimeIndexedLagrangian(jobs, duration, prices);
    }

    /** Returns the bound, in ticks. */
    public long bound() {
        return bound;
    }

    /** Returns what each job pays in its cheapest slot, for its tardiness and its time. */
    public double[] payments() {
        return payment.clone();
    }

    /** Returns the order that runs, of the jobs released, the one whose cheapest slot comes first. */
    public int[] order() {
        int[] byRelease = Indices.sorted(jobs.size, Comparator.comparingLong(job -> jobs.release[job]));
        Queue<Integer> released = new PriorityQueue<>(Comparator.comparingDouble(job -> end[job] - duration[job] / 2));
        int[] order = new int[jobs.size];
        long time = 0;
        for (int position = 0, next = 0; position < jobs.size; position++) {
            while (next < jobs.size && (released.isEmpty() || jobs.release[byRelease[next]] <= time)) {
                time = Math.max(time, jobs.release[byRelease[next]]);
                released.add(byRelease[next++]);
            }
            order[position] = released.remove();
            time += jobs.nominal[order[position]];
        }
        return order;
    }

    /** A job's cost is piecewise linear in its end, so the least is at its release, at its due date, or where it starts or ends with a bucket. */
    private double cheapestEnd(int job, TimePrices prices) {
        double earliest = (double) jobs.release[job] + duration[job];
        double chosen = Math.max(earliest, (double) jobs.due[job]);
        double least = prices.cost(jobs, job, duration[job], chosen);
        for (int edge = 0; edge <= prices.buckets; edge++) {
            for (int side = 0; side < 2; side++) {
                double time = edge * prices.width + side * duration[job];
                time = time < earliest ? earliest : time;
                double cost = prices.cost(jobs, job, duration[job], time);
                if (cost < least) {
                    least = cost;
                    chosen = time;
                }
            }
        }
        return chosen;
    }
}
