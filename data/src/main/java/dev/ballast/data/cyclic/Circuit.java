package dev.ballast.data.cyclic;

import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.TimeScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Arcs that lead back to their start, with the worst that the budget can do to them. No schedule repeats faster than
 * the length divided by the height, and none exists if the height is zero or less.
 *
 * <p>It holds indices and ticks. {@code CyclicSchedule.of(instance, circuit)}, in ballast-combinatorial, gives a
 * solution in the user's names and unit.
 *
 * @param arcs the arcs' indices, in order; empty only where a graph has no circuit, or a solve was cut short
 * @param tasks the index of the task that each arc leaves
 * @param length the total length in the worst case, in ticks. The instance's {@code scale()} converts with
 *     {@link TimeScale#time}.
 * @param height the total height, a number of occurrences
 * @param worstCase the tasks that then run long
 */
public record Circuit(List<Integer> arcs, List<Integer> tasks, long length, long height, Scenario worstCase) {
    /** What a graph without circuits has: it limits nothing, and its ratio is zero. */
    public static final Circuit NONE = new Circuit(List.of(), List.of(), 0, 1, Scenario.NOMINAL);

    /** Copies the lists, and checks nothing; {@link #of} measures a circuit of an instance. */
    public Circuit {
        arcs = List.copyOf(arcs);
        tasks = List.copyOf(tasks);
    }

    /**
     * Measures a circuit, and turns it to start at its lowest-numbered task. In its worst case the budget goes to the
     * tasks with the largest deviations.
     *
     * @param arcs the arcs' indices, in order; none gives {@link #NONE}
     * @throws IllegalArgumentException if the arcs do not lead back to their start, or pass a task twice
     * @throws InputException if the instance has deviations and no budget
     * @throws IndexOutOfBoundsException if the instance has no such arc
     */
    public static Circuit of(CyclicInstance instance, int... arcs) {
        if (arcs.length == 0) {
            return NONE;
        }
        List<Integer> turned = new ArrayList<>(Arrays.stream(arcs).boxed().toList());
        Collections.rotate(turned, -turned.indexOf(Collections.min(turned, Comparator.comparingInt(instance::from))));
        List<Integer> tasks = turned.stream().map(instance::from).toList();
        if (new HashSet<>(tasks).size() < arcs.length
                || IntStream.range(0, arcs.length)
                        .anyMatch(
                                index -> instance.to(arcs[index]) != instance.from(arcs[(index + 1) % arcs.length]))) {
            throw new IllegalArgumentException("The arcs " + turned + " do not form a circuit");
        }
        Scenario worst = Scenario.of(tasks.stream()
                .filter(task -> instance.deviation(task) > 0)
                .sorted(Comparator.comparingLong(task -> -instance.deviation(task)))
                .limit(instance.budget())
                .mapToInt(Integer::intValue));
        return new Circuit(
                turned,
                tasks,
                Arrays.stream(arcs)
                        .mapToLong(arc -> instance.length(arc, worst))
                        .sum(),
                Arrays.stream(arcs).mapToLong(instance::height).sum(),
                worst);
    }
}
