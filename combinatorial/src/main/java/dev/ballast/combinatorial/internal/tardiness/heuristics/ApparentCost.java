package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The apparent tardiness cost rule of Vepsalainen and Morton (Management Science 33(8), 1987), in O(n²): next is the released
 * job with the most weight for its length, discounted by its slack.
 */
public final class ApparentCost {
    private ApparentCost() {}

    /** Orders all the jobs for the durations that these shares give. The look-ahead is the slack, in mean durations, that divides a priority by e. */
    public static int[] order(TardinessArrays jobs, int[] shares, double lookAhead) {
        double[] duration = IntStream.range(0, jobs.size)
                .mapToDouble(job -> (double) jobs.nominal[job]
                        + (double) shares[job] * (double) jobs.deviation[job] / FractionalScenario.UNIT)
                .toArray();
        double scale = lookAhead * Arrays.stream(duration).average().orElse(0) + 1e-9;
        double[] logRatio = IntStream.range(0, jobs.size)
                .mapToDouble(job -> Math.log((double) jobs.weight[job] / (duration[job] + 1e-9)))
                .toArray();
        int[] order = IntStream.range(0, jobs.size).toArray();
        double time = 0;
        for (int position = 0; position < order.length; position++) {
            time = Math.max(time, (double) Arrays.stream(order, position, order.length)
                    .mapToLong(job -> jobs.release[job])
                    .min()
                    .orElseThrow());
            int chosen = -1;
            double most = 0;
            for (int place = position; place < order.length; place++) {
                int job = order[place];
                double priority = logRatio[job] - Math.max(0, (double) jobs.due[job] - duration[job] - time) / scale;
                if ((double) jobs.release[job] <= time && (chosen < 0 || priority > most)) {
                    chosen = place;
                    most = priority;
                }
            }
            int job = order[chosen];
            order[chosen] = order[position];
            order[position] = job;
            time += duration[job];
        }
        return order;
    }
}
