package dev.ballast.combinatorial.internal.project;

import dev.ballast.data.internal.PrecedenceGraph;
import dev.ballast.data.project.Precedence;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Precedences without a cycle, as lists of neighbours. Nobody changes the arrays. */
public final class Network {
    public final int[][] predecessors;
    public final int[][] successors;
    /** The tasks, each after its predecessors. */
    public final int[] order;

    private Network(int[][] predecessors, int[][] successors, int[] order) {
        this.predecessors = predecessors;
        this.successors = successors;
        this.order = order;
    }

    public static Network of(int size, Collection<Precedence> precedences) {
        return unlessCyclic(size, precedences.stream())
                .orElseThrow(() -> new IllegalStateException("The precedences form a cycle"));
    }

    private static Optional<Network> unlessCyclic(int size, Stream<Precedence> precedences) {
        PrecedenceGraph graph = new PrecedenceGraph(size);
        precedences.distinct().forEach(arc -> graph.add(arc.before(), arc.after()));
        int[] order = graph.topologicalOrder();
        return order.length < size
                ? Optional.empty()
                : Optional.of(new Network(graph.predecessors(), graph.successors(), order));
    }

    public int size() {
        return order.length;
    }

    public Stream<Precedence> precedences() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(task -> Arrays.stream(successors[task]).mapToObj(next -> new Precedence(task, next)));
    }

    public Network with(Collection<Precedence> added) {
        return of(size(), Stream.concat(precedences(), added.stream()).toList());
    }

    public Optional<Network> withUnlessCyclic(Collection<Precedence> added) {
        return unlessCyclic(size(), Stream.concat(precedences(), added.stream()));
    }

    public Network reversed() {
        return new Network(
                successors,
                predecessors,
                IntStream.range(0, size())
                        .map(place -> order[size() - 1 - place])
                        .toArray());
    }
}
