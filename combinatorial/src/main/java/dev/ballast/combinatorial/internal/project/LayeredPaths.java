package dev.ballast.combinatorial.internal.project;

import dev.ballast.data.Scenario;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The longest paths of a network, in layers: layer g holds how late each task can end when g tasks run long. A task has
 * only as many layers as a path to it has tasks that can run long.
 */
public final class LayeredPaths {
    private final Network network;
    private final long[] nominal;
    private final int budget;
    private final long[][] end;

    public LayeredPaths(Network network, long[] nominal, long[] deviation, int budget) {
        this.network = network;
        this.nominal = nominal;
        this.budget = budget;
        this.end = new long[network.size()][];
        for (int task : network.order) {
            int layers = 1;
            for (int before : network.predecessors[task]) {
                layers = Math.max(layers, end[before].length);
            }
            long[] times = new long[Math.min(budget + 1, deviation[task] > 0 ? layers + 1 : layers)];
            Arrays.setAll(times, layer -> start(task, layer));
            Layers.run(times, nominal[task], deviation[task]);
            end[task] = times;
        }
    }

    public long start(int task, int layer) {
        long latest = 0;
        for (int before : network.predecessors[task]) {
            latest = Math.max(latest, end(before, layer));
        }
        return latest;
    }

    public long end(int task, int layer) {
        return end[task][Math.min(layer, end[task].length - 1)];
    }

    public long makespan() {
        return makespan(budget);
    }

    public long makespan(int layer) {
        return IntStream.range(0, end.length)
                .mapToLong(task -> end(task, layer))
                .max()
                .orElse(0);
    }

    /** A longest path of the worst case, from a task without predecessors to one without successors, and those on it that run long. */
    public record CriticalPath(List<Integer> tasks, Scenario scenario) {}

    public CriticalPath criticalPath() {
        Deque<Integer> path = new ArrayDeque<>();
        IntStream.Builder runningLong = IntStream.builder();
        int layer = budget;
        int[] candidates = IntStream.range(0, end.length)
                .filter(task -> network.successors[task].length == 0)
                .toArray();
        while (candidates.length > 0) {
            int task = latest(candidates, layer);
            path.addFirst(task);
            if (end(task, layer) > start(task, layer) + nominal[task]) {
                runningLong.add(task);
                layer--;
            }
            candidates = network.predecessors[task];
        }
        return new CriticalPath(List.copyOf(path), Scenario.of(runningLong.build()));
    }

    private int latest(int[] tasks, int layer) {
        return Arrays.stream(tasks)
                .reduce((best, task) -> end(task, layer) > end(best, layer) ? task : best)
                .orElseThrow();
    }
}
