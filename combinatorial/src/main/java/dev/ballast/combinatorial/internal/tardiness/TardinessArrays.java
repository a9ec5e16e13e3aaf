package dev.ballast.combinatorial.internal.tardiness;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.data.Scenario;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An instance as the primitive arrays that hot loops read, in ticks. Nobody writes to them. */
public final class TardinessArrays {
    public final int size;
    public final int budget;
    public final boolean isStatic;
    public final long[] nominal;
    /** All zero if the budget is, so that nominal plus deviation is always a job's longest time. */
    public final long[] deviation;

    public final long[] due;
    /** Divided by their common divisor, so every cost here is in units of {@link #costUnit}. */
    public final long[] weight;

    public final long[] release;
    /** What a cost of 1 is on the instance's {@linkplain TardinessInstance#costScale scale}. */
    public final long costUnit;

    /** The job that must come first, or -1. The others are released no sooner than it can end. */
    public final int running;

    public final boolean hasReleases;
    /** Whether all weights are 1 and all jobs are released at once, as in the paper. */
    public final boolean isPlain;
    /** The jobs by due date; ties go to the shorter, then to the heavier, then to the earlier in the file. */
    public final int[] byDue;
    /** The jobs by deviation, largest first. */
    public final int[] byDeviation;

    public TardinessArrays(TardinessInstance instance) {
        this(
                column(instance, instance::nominal),
                column(instance, instance::deviation),
                column(instance, instance::due),
                column(instance, instance::weight),
                releases(instance),
                instance.running().orElse(-1),
                instance.budget(),
                instance.model() == TardinessModel.STATIC);
    }

