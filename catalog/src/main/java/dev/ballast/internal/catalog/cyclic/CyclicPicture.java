package dev.ballast.internal.catalog.cyclic;

import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.internal.cyclic.Circuits;
import dev.ballast.combinatorial.internal.cyclic.SafeCycleTime;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Timeline;
import dev.ballast.internal.problem.CyclePicture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a cycle with a lane for each task, or the circuit that rules a schedule out. */
final class CyclicPicture {
    private CyclicPicture() {}

    static Exhibit of(CyclicInstance instance, CyclicSolution solution) {
        Circuit circuit = solution.circuit();
        // A DIMACS graph has lengths on its arcs: a task then lasts as long as its shortest, or its critical one.
        Map<Integer, Long> ticks = new HashMap<>();
        IntStream.range(0, instance.arcCount())
                .forEach(arc -> ticks.merge(instance.from(arc), instance.length(arc, circuit.worstCase()), Math::min));
        circuit.arcs().forEach(arc -> ticks.put(instance.from(arc), instance.length(arc, circuit.worstCase())));
        IntToDoubleFunction duration =
                task -> instance.scale().time(ticks.getOrDefault(task, 0L)).doubleValue();
        if (circuit.height() <= 0) {
            return deadlock(instance, circuit, duration);
        }
        List<Integer> order = Stream.concat(
                        circuit.tasks().stream(),
                        IntStream.range(0, instance.size()).boxed())
                .distinct()
                .toList();
        List<CyclePicture.Task> tasks = new ArrayList<>();
        for (int task :
                order.subList(0, Math.max(circuit.tasks().size(), Math.min(order.size(), Timeline.MOST_LANES)))) {
            tasks.add(new CyclePicture.Task(
                    tasks.size(),
                    circuit.worstCase().runsLong(task) ? "long" : "",
                    solution.starts().get(task).doubleValue(),
                    duration.applyAsDouble(task)));
        }
        return CyclePicture.of(
                order.stream().map(instance.names()::get).toList(),
                tasks,
                tasks.subList(0, circuit.tasks().size()),
                Circuits.cycleTime(instance, circuit),
                SafeCycleTime.is(circuit) ? "nominal" : "those of the worst case");
    }

    private static Exhibit deadlock(CyclicInstance instance, Circuit circuit, IntToDoubleFunction duration) {
        int size = circuit.tasks().size();
        Timeline timeline = new Timeline(
                "Time", circuit.tasks().stream().map(instance.names()::get).toList());
        Timeline.Kind kind =
                new Timeline.Kind("Circuit of height " + circuit.height(), Timeline.Ink.WARM, Timeline.Track.WHOLE);
        double start = 0;
        for (int lane = 0; lane < size; lane++) {
            double end = start + duration.applyAsDouble(circuit.tasks().get(lane));
            timeline.bar(kind, lane, start, end, "");
            timeline.link("Waits for", lane, end, (lane + 1) % size, lane + 1 < size ? end : 0);
            start = end;
        }
        return new Exhibit(
                "circuit", "No schedule exists", "The first of these tasks would have to wait for the last.", timeline);
    }
}
