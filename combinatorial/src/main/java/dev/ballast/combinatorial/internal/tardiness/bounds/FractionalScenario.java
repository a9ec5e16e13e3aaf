package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A scenario in which each job takes some share of its deviation, with a memo of what {@link LawlerDecomposition} has solved
 * under it. Tardiness is convex in the durations, so a scenario whose shares sum to at most the budget is no worse for
 * any sequence than that sequence's worst case. Its optimum is therefore a lower bound.
 *
 * <p>Shares and times are in 256ths, which keeps everything in whole numbers.
 */
public final class FractionalScenario {
    public static final int UNIT = 256;

    final int[] share;
    final long[] duration;
    final long[] due;
    final int[] shortestFirst;
    /** Each job's place in that order. */
    final int[] rank;

    final SubproblemMemo memo;

    public FractionalScenario(TardinessArrays jobs, int[] share, long memoBytes) {
        this.share = share;
        long[] times = new long[jobs.size];
        Arrays.setAll(times, job -> UNIT * jobs.nominal[job] + share[job] * jobs.deviation[job]);
        this.duration = times;
        this.due = Arrays.stream(jobs.due).map(date -> UNIT * date).toArray();
        this.shortestFirst = Indices.sorted(jobs.size, Comparator.comparingLong(job -> times[job]));
        this.rank = new int[jobs.size];
        for (int place = 0; place < jobs.size; place++) {
            rank[shortestFirst[place]] = place;
        }
        this.memo = new SubproblemMemo(memoBytes);
    }

    /** Returns the jobs' durations, in 256ths. Nobody writes to them. */
    public long[] durations() {
        return duration;
    }

    public long makespan(BitSet set) {
        long total = 0;
        for (int job = set.nextSetBit(0); job >= 0; job = set.nextSetBit(job + 1)) {
            total += duration[job];
        }
        return total;
    }

    public int share(int job) {
        return share[job];
    }

    /** Returns the shares that spread the budget evenly over the jobs. */
    public static int[] evenShares(TardinessArrays jobs) {
        int[] shares = new int[jobs.size];
        Arrays.fill(shares, UNIT * jobs.budget / jobs.size);
        return shares;
    }

    public static int[] wholeShares(TardinessArrays jobs) {
        int[] shares = new int[jobs.size];
        Arrays.fill(shares, UNIT);
        return shares;
    }

    /** Returns the durations under some shares, in ticks. */
    static double[] durations(TardinessArrays jobs, int[] shares) {
        return IntStream.range(0, jobs.size)
                .mapToDouble(job -> (double) jobs.nominal[job] + (double) shares[job] * jobs.deviation[job] / UNIT)
                .toArray();
    }

    /** Rounds shares from 0 to 1 down. */
    static int[] shares(double[] fractions) {
        return Arrays.stream(fractions)
                .mapToInt(fraction -> (int) (fraction * UNIT))
                .toArray();
    }

    /** Converts a bound in 256ths to ticks. */
    public static long ticks(long bound) {
        return -Math.floorDiv(-bound, UNIT);
    }
}
