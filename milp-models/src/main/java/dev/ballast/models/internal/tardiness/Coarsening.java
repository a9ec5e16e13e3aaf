package dev.ballast.models.internal.tardiness;

import dev.ballast.data.tardiness.TardinessInstance;
import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An instance in units coarse enough for floating-point solvers. With times near 10⁸, HiGHS and SCIP both report
 * bounds above the optimum. Durations, release dates and weights are rounded down and due dates up, so a bound on the coarse instance holds for the
 * real one; the price is a small gap that may never close.
 *
 * @param instance the coarse instance, in whole numbers
 * @param unit what a cost of 1 in it is on the real instance's scale
 */
public record Coarsening(TardinessInstance instance, long unit) {
    private static final long LONGEST_HORIZON = 4_000_000;
    private static final long HEAVIEST = 10_000;
    private static final long COSTLIEST_JOB = 100_000_000;

    public static Coarsening none(TardinessInstance real) {
        return new Coarsening(real, 1);
    }

    public static Coarsening of(TardinessInstance real) {
        long heaviest = IntStream.range(0, real.size()).mapToLong(real::weight).reduce(1, Math::max);
        long weightUnit =
                unit(heaviest, HEAVIEST, IntStream.range(0, real.size()).mapToLong(real::weight));
        long horizon = TardinessRows.horizon(real);
        long unit = unit(
                horizon,
                Math.min(LONGEST_HORIZON, COSTLIEST_JOB / Math.max(1, heaviest / weightUnit)),
                Stream.<IntToLongFunction>of(real::nominal, real::deviation, real::due, real::release)
                        .flatMapToLong(time -> IntStream.range(0, real.size()).mapToLong(time)));
        TardinessInstance.Builder coarse = TardinessInstance.builder();
        for (int job = 0; job < real.size(); job++) {
            // A due date beyond the horizon is as good as one at it.
            long due = -Math.floorDiv(-Math.min(real.due(job), horizon), unit);
            coarse.job(
                    real.names().get(job),
                    real.nominal(job) / unit,
                    real.deviation(job) / unit,
                    due,
                    real.weight(job) / weightUnit,
                    real.release(job) / unit);
        }
        return new Coarsening(coarse.build().withBudget(real.budget()).withModel(real.model()), unit * weightUnit);
    }

    /** Turns a back end's dual bound into real ticks: less a margin for its tolerances, then up to a whole number. */
    public long lowerBound(double bound) {
        return unit * (long) Math.max(0, Math.ceil(bound - 0.01 - 1e-8 * bound));
    }

    /** Returns a unit in which the largest of some values is within a limit. Their common divisor loses nothing. */
    private static long unit(long largest, long limit, LongStream values) {
        long least = (largest + limit - 1) / limit;
        return least <= 1
                ? 1
                : Math.max(
                        least,
                        values.mapToObj(BigInteger::valueOf)
                                .reduce(BigInteger.ZERO, BigInteger::gcd)
                                .longValue());
    }
}
