package dev.ballast.combinatorial.internal.tardiness.evaluation;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.data.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the adversary can do with the first jobs of a sequence: for each number of overruns, some points (end, cost so
 * far). What follows costs a convex and rising function of the end, so only the points of the upper right hull are kept. Immutable.
 */
public final class Frontier {
    /**
     * Limits on what a unit of delay costs in the jobs that follow.
     *
     * @param least a weight that is sure to be late and delayed
     * @param most the weight that can be late
     */
    public record Slopes(long least, long most) {}

    /** The jobs that run long on the way to a point, as a list that points share. */
    private record Trail(int job, @Nullable Trail earlier) {}

    private final int fewest;
    /** Where the points for each number of overruns start, from the fewest; by rising end. */
    private final int[] first;

    private final long[] end;
    private final long[] cost;
    /** Empty unless scenarios are traced. */
    private final List<@Nullable Trail> trails;

    private Frontier(int fewest, int[] first, long[] end, long[] cost, List<@Nullable Trail> trails) {
        this.fewest = fewest;
        this.first = first;
        this.end = end;
        this.cost = cost;
        this.trails = trails;
    }

    /** Returns the frontier of no jobs. One that is traced can name its worst scenario. */
    public static Frontier empty(boolean traced) {
        return new Frontier(
                0,
                new int[] {0, 1},
                new long[1],
                new long[1],
                traced ? Collections.<@Nullable Trail>singletonList(null) : List.of());
    }

    /** Finds the worst scenario of a whole order. */
    public static ScenarioCost worstCase(TardinessArrays jobs, int[] order) {
        long[] nominal = jobs.completions(order, Scenario.NOMINAL);
        long[] latest = jobs.worstCompletions(order);
        Slopes[] behind = new Slopes[order.length];
        int[] uncertain = new int[order.length];
        behind[order.length - 1] = new Slopes(0, 0);
        for (int position = order.length - 1; position > 0; position--) {
            int job = order[position];
            long surely = behind[position].least() + (nominal[position] >= jobs.due[job] ? jobs.weight[job] : 0);
            long possibly = behind[position].most() + (latest[position] >= jobs.due[job] ? jobs.weight[job] : 0);
            behind[position - 1] = new Slopes(
                    jobs.release[job] > nominal[position - 1] ? 0 : surely,
                    jobs.release[job] > latest[position - 1] ? 0 : possibly);
            uncertain[position - 1] = uncertain[position] + (jobs.deviation[job] > 0 ? 1 : 0);
        }
        Frontier frontier = empty(true);
        for (int position = 0; position < order.length; position++) {
            frontier = frontier.then(
                    jobs, order[position], jobs.weight[order[position]], behind[position], uncertain[position]);
        }
        // With nothing behind, and all of the budget spent, one point is left.
        IntStream.Builder runningLong = IntStream.builder();
        for (Trail trail = frontier.trails.get(0); trail != null; trail = trail.earlier()) {
            runningLong.add(trail.job());
        }
        return new ScenarioCost(frontier.cost[0], Scenario.of(runningLong.build()));
    }

    /**
     * Appends a job under the jobs' model.
     *
     * @param uncertain how many of the jobs behind it can run long
     */
    public Frontier then(TardinessArrays jobs, int job, Slopes behind, int uncertain) {
        if (!jobs.isStatic) {
            return then(jobs, job, jobs.weight[job], behind, uncertain);
        }
        // All points cost the same, so the latest of each number is left, and the job is charged for the last of those.
        Frontier next = then(jobs, job, 0, new Slopes(1, 1), uncertain);
        Arrays.fill(next.cost, cost[0] + jobs.cost(job, next.latestEnd()));
        return next;
    }

    private Frontier then(TardinessArrays jobs, int job, long weight, Slopes behind, int uncertain) {
        boolean mayRunLong = jobs.deviation[job] > 0;
        int least = Math.max(fewest, jobs.budget - uncertain);
        int most = Math.min(jobs.budget, most() + (mayRunLong ? 1 : 0));
        int[] starts = new int[most - least + 2];
        UpperHulls hulls = new UpperHulls(2 * end.length, behind.least(), behind.most());
        for (int used = least; used <= most; used++) {
            int usual = from(used);
            int longer = mayRunLong ? from(used - 1) : from(used);
            while (usual < from(used + 1) || longer < from(used)) {
                long usualEnd = usual < from(used + 1)
                        ? Math.max(end[usual], jobs.release[job]) + jobs.nominal[job]
                        : Long.MAX_VALUE;
                long longerEnd = longer < from(used)
                        ? Math.max(end[longer], jobs.release[job]) + jobs.longest(job)
                        : Long.MAX_VALUE;
                long time = Math.min(usualEnd, longerEnd);
                int point = usualEnd <= longerEnd ? usual++ : longer++;
                hulls.add(
                        time,
                        cost[point] + weight * Math.max(0, time - jobs.due[job]),
                        usualEnd <= longerEnd ? point : ~point);
            }
            starts[used - least + 1] = hulls.close();
        }
        List<@Nullable Trail> traced = new ArrayList<>(trails.isEmpty() ? 0 : starts[starts.length - 1]);
        for (int point = 0; !trails.isEmpty() && point < starts[starts.length - 1]; point++) {
            int source = hulls.tag(point);
            traced.add(source >= 0 ? trails.get(source) : new Trail(job, trails.get(~source)));
        }
        return new Frontier(least, starts, hulls.times(), hulls.costs(), traced);
    }

    /** Returns the most overruns that it has points for. */
    public int most() {
        return fewest + first.length - 2;
    }

    /** Returns the first point with at least so many overruns, or the number of points if there is none. */
    public int from(int used) {
        return first[Math.max(0, Math.min(first.length - 1, used - fewest))];
    }

    public long end(int point) {
        return end[point];
    }

    public long cost(int point) {
        return cost[point];
    }

    private long latestEnd() {
        return end[end.length - 1];
    }

    public long bytes() {
        return 100 + 2L * Long.BYTES * end.length + (long) Integer.BYTES * first.length;
    }

    /** Returns whether the adversary gets no more from this than from another frontier of the same jobs, whatever follows. */
    public boolean isBelow(Frontier other, Slopes behind) {
        for (int used = most(); used >= fewest; used--) {
            int right = other.from(used);
            int last = other.from(used + 1) - 1;
            for (int point = from(used); point < from(used + 1); point++) {
                while (right < last && other.end[right] < end[point]) {
                    right++;
                }
                long later = other.end[right] - end[point];
                boolean outside = later <= 0 || right == other.from(used);
                boolean covered = outside
                        ? cost[point] <= other.cost[right] + later * (later > 0 ? behind.least() : behind.most())
                        : UpperHulls.isBelowChord(
                                other.end[right - 1],
                                other.cost[right - 1],
                                end[point],
                                cost[point],
                                other.end[right],
                                other.cost[right]);
                if (!covered) {
                    return false;
                }
            }
        }
        return true;
    }
}
