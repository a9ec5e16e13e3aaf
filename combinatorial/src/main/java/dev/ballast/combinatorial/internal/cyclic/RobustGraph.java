package dev.ballast.combinatorial.internal.cyclic;

import dev.ballast.solver.Deadline;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;

/** A graph with lengths, deviations and a budget, and the slowest circuit found in it so far. */
public final class RobustGraph {
    final ArcGraph graph;
    /** By arc. */
    final long[] length;
    /** By arc: the deviation of the task that it leaves. */
    final long[] deviation;

    final int budget;
    final Deadline deadline;
    private final Consumer<Cycle> listener;
    private Cycle best = Cycle.NONE;
    private long safe = Long.MAX_VALUE;
    private long rounds;

    /** The lengths are by the arcs' original numbers, and the deviations by node. The listener hears of each slower circuit. */
    public RobustGraph(
            ArcGraph graph,
            IntToLongFunction lengthOf,
            IntToLongFunction deviationOf,
            int budget,
            Deadline deadline,
            Consumer<Cycle> listener) {
        this.graph = graph;
        this.length = new long[graph.arcs];
        this.deviation = new long[graph.arcs];
        boolean deviates = false;
        for (int arc = 0; arc < graph.arcs; arc++) {
            length[arc] = lengthOf.applyAsLong(graph.source[arc]);
            deviation[arc] = budget == 0 ? 0 : deviationOf.applyAsLong(graph.tail[arc]);
            deviates |= deviation[arc] > 0;
        }
        this.budget = deviates ? budget : 0;
        this.deadline = deadline;
        this.listener = listener;
    }

    public Cycle best() {
        return best;
    }

    /** Returns a whole number of ticks that no circuit needs more than, or the largest long if none is known yet. */
    public long safeCycleTime() {
        return safe;
    }

    /** Records that no circuit that is slower than the best has a greater ratio than this one, once deviations are cut by a threshold. */
    void limitTo(Cycle ratio, long threshold) {
        safe = Math.min(safe, Math.max(best.roundedUp(), Math.max(0, ratio.roundedUp()) + budget * threshold));
    }

    /** Counts the searches for a slower circuit. */
    public long rounds() {
        return rounds;
    }

    void countRound() {
        rounds++;
    }

    /** Offers the slowest of the arcs that return to their own task. */
    public void offerLoops() {
        int slowest = -1;
        for (int arc = 0; arc < graph.arcs; arc++) {
            if (graph.tail[arc] == graph.head[arc]
                    && (slowest < 0
                            || (length[arc] + deviation[arc]) * graph.height[slowest]
                                    > (length[slowest] + deviation[slowest]) * graph.height[arc])) {
                slowest = arc;
            }
        }
        if (slowest >= 0) {
            offer(new int[] {slowest});
        }
    }

    /** Keeps a circuit if, at its worst, it is the slowest so far. Returns whether it was. */
    public boolean offer(int[] arcs) {
        Cycle nominal = Cycle.of(graph, arcs, length);
        long overrun = 0;
        long[] deviations = sortedDeviations(arcs);
        for (int index = Math.max(0, deviations.length - budget); index < deviations.length; index++) {
            overrun += deviations[index];
        }
        Cycle worst = new Cycle(arcs, nominal.length() + overrun, nominal.height());
        if (!worst.isSlowerThan(best)) {
            return false;
        }
        best = worst;
        listener.accept(worst);
        return true;
    }

    /** Offers the circuits of a closed walk. If the walk is too slow with at most the budget's overruns, so is one of them. */
    boolean offerWalk(int[] walk) {
        boolean improved = false;
        for (int[] circuit : graph.split(walk)) {
            improved |= offer(circuit);
        }
        return improved;
    }

    /** Returns the largest deviation on a circuit that the budget does not reach, or 0. */
    long threshold(int[] arcs) {
        return largestDeviation(arcs, budget + 1);
    }

    /** Returns a circuit's deviation of some rank, counted from 1, or 0 if there is none. */
    long largestDeviation(int[] arcs, int rank) {
        long[] deviations = sortedDeviations(arcs);
        return rank > 0 && rank <= deviations.length ? deviations[deviations.length - rank] : 0;
    }

    /** Returns the least threshold under which a circuit, once offered, is no slower than the best. Its own threshold is one such. */
    long leastThreshold(int[] arcs) {
        Cycle nominal = Cycle.of(graph, arcs, length);
        long room = best.length() * nominal.height() / best.height() - nominal.length();
        long[] deviations = sortedDeviations(arcs);
        long sum = 0;
        for (int count = 1; count <= deviations.length; count++) {
            sum += deviations[deviations.length - count];
            long next = count < deviations.length ? deviations[deviations.length - 1 - count] : 0;
            if (sum - count * next > room) {
                return (sum - room + count - 1) / count;
            }
        }
        return 0;
    }

    private long[] sortedDeviations(int[] arcs) {
        long[] deviations = new long[budget == 0 ? 0 : arcs.length];
        Arrays.setAll(deviations, index -> deviation[arcs[index]]);
        Arrays.sort(deviations);
        return deviations;
    }
}
