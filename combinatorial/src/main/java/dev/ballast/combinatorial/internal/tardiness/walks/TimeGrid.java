package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A fractional scenario on a grid of time, coarse enough for a table of all jobs and ends. Times are rounded down, so a
 * bound on the grid holds for the scenario. A job that is shorter than a step has no length here, and walks leave it out.
 */
public final class TimeGrid {
    private static final long MOST_CELLS = 1_500_000;
    private static final long MOST_STEPS = 40_000;

    public final TardinessArrays jobs;
    public final FractionalScenario scenario;
    /** The ticks in one step. */
    public final long step;
    /** Each job's duration, in steps. */
    final int[] length;
    /** No sequence ends later under the scenario. */
    final int horizon;

    /** The shares are moved a little, so that rounding loses little. */
    public TimeGrid(TardinessArrays jobs, int[] shares) {
        long latestRelease = Arrays.stream(jobs.release).max().orElse(0);
        this.jobs = jobs;
        this.step =
                1 + (latestRelease + jobs.worstMakespan(job -> true)) / Math.min(MOST_STEPS, MOST_CELLS / jobs.size);
        this.scenario = new FractionalScenario(jobs, onTheGrid(shares), 0);
        this.length = Arrays.stream(scenario.durations())
                .mapToInt(duration -> (int) (duration / FractionalScenario.UNIT / step))
                .toArray();
        // A further margin lets a walk start as late as the adversary can make it.
        this.horizon = jobs.hasReleases
                ? (int) ((latestRelease + jobs.worstMakespan(job -> true)) / step)
                : Arrays.stream(length).sum();
    }

    /** Returns what a job costs if it ends at some step. */
    double cost(int job, int end) {
        return (double) jobs.cost(job, end * step);
    }

    /** Returns the cost of an order on the grid. */
    public double cost(int[] order) {
        double total = 0;
        int end = 0;
        for (int job : order) {
            end = Math.max(end, (int) (jobs.release[job] / step)) + length[job];
            total += cost(job, end);
        }
        return total;
    }

    /** Takes each share down to a whole step, and hands out what that frees, first to those that were nearest to the next. */
    private int[] onTheGrid(int[] wanted) {
        int[] shares = new int[jobs.size];
        int[] next = new int[jobs.size];
        for (int job = 0; job < jobs.size; job++) {
            long steps = (FractionalScenario.UNIT * jobs.nominal[job] + wanted[job] * jobs.deviation[job])
                    / FractionalScenario.UNIT
                    / step;
            shares[job] = shareFor(job, steps);
            next[job] = shareFor(job, steps + 1);
        }
        long left = (long) FractionalScenario.UNIT * jobs.budget
                - Arrays.stream(shares).sum();
        for (int job : Indices.sorted(
                jobs.size,
                Comparator.comparingDouble(job -> (next[job] - wanted[job]) / (1e-9 + next[job] - shares[job])))) {
            if (next[job] <= FractionalScenario.UNIT && wanted[job] > shares[job] && next[job] - shares[job] <= left) {
                left -= next[job] - shares[job];
                shares[job] = next[job];
            }
        }
        return shares;
    }

    /** Returns the least share that makes a job so many steps long; more than the whole if there is none. */
    private int shareFor(int job, long steps) {
        long overrun = steps * step - jobs.nominal[job];
        if (overrun <= 0 || overrun > jobs.deviation[job]) {
            return overrun <= 0 ? 0 : FractionalScenario.UNIT + 1;
        }
        return (int) -Math.floorDiv(-FractionalScenario.UNIT * overrun, jobs.deviation[job]);
    }
}
