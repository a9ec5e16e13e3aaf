package dev.ballast.jmh;

import dev.ballast.combinatorial.cyclic.CyclicSolver;
import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Limits;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Prints the cyclic figures of the manual. Each time is the median of several solves, after as many to warm up. */
public final class CyclicStudy {
    private CyclicStudy() {}

    public static void main(String[] arguments) {
        CyclicInstance dense = new CyclicGenerator(CyclicGenerator.Family.PAPER, 70, 50).generate(1);
        double cancelling = millis(5, () -> CyclicSolver.circuitCancelling().solve(dense, Limits.none()));
        double fast = millis(3000, () -> new CyclicSolver().solve(dense, Limits.none()));
        print("paper, 70 tasks, 50%%: ncc %.1f ms, auto %.3f ms, ratio %.0f", cancelling, fast, cancelling / fast);
        for (CyclicGenerator.Family family : EnumSet.complementOf(EnumSet.of(CyclicGenerator.Family.PAPER))) {
            for (int tasks : new int[] {10_000, 100_000}) {
                CyclicInstance graph = new CyclicGenerator(family, tasks, 0).generate(1);
                double[] times = IntStream.of(0, 5, 50)
                        .mapToDouble(budget ->
                                millis(3, () -> new CyclicSolver().solve(graph.withBudget(budget), Limits.none())))
                        .toArray();
                print(
                        "%s, %d tasks: nominal %.1f ms, budget 5 %.1f ms, budget 50 %.1f ms",
                        family, tasks, times[0], times[1], times[2]);
            }
        }
        CyclicInstance layered = layered(100_000).withBudget(8);
        print(
                "layered, 100000 tasks: budget 8 %.1f ms",
                millis(3, () -> new CyclicSolver().solve(layered, Limits.none())));
        againstJgrapht(10_000);
        againstJgrapht(100_000);
    }

    /** Tasks of equal length in four stages. Each precedes the next task and two random ones of the next stage, and a round has height 1. */
    private static CyclicInstance layered(int tasks) {
        Random random = new Random(1);
        CyclicInstance.Builder graph = CyclicInstance.builder();
        IntStream.range(0, tasks).forEach(task -> graph.task("t" + task, 100, random.nextInt(31)));
        for (int arc = 0; arc < 3 * tasks; arc++) {
            int task = arc / 3;
            graph.arc(
                    task,
                    arc % 3 == 0 ? (task + 1) % tasks : 4 * random.nextInt(tasks / 4) + (task + 1) % 4,
                    task % 4 == 3 ? 1 : 0);
        }
        return graph.build();
    }

    /** A ring with two more random arcs a node, all of height 1, with lengths from 1 to 10,000. */
    private static void againstJgrapht(int nodes) {
        Random random = new Random(1);
        CyclicInstance.Builder ours = CyclicInstance.builder();
        Graph<Integer, DefaultWeightedEdge> theirs = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        for (int node = 0; node < nodes; node++) {
            ours.node("n" + node, BigDecimal.ZERO, BigDecimal.ZERO);
            theirs.addVertex(node);
        }
        for (int arc = 0; arc < 3 * nodes; arc++) {
            int to = arc % 3 == 0 ? (arc / 3 + 1) % nodes : random.nextInt(nodes);
            int length = 1 + random.nextInt(10_000);
            ours.arc(arc / 3, to, 1, BigDecimal.valueOf(length));
            theirs.setEdgeWeight(theirs.addEdge(arc / 3, to), -length);
        }
        CyclicInstance graph = ours.build();
        double[] means = new double[2];
        double own = millis(
                3,
                () -> means[0] = new CyclicSolver()
                        .solve(graph, Limits.none())
                        .objective()
                        .orElseThrow()
                        .doubleValue());
        double other = millis(1, () -> means[1] = -new HowardMinimumMeanCycle<>(theirs).getCycleMean());
        print(
                "unit heights, %d nodes: auto %.1f ms (%.4f), JGraphT %.1f ms (%.4f), ratio %.1f",
                nodes, own, means[0], other, means[1], other / own);
    }

    private static double millis(int repeats, Runnable solve) {
        return IntStream.range(0, 2 * repeats)
                .mapToDouble(repeat -> {
                    long start = System.nanoTime();
                    solve.run();
                    return (double) (System.nanoTime() - start) / 1e6;
                })
                .boxed()
                .toList()
                .subList(repeats, 2 * repeats)
                .stream()
                .sorted()
                .toList()
                .get(repeats / 2);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