    private TardinessArrays(
            long[] nominal,
            long[] deviation,
            long[] due,
            long[] weight,
            long[] release,
            int running,
            int budget,
            boolean isStatic) {
        long divisor = Math.max(
                1,
                Arrays.stream(weight)
                        .distinct()
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
        this.costUnit = divisor;
        this.weight = Arrays.stream(weight).map(value -> value / divisor).toArray();
        this.release = release;
        this.running = running;
        this.hasReleases = running >= 0 || Arrays.stream(release).anyMatch(time -> time > 0);
        this.isPlain = !hasReleases && Arrays.stream(weight).allMatch(value -> value == divisor);
        this.size = nominal.length;
        this.budget = Math.min(budget, (int)
                Arrays.stream(deviation).filter(value -> value > 0).count());
        // With one scenario the models agree, and the static one needs no labels.
        this.isStatic = isStatic || (!isPlain && this.budget == 0);
        this.nominal = nominal;
        this.deviation = budget == 0 ? new long[size] : deviation;
        this.due = due;
        this.byDue = Indices.sorted(
                size,
                Comparator.<Integer>comparingLong(job -> due[job])
                        .thenComparingLong(job -> nominal[job])
                        .thenComparingLong(job -> deviation[job])
                        .thenComparingLong(job -> -weight[job]));
        this.byDeviation = Indices.sorted(size, Comparator.comparingLong(job -> -deviation[job]));
    }

    /** Returns the same jobs, with the one that comes first in the order as job 0, and so on. */
    public TardinessArrays renumbered(int[] order) {
        UnaryOperator<long[]> pick =
                values -> Arrays.stream(order).mapToLong(job -> values[job]).toArray();
        return new TardinessArrays(
                pick.apply(nominal),
                pick.apply(deviation),
                pick.apply(due),
                pick.apply(weight),
                pick.apply(release),
                IntStream.range(0, size)
                        .filter(job -> order[job] == running)
                        .findFirst()
                        .orElse(-1),
                budget,
                isStatic);
    }

    /** Counts time from the first release. Costs stay the same, and jobs that are all released together have no release dates then. */
    public TardinessArrays fromFirstRelease() {
        long first = Arrays.stream(release).min().orElse(0);
        UnaryOperator<long[]> shift =
                times -> Arrays.stream(times).map(time -> time - first).toArray();
        long[] weights = Arrays.stream(weight).map(value -> value * costUnit).toArray();
        return first == 0
                ? this
                : new TardinessArrays(
                        nominal, deviation, shift.apply(due), weights, shift.apply(release), running, budget, isStatic);
    }

    public TardinessArrays withDueDates(long[] dates) {
        return new TardinessArrays(nominal, deviation, dates, weight, release, running, budget, isStatic);
    }

    /** Returns the order with the running job, if there is one, moved to the front. */
    public int[] withRunningFirst(int[] order) {
        return running < 0 || order[0] == running
                ? order
                : IntStream.concat(IntStream.of(running), Arrays.stream(order).filter(job -> job != running))
                        .toArray();
    }

    private static long[] releases(TardinessInstance instance) {
        int running = instance.running().orElse(-1);
        long free = running < 0 ? 0 : instance.release(running) + instance.nominal(running);
        return column(instance, job -> job == running ? instance.release(job) : Math.max(free, instance.release(job)));
    }

    private static long[] column(TardinessInstance instance, IntToLongFunction value) {
        return IntStream.range(0, instance.size()).mapToLong(value).toArray();
    }

    /** Returns what a job costs if it ends at some time. */
    public long cost(int job, long end) {
        return weight[job] * Math.max(0, end - due[job]);
    }

    /** Returns, for each position, when its job ends in a scenario. */
    public long[] completions(int[] order, Scenario scenario) {
        long[] completions = new long[order.length];
        long time = 0;
        for (int position = 0; position < order.length; position++) {
            int job = order[position];
            time = Math.max(time, release[job]) + (scenario.runsLong(job) ? longest(job) : nominal[job]);
            completions[position] = time;
        }
        return completions;
    }

    public BitSet all() {
        BitSet all = new BitSet(size);
        all.set(0, size);
        return all;
    }

    public long nominalMakespan(BitSet set) {
        long total = 0;
        for (int job = set.nextSetBit(0); job >= 0; job = set.nextSetBit(job + 1)) {
            total += nominal[job];
        }
        return total;
    }

    public long longest(int job) {
        return nominal[job] + deviation[job];
    }

    /** Returns the longest that some of the jobs can take together. */
    public long worstMakespan(IntPredicate chosen) {
        long total = 0;
        int left = budget;
        for (int job : byDeviation) {
            if (chosen.test(job)) {
                total += left-- > 0 ? longest(job) : nominal[job];
            }
        }
        return total;
    }

    /** Returns, for each position, the latest that its job can end. */
    public long[] worstCompletions(int[] order) {
        if (hasReleases) {
            return worstCompletionsWithWaits(order);
        }
        long[] completions = new long[order.length];
        LargestSum overrun = new LargestSum(budget);
        long time = 0;
        for (int position = 0; position < order.length; position++) {
            time += nominal[order[position]];
            completions[position] = time + overrun.add(deviation[order[position]]);
        }
        return completions;
    }

    /** A wait absorbs earlier overruns, so it keeps the latest end for each number of them. */
    private long[] worstCompletionsWithWaits(int[] order) {
        long[] completions = new long[order.length];
        long[] end = new long[budget + 1];
        for (int position = 0; position < order.length; position++) {
            int job = order[position];
            for (int used = budget; used >= 0; used--) {
                long start = Math.max(end[used], release[job]);
                end[used] = nominal[job]
                        + (used == 0 ? start : Math.max(start, Math.max(end[used - 1], release[job]) + deviation[job]));
            }
            completions[position] = end[budget];
        }
        return completions;
    }

    /** Returns the static model's cost of the positions from one on. */
    public long staticCost(int[] order, int from) {
        long[] completions = worstCompletions(order);
        long total = 0;
        for (int position = from; position < order.length; position++) {
            total += cost(order[position], completions[position]);
        }
        return total;
    }
}
