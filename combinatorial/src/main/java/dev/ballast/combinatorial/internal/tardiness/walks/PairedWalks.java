package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Walks without waits in which no two neighbours would be better swapped, or as good and then in the order of their numbers
 * (Tanaka, Fujikuma and Araki, Journal of Scheduling 12, 2009). Every set has an optimal order of that kind.
 */
final class PairedWalks implements Walks {

    private final Slots slots;
    /** By slot, where the slots that may come just before it start among the arcs. */
    private final int[] firstArc;

    private final int[] arcs;
    private final double[] value;

    private PairedWalks(Slots slots, int[] firstArc, int[] arcs) {
        this.slots = slots;
        this.firstArc = firstArc;
        this.arcs = arcs;
        this.value = new double[slots.job.length];
    }

    static PairedWalks of(Slots slots, Precedences precedences, Deadline deadline) {
        TimeGrid grid = slots.grid;

        int[] firstArc = new int[slots.job.length + 1];
        IntStream.Builder arcs = IntStream.builder();
        for (int end = 1; end <= grid.horizon; end++) {
            Stopped.check(deadline);
            for (int slot = slots.first[end]; slot < slots.first[end + 1]; slot++) {
                int job = slots.job[slot];
                int start = end - grid.length[job];
                firstArc[slot + 1] = firstArc[slot];
                for (int earlier = slots.first[start]; earlier < slots.first[start + 1]; earlier++) {
                    int other = slots.job[earlier];
                    double gain = slots.cost[earlier]
                            + slots.cost[slot]
                            - grid.cost(job, end - grid.length[other])
                            - grid.cost(other, end);
                    if (precedences.areRelated(other, job)
                            ? precedences.precedes(other, job)
                            : gain < 0 || (gain == 0 && other < job)) {
                        arcs.add(earlier);
                        firstArc[slot + 1]++;
                    }
                }
            }
        }
        return new PairedWalks(slots, firstArc, arcs.build().toArray());
    }

    int arcs() {
        return arcs.length;
    }

    @Override
    public double shortest(double[] multipliers, int[] visits) {
        TimeGrid grid = slots.grid;
        for (int end = 1; end <= grid.horizon; end++) {
            for (int slot = slots.first[end]; slot < slots.first[end + 1]; slot++) {
                int job = slots.job[slot];
                value[slot] = (end == grid.length[job] ? 0 : before(slot)) + slots.cost[slot] - multipliers[job];
            }
        }
        Arrays.fill(visits, 0);
        int last = -1;
        for (int slot = slots.first[grid.horizon]; slot < value.length; slot++) {
            last = cheaper(last, slot);
        }
        for (int slot = last; slot >= 0 && Double.isFinite(value[slot]); ) {
            visits[slots.job[slot]]++;
            int earlier = -1;
            for (int arc = firstArc[slot]; arc < firstArc[slot + 1]; arc++) {
                earlier = cheaper(earlier, arcs[arc]);
            }
            slot = earlier;
        }
        return last >= 0 ? value[last] : grid.horizon == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Fills in, for each end, the best walk that leaves a job out and the best that runs it exactly once. */
    void tabulate(int counted, double[] multipliers, ForcedWalks forced) {
        TimeGrid grid = slots.grid;
        double[] lacking = new double[value.length];
        double[] having = new double[value.length];
        forced.once[0][counted] = Double.POSITIVE_INFINITY;
        for (int end = 1; end <= grid.horizon; end++) {
            double leastLacking = Double.POSITIVE_INFINITY;
            double leastHaving = Double.POSITIVE_INFINITY;
            for (int slot = slots.first[end]; slot < slots.first[end + 1]; slot++) {
                int job = slots.job[slot];
                double own = slots.cost[slot] - multipliers[job];
                double lackingBefore = end == grid.length[job] ? 0 : Double.POSITIVE_INFINITY;
                double havingBefore = Double.POSITIVE_INFINITY;
                for (int arc = firstArc[slot]; arc < firstArc[slot + 1]; arc++) {
                    int earlier = arcs[arc];
                    lackingBefore = lacking[earlier] < lackingBefore ? lacking[earlier] : lackingBefore;
                    havingBefore = having[earlier] < havingBefore ? having[earlier] : havingBefore;
                }
                lacking[slot] = job == counted ? Double.POSITIVE_INFINITY : own + lackingBefore;
                having[slot] = own + (job == counted ? lackingBefore : havingBefore);
                leastLacking = Math.min(leastLacking, lacking[slot]);
                leastHaving = Math.min(leastHaving, having[slot]);
            }
            forced.without[end][counted] = leastLacking;
            forced.once[end][counted] = leastHaving;
        }
    }

    /** The first slot may be -1, for none. */
    private int cheaper(int one, int other) {
        return one < 0 || value[other] < value[one] ? other : one;
    }

    private double before(int slot) {
        double least = Double.POSITIVE_INFINITY;
        for (int arc = firstArc[slot]; arc < firstArc[slot + 1]; arc++) {
            double candidate = value[arcs[arc]];
            least = candidate < least ? candidate : least;
        }
        return least;
    }
}
