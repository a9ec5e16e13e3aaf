package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.Arrays;

/**
 * Limits on what the adversary gets from a set of jobs, in whichever order of the graph they go. Let P(m, g) be its best
 * there, when late jobs of the weight m follow and g of the budget is already spent. Limits on the differences of P let one label entry
 * cover another.
 *
 * <p>Running a job long is worth its deviation times the late weight from it on, and the last unit of the budget buys the
 * (Γ - g)-th most valuable job. Counting as few or as many jobs late as can be, over all paths, brackets that worth.
 */
final class PrefixLimits {
    // By m, from the set's fewest, and then by g.
    private final long[][] worthAtLeast;
    private final long[][] worthAtMost;
    private final int mostLateWithin;

    /** Gives every set its limits, each from those of the sets that its arcs lead to. */
    static void deriveAll(PrefixGame game, SearchState state) {
        game.graph().forEachSmallestFirst(state, node -> node.setLimits(new PrefixLimits(node, state.jobs())));
    }

    private PrefixLimits(SetNode node, TardinessArrays jobs) {
        int rows = node.mostLate - node.fewestLate + 1;
        worthAtLeast = new long[rows][jobs.budget];
        worthAtMost = new long[rows][jobs.budget];
        for (int row = 0; row < rows && !node.set.isEmpty(); row++) {
            Arrays.fill(worthAtLeast[row], Long.MAX_VALUE);
        }
        int within = 0;
        for (int arc = 0; arc < node.rests.length; arc++) {
            SetNode rest = node.rests[arc];
            int job = node.lastJobs[arc];
            int surely = node.surelyLate(jobs, job);
            int possibly = node.possiblyLate(jobs, job);
            within = Math.max(within, rest.limits().mostLateWithin + possibly);
            for (int row = 0; row < rows; row++) {
                int late = node.fewestLate + row;
                long[] low = rest.limits().worthAtLeast[late + surely - rest.fewestLate];
                long[] high = rest.limits().worthAtMost[late + possibly - rest.fewestLate];
                for (int used = 0; used < jobs.budget; used++) {
                    worthAtLeast[row][used] =
                            Math.min(worthAtLeast[row][used], ranked(low, used, (late + surely) * jobs.deviation[job]));
                    worthAtMost[row][used] = Math.max(
                            worthAtMost[row][used], ranked(high, used, (late + possibly) * jobs.deviation[job]));
                }
            }
        }
        mostLateWithin = within;
    }

    /** Returns, by g, values that P(m, g) - P(m, g + 1) reaches. The row is m less the set's fewest. */
    long[] worthAtLeast(int row) {
        return worthAtLeast[row];
    }

    /** Returns, by g, values that P(m, g) - P(m, g + 1) cannot pass. */
    long[] worthAtMost(int row) {
        return worthAtMost[row];
    }

    /**
     * Returns, by g, values that P(m + 1, g) - P(m, g) reaches. The best scenario gains at least the sum of the worths, and
     * no unit of its overrun delays more jobs than may be late.
     */
    long[] overrunAtLeast(int row, int late) {
        long[] overrun = new long[worthAtLeast[row].length + 1];
        long sum = 0;
        for (int used = overrun.length - 2; used >= 0; used--) {
            sum += worthAtLeast[row][used];
            overrun[used] = sum / Math.max(1, late + mostLateWithin);
        }
        return overrun;
    }

    /** Returns, by g, values that P(m + 1, g) - P(m, g) cannot pass: the sums of the largest deviations. */
    static long[] overrunAtMost(SetNode node, TardinessArrays jobs) {
        long[] overrun = new long[jobs.budget + 1];
        int used = jobs.budget;
        for (int index = 0; index < jobs.size && used > 0; index++) {
            if (node.set.get(jobs.byDeviation[index])) {
                overrun[used - 1] = overrun[used] + jobs.deviation[jobs.byDeviation[index]];
                used--;
            }
        }
        Arrays.fill(overrun, 0, used, overrun[used]);
        return overrun;
    }

    /** Returns what stands at an index of an increasing list of the largest worths, once another worth has joined. */
    private static long ranked(long[] worths, int index, long another) {
        return Math.max(worths[index], index + 1 < worths.length ? Math.min(worths[index + 1], another) : another);
    }
}
