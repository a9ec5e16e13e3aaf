package dev.ballast.combinatorial.cyclic;

import dev.ballast.combinatorial.internal.cyclic.ArcGraph;
import dev.ballast.combinatorial.internal.cyclic.Circuits;
import dev.ballast.combinatorial.internal.cyclic.Cycle;
import dev.ballast.combinatorial.internal.cyclic.LongestPaths;
import dev.ballast.data.Scenario;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A cycle time with its proof, by task number; the circuit's length is in ticks. {@link CyclicSchedule} gives the same in
 * your names and unit.
 *
 * @param circuit a critical circuit, with the worst scenario; as a witness of infeasibility, a circuit of height zero or
 *     less. After a solve that was cut short it has no arcs and the nominal scenario, and its length is a cycle time that is certain to hold
 * @param starts the earliest start of each task's first occurrence in that scenario, in the user's unit; empty in a
 *     witness
 */
public record CyclicSolution(Circuit circuit, List<Rational> starts) {
    /**
     * Completes a critical circuit with its start times.
     *
     * @throws IllegalArgumentException if another circuit is slower in that circuit's worst scenario
     */
    public static CyclicSolution of(CyclicInstance instance, Circuit critical) {
        return of(instance, Circuits.graph(instance), critical);
    }

    static CyclicSolution of(CyclicInstance instance, ArcGraph graph, Circuit critical) {
        return new CyclicSolution(
                critical,
                starts(instance, graph, critical, critical.worstCase())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "The circuit through " + critical.tasks() + " is not critical")));
    }

    /**
     * Returns the earliest start times, in your unit, that keep this cycle time in another scenario. There are some for
     * every scenario within the budget; beyond it there may be none, and a witness never has any.
     *
     * @throws IndexOutOfBoundsException if the scenario names a task that the instance lacks
     */
    public Optional<List<Rational>> startsFor(CyclicInstance instance, Scenario scenario) {
        return circuit.height() > 0 ? starts(instance, Circuits.graph(instance), circuit, scenario) : Optional.empty();
    }

    private static Optional<List<Rational>> starts(
            CyclicInstance instance, ArcGraph graph, Circuit circuit, Scenario scenario) {
        long[] overrun = new long[instance.size()];
        scenario.tasks().forEach(task -> overrun[task] = instance.deviation(task));
        long[] lengths = new long[graph.arcs];
        Arrays.setAll(lengths, arc -> instance.length(graph.source[arc]) + overrun[graph.tail[arc]]);
        Cycle critical = new Cycle(new int[0], circuit.length(), circuit.height());
        // A view, since making a hundred thousand fractions takes longer than finding them.
        return new LongestPaths(graph, Deadline.NEVER)
                .starts(lengths, critical)
                .map(starts -> new AbstractList<Rational>() {
                    @Override
                    public Rational get(int task) {
                        return Circuits.ratio(instance, starts[task], circuit.height());
                    }

                    @Override
                    public int size() {
                        return starts.length;
                    }
                });
    }
}
