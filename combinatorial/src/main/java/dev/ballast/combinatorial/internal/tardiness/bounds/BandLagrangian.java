package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The time-indexed Lagrangian bound of one {@link Band}, with each job's cheapest slot among those that end by any given time. */
public final class BandLagrangian {
    // Far more than the rounding of a double can lose, for each term of a sum.
    private static final double ROUNDING = 1e-14;

    public final Band band;

    private final TardinessArrays jobs;
    private final TimePrices prices;
    // By job, then by the bucket by whose end it must end.
    private final double[][] cheapest;
    private final double margin;

    BandLagrangian(TardinessArrays jobs, Band band, TimePrices prices) {
        this.jobs = jobs;
        this.band = band;
        this.prices = prices;
        this.cheapest =
                IntStream.range(0, jobs.size).mapToObj(this::cheapestSlots).toArray(double[][]::new);
        double horizon = prices.width * prices.buckets;
        double terms = IntStream.range(0, jobs.size)
                .mapToDouble(
                        job -> (prices.highest() + (double) jobs.weight[job]) * horizon + Math.abs(band.budgetPrice()))
                .sum();
        this.margin = ROUNDING * (jobs.size + prices.buckets) * terms;
    }

    /** Returns a bound on the band's sequences, in ticks. */
    double bound() {
        return Arrays.stream(cheapest).mapToDouble(row -> row[prices.buckets]).sum() + budgetCharge() - prices.total();
    }

    /** Returns the number of the bucket that holds a time. The bands of one search agree on it. */
    public int bucketOf(double time) {
        return prices.bucketOf(time);
    }

    /** Returns the least that a job pays if it ends in some bucket or sooner. That is infinite if it cannot. */
    public double payment(int job, int bucket) {
        return cheapest[job][bucket];
    }

    /**
     * Returns what must be added to the payments of a set that goes first, at least, if it ends between two times and each tick after the
     * first of them costs so much.
     */
    public double closing(double earliest, double latest, double rate) {
        return prices.leastAgainst(rate, earliest, latest) + budgetCharge();
    }

    private double budgetCharge() {
        return jobs.budget * band.budgetPrice() - margin;
    }

    private double[] cheapestSlots(int job) {
        double[] row = new double[prices.buckets + 1];
        Arrays.fill(row, Double.POSITIVE_INFINITY);
        scan(band.nominal(job), row);
        scan(band.overrun(job), row);
        scanBetween(band.nominal(job), band.overrun(job), row);
        for (int bucket = 1; bucket < row.length; bucket++) {
            row[bucket] = Math.min(row[bucket], row[bucket - 1]);
        }
        return row;
    }

    /** A mode's cost is piecewise linear in its start, so only the ends of its window, its due date and the edges of buckets need be tried. */
    private void scan(Mode mode, double[] row) {
        if (mode.isPossible()) {
            offer(mode, (double) jobs.due[mode.job()] - mode.duration(), row);
            int last = prices.bucketOf(mode.lastStart() + mode.duration()) + 1;
            for (int edge = prices.bucketOf(mode.firstStart()); edge <= last; edge++) {
                offer(mode, edge * prices.width, row);
                offer(mode, edge * prices.width - mode.duration(), row);
            }
        }
    }

    /** Where both modes are allowed, so is any part of the overrun. Then the start and the end can each be at such a point. */
    private void scanBetween(Mode nominal, Mode overrun, double[] row) {
        Mode both = new Mode(nominal.job(), nominal.duration(), nominal.firstStart(), overrun.lastStart(), 0);
        int last = both.isPossible() ? prices.bucketOf(both.lastStart()) + 1 : -1;
        for (int edge = prices.bucketOf(both.firstStart()); edge <= last; edge++) {
            double start = both.nearestStart(edge * prices.width);
            offerPart(overrun, start, (double) jobs.due[both.job()], row);
            for (int end = prices.bucketOf(start + both.duration());
                    end <= prices.bucketOf(start + overrun.duration());
                    end++) {
                offerPart(overrun, start, end * prices.width, row);
            }
        }
    }

    private void offerPart(Mode overrun, double start, double end, double[] row) {
        int job = overrun.job();
        double share = (end - start - (double) jobs.nominal[job]) / (double) jobs.deviation[job];
        if (share > 0 && share < 1) {
            offer(new Mode(job, end - start, start, start, share * overrun.refund()), start, row);
        }
    }

    private void offer(Mode mode, double near, double[] row) {
        double start = mode.nearestStart(near);
        // An end on an edge belongs to the bucket before it.
        int bucket = prices.bucketOf((start + mode.duration()) * (1 - 1e-12));
        row[bucket] = Math.min(row[bucket], mode.cost(jobs, prices, start));
    }
}
