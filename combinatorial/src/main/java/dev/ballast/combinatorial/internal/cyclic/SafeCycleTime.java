package dev.ballast.combinatorial.internal.cyclic;

import dev.ballast.data.Scenario;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import dev.ballast.solver.internal.Stopped;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A cycle time that is certain to hold, for a solve that is cut short. It is given as a circuit of height 1 without arcs. */
public final class SafeCycleTime {
    // Only negative heights can make this more than a few passes over the arcs.
    private static final Duration GRACE = Duration.ofSeconds(2);

    private SafeCycleTime() {}

    public static Circuit of(long ticks) {
        return new Circuit(List.of(), List.of(), ticks, 1, Scenario.NOMINAL);
    }

    /** Returns whether a circuit is one of these. That of a graph without circuits is not. */
    public static boolean is(Circuit circuit) {
        return circuit.length() > 0 && circuit.equals(of(circuit.length()));
    }

    /**
     * Finds one, unless the graph has no schedule. It lies above the bound, since only a critical circuit may prove an optimum.
     *
     * @param known ticks that the search has shown to be enough, or the largest long
     */
    public static Optional<Circuit> find(CyclicInstance instance, long known, Optional<Rational> bound) {
        long above = bound.map(value -> value.dividedBy(Circuits.ratio(instance, 1, 1)))
                        .map(ticks ->
                                ticks.numerator().divide(ticks.denominator()).longValueExact())
                        .orElse(0L)
                + 1;
        try {
            return (known < Long.MAX_VALUE ? Optional.of(known) : withoutOverlap(instance))
                    .map(ticks -> of(Math.max(above, ticks)));
        } catch (Stopped | OutOfMemoryError cutShort) {
            return Optional.empty();
        }
    }

    /**
     * Arcs that are not level split a circuit into no more paths than its height. So no circuit needs more than the longest
     * path of level arcs and one other, with every task long.
     */
    private static Optional<Long> withoutOverlap(CyclicInstance instance) {
        Deadline grace = Deadline.NEVER.within(GRACE);
        ArcGraph graph = Circuits.graph(instance);
        if (Components.flatCircuit(graph, grace).isPresent()) {
            return Optional.empty();
        }
        boolean[] level = Components.levelArcs(
                graph, Components.depths(graph, grace).potentials().orElseThrow());
        IntToLongFunction longest = arc ->
                instance.length(graph.source[arc]) + (instance.budget() > 0 ? instance.deviation(graph.tail[arc]) : 0);
        long[] weight = new long[graph.arcs];
        Arrays.setAll(weight, arc -> level[arc] ? longest.applyAsLong(arc) : LongestPaths.ABSENT);
        long[] starts =
                new LongestPaths(graph, grace).solve(weight).potentials().orElseThrow();
        return Optional.of(IntStream.range(0, graph.arcs)
                .mapToLong(arc -> starts[graph.tail[arc]] + longest.applyAsLong(arc))
                .reduce(0, Math::max));
    }
}
