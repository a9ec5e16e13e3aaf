package dev.ballast.combinatorial.internal.project;

import java.util.Arrays;
import java.util.stream.IntStream;
import dev.ballast.data.internal.PrecedenceGraph;
import java.util.stream.Stream;
import dev.ballast.data.project.Precedence;
import java.util.Collection;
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
        PrecedenceGraph graph = new PrecedenceGraph(size);
        precedences.forEach(arc -> graph.add(arc.before(), arc.after()));
        int[] order = graph.topologicalOrder();
        if (order.length < size) {
            throw new IllegalStateException("The tasks " + graph.cycle() + " form a cycle");
        }
        return new Network(graph.predecessors(), graph.successors(), order);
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
        return of(size(), Stream.concat(precedences(), added.stream()).distinct().toList());
    }

    public Network reversed() {
        return new Network(successors, predecessors, IntStream.range(0, size()).map(place -> order[size() - 1 - place]).toArray());
    }
}
