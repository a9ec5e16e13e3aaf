package dev.ballast.combinatorial.internal.cyclic;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * The fast exact method. For any threshold t, a circuit's worst length is at most Γt plus its length with each deviation
 * cut down by t. So once node potentials show that no circuit is too slow under the cut lengths, only circuits whose
 * reduced cost is below Γt can be too slow at their worst. Four tests, each dearer than the last, rule those out:
 *
 * <ol>
 *   <li>A circuit's height is at least 1, so Γt must also make up for how far the cut lengths stay below the cycle time.
 *   <li>A circuit that is too slow is ahead all the way round from one of its nodes, which few arcs allow.
 *   <li>It passes through a node that an arc of positive height enters, and returns there within Γt. Groups of such nodes
 *       are tried at once; a node that is cleared is deleted.
 *   <li>From each node that is left, a search with a layer for each unit of the budget.
 * </ol>
 */
public final class ThresholdSearch {
    private static final long FIRST_STEPS_AN_ARC = 4;
    private static final long MOST_STEPS = 1L << 50;

    /** Which threshold is best depends on the graph, so both are tried, and the one that clears nodes faster goes on. */
    private enum Rule {
        /** The least that has potentials, which keeps Γt small. It suits short circuits. */
        LOW,
        /** That of the circuits met, under which their bounds are exact. It suits long ones. */
        HIGH
    }

    private final RobustGraph robust;
    private final ArcGraph graph;
    private final LongestPaths paths;
    private final boolean stopAtFirst;
    private final Cycle given;
    // The arcs that may still lie on a circuit that is too slow.
    private final boolean[] on;

    ThresholdSearch(RobustGraph robust, boolean stopAtFirst) {
        this.robust = robust;
        this.graph = robust.graph;
        this.paths = new LongestPaths(graph, robust.deadline);
        this.stopAtFirst = stopAtFirst;
        this.given = robust.best();
        this.on = new boolean[graph.arcs];
        Arrays.fill(on, true);
    }

    /** Makes the graph's best circuit the slowest of all. All heights of circuits must be positive. */
    public static void solve(RobustGraph robust) {
        ThresholdSearch search = new ThresholdSearch(robust, false);
        // With every task long, the slowest circuit is the answer if the budget covers it.
        if (search.slowestUnder(0, search.cutLengths(0)).isSlowerThan(robust.best())
                && search.keepNearlyTightArcs(robust.threshold(robust.best().arcs()))) {
            search.prove(FIRST_STEPS_AN_ARC * robust.graph.arcs);
        }
    }

    /** Finds one circuit that is slower than the graph's best, if there is any. */
    public static void improve(RobustGraph robust) {
        new ThresholdSearch(robust, true).prove(FIRST_STEPS_AN_ARC * robust.graph.arcs);
    }

    private long[] cutLengths(long threshold) {
        long[] lengths = new long[graph.arcs];
        Arrays.setAll(lengths, arc -> on[arc] ? cutLength(arc, threshold) : LongestPaths.ABSENT);
        return lengths;
    }

    private long cutLength(int arc, long threshold) {
        return robust.length[arc] + Math.max(0, robust.deviation[arc] - threshold);
    }

    /** Returns the slowest circuit under the cut lengths, among the best one and those that are still in question. */
    private Cycle slowestUnder(long threshold, long[] lengths) {
        robust.countRound();
        Cycle best = robust.best();
        long known = Arrays.stream(best.arcs())
                .mapToLong(arc -> cutLength(arc, threshold))
                .sum();
        Cycle slowest = paths.slowest(
                lengths,
                best.arcs().length == 0 ? Cycle.NONE : new Cycle(best.arcs(), known, best.height()),
                robust::offer);
        robust.limitTo(slowest, threshold);
        return slowest;
    }

    /** Applies the first test, with reduced costs at the slowest ratio under the cut lengths. Returns whether any circuit is left. */
    private boolean keepNearlyTightArcs(long threshold) {
        long[] lengths = cutLengths(threshold);
        Cycle cut = slowestUnder(threshold, lengths);
        Cycle best = robust.best();
        if (cut.isSlowerThan(best)) {
            return true;
        }
        long[] potentials = paths.starts(lengths, cut).orElseThrow();
        long shortfall = best.length() * cut.height() / best.height() - cut.length();
        long radius = robust.budget * threshold * cut.height() - shortfall;
        for (int arc = 0; arc < graph.arcs; arc++) {
            on[arc] = on[arc]
                    && potentials[graph.head[arc]]
                                    - potentials[graph.tail[arc]]
                                    - lengths[arc] * cut.height()
                                    + cut.length() * graph.height[arc]
                            < radius;
        }
        return Components.keepCircuits(graph, on) > 0;
    }

    private boolean isDone() {
        return stopAtFirst && robust.best().isSlowerThan(given);
    }

    /** What is ruled out for one cycle time or threshold stays so, so each round goes on where the last left off. */
    void prove(long firstSteps) {
        ReducedGraph reduced = new ReducedGraph(robust, on);
        Map<Rule, Double> pace = new EnumMap<>(Map.of(Rule.LOW, Double.MAX_VALUE, Rule.HIGH, Double.MAX_VALUE));
        long steps = firstSteps;
        while (!isDone()) {
            robust.countRound();
            Rule rule = Collections.max(pace.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            Fit fit = fitPotentials(rule).orElse(null);
            if (fit == null || fit.threshold == 0) {
                return;
            }
            robust.limitTo(robust.best(), fit.threshold);
            ReducedGraph.Outcome outcome = reduced.findSlower(fit.potentials, fit.weight, fit.threshold, steps);
            if (outcome == ReducedGraph.Outcome.NONE_LEFT) {
                return;
            }
            if (outcome == ReducedGraph.Outcome.OUT_OF_STEPS) {
                pace.put(rule, reduced.pace());
                steps = Math.min(MOST_STEPS, 2 * steps);
                if (rule == Rule.HIGH && !keepNearlyTightArcs(fit.threshold)) {
                    return;
                }
            }
        }
    }

    /** A threshold, the arcs' weights under it, and potentials which show that none of their circuits is positive. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Fit(long threshold, long[] weight, long[] potentials) {}

    /** Raises the threshold from the best circuit's own until the potentials exist, unless the search is done by then. */
    private Optional<Fit> fitPotentials(Rule rule) {
        long[] weight = new long[graph.arcs];
        long threshold = firstThreshold(rule);
        while (!isDone()) {
            Cycle best = robust.best();
            for (int arc = 0; arc < weight.length; arc++) {
                weight[arc] = on[arc]
                        ? cutLength(arc, threshold) * best.height() - best.length() * graph.height[arc]
                        : LongestPaths.ABSENT;
            }
            LongestPaths.Outcome outcome = paths.solve(weight);
            if (outcome.potentials().isPresent()) {
                return Optional.of(
                        new Fit(threshold, weight, outcome.potentials().get()));
            }
            // A positive circuit that is not too slow has a higher threshold of its own, at which it is not positive.
            for (int[] circuit : outcome.positiveCircuits()) {
                robust.offer(circuit);
                threshold = Math.max(
                        threshold, rule == Rule.LOW ? robust.leastThreshold(circuit) : robust.threshold(circuit));
            }
            threshold = robust.best().isSlowerThan(best) ? firstThreshold(rule) : threshold;
        }
        return Optional.empty();
    }

    /** The best circuit's bound is exact from the largest deviation that the budget does not reach to the least that it does. */
    private long firstThreshold(Rule rule) {
        return robust.largestDeviation(robust.best().arcs(), robust.budget + (rule == Rule.LOW ? 1 : 0));
    }
}
