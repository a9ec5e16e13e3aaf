package dev.ballast.testing;

import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.internal.Seeds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny cyclic instances, and their answers from a list of all circuits. */
public final class TinyCyclic {
    private TinyCyclic() {}

    /** Draws a general graph: negative heights, parallel arcs, several components, zero durations, tasks without loops. */
    public static CyclicInstance draw(long seed, int mostTasks) {
        Random random = Seeds.random(seed);
        int size = Math.max(1 + random.nextInt(mostTasks), 1 + random.nextInt(mostTasks));
        int longest = new int[] {2, 5, 20}[random.nextInt(3)];
        int widest = new int[] {1, 4, 4, 30}[random.nextInt(4)];
        boolean loops = random.nextInt(3) > 0;
        CyclicInstance.Builder graph = CyclicInstance.builder();
        for (int task = 0; task < size; task++) {
            BigDecimal nominal = BigDecimal.valueOf(random.nextInt(longest));
            BigDecimal deviation = BigDecimal.valueOf(random.nextInt(widest));
            if (loops) {
                graph.task("t" + task, nominal, deviation);
            } else {
                graph.node("t" + task, nominal, deviation);
            }
        }
        // Shifting occurrences makes heights negative without changing any circuit's.
        int[] shift = random.ints(size, 0, 1 + random.nextInt(3)).toArray();
        boolean careless = random.nextInt(6) == 0;
        for (int arcs = random.nextInt(3 * size + 1); arcs > 0; arcs--) {
            int from = random.nextInt(size);
            int to = random.nextInt(size);
            int height = careless ? random.nextInt(4) - 1 : (to > from ? 0 : 1) + random.nextInt(5) / 4;
            graph.arc(from, to, height + shift[to] - shift[from]);
        }
        return graph.build().withBudget(random.nextBoolean() ? 1 + random.nextInt(3) : random.nextInt(size + 2));
    }

    /** Makes an instance from each task's nominal time and deviation in turn, and each arc's ends and height in turn. */
    public static CyclicInstance of(int budget, long[] tasks, int... arcs) {
        CyclicInstance.Builder graph = CyclicInstance.builder();
        for (int at = 0; at < tasks.length; at += 2) {
            graph.task("t" + at / 2, tasks[at], tasks[at + 1]);
        }
        for (int at = 0; at < arcs.length; at += 3) {
            graph.arc(arcs[at], arcs[at + 1], arcs[at + 2]);
        }
        return graph.build().withBudget(budget);
    }

    /** Returns the cycle time in ticks, in lowest terms such as "13/2"; or "infeasible". */
    public static String answer(CyclicInstance instance) {
        long[] best = {0, 1};
        for (List<Integer> circuit : circuits(instance)) {
            long height = circuit.stream().mapToLong(instance::height).sum();
            if (height <= 0) {
                return "infeasible";
            }
            long length = circuit.stream().mapToLong(instance::length).sum()
                    - circuit.stream()
                            .mapToLong(arc -> -instance.deviation(instance.from(arc)))
                            .sorted()
                            .limit(instance.budget())
                            .sum();
            best = length * best[1] > best[0] * height ? new long[] {length, height} : best;
        }
        long divisor =
                BigInteger.valueOf(best[0]).gcd(BigInteger.valueOf(best[1])).longValue();
        return best[0] / divisor + (best[1] == divisor ? "" : "/" + best[1] / divisor);
    }

    /** Lists every circuit once, by its arcs. */
    public static List<List<Integer>> circuits(CyclicInstance instance) {
        List<List<Integer>> circuits = new ArrayList<>();
        IntStream.range(0, instance.size())
                .forEach(start -> extend(instance, start, start, 0, new ArrayDeque<>(), circuits));
        return circuits;
    }

    private static void extend(
            CyclicInstance instance,
            int start,
            int at,
            int visited,
            Deque<Integer> path,
            List<List<Integer>> circuits) {
        for (int arc = 0; arc < instance.arcCount(); arc++) {
            int next = instance.to(arc);
            if (instance.from(arc) == at && next >= start && (visited & (1 << next)) == 0) {
                path.addLast(arc);
                if (next == start) {
                    circuits.add(List.copyOf(path));
                } else {
                    extend(instance, start, next, visited | (1 << next), path, circuits);
                }
                path.removeLast();
            }
        }
    }
}
