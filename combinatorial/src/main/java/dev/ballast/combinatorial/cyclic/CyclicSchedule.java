package dev.ballast.combinatorial.cyclic;

import dev.ballast.combinatorial.internal.cyclic.Circuits;
import dev.ballast.combinatorial.internal.cyclic.SafeCycleTime;
import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.internal.NameIndex;
import dev.ballast.solver.Rational;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A repeating schedule, in the names and the unit of time that the instance was given in. Occurrence k of a task starts k
 * cycle times after its first. Times are exact fractions, since a cycle time is a ratio. Immutable.
 */
public final class CyclicSchedule {
    private final CyclicInstance instance;
    private final CyclicSolution solution;
    private final Circuit circuit;

    private CyclicSchedule(CyclicInstance instance, CyclicSolution solution) {
        this.instance = instance;
        this.solution = solution;
        this.circuit = solution.circuit();
    }

    /**
     * Names a result's solution, or its witness of infeasibility. Give the instance that was solved: nothing is solved again.
     *
     * @throws IllegalArgumentException if the solution's tasks or its circuit's length show that it is for another instance
     *     or budget
     */
    public static CyclicSchedule of(CyclicInstance instance, CyclicSolution solution) {
        Circuit circuit = solution.circuit();
        int[] arcs = circuit.arcs().stream().mapToInt(Integer::intValue).toArray();
        if ((circuit.height() > 0 && solution.starts().size() != instance.size())
                || Arrays.stream(arcs).anyMatch(arc -> arc >= instance.arcCount())
                || !(SafeCycleTime.is(circuit) || Circuit.of(instance, arcs).equals(circuit))) {
            throw new IllegalArgumentException(
                    "The solution is for another instance or budget; give the one that was solved");
        }
        return new CyclicSchedule(instance, solution);
    }

    /** Returns false for a witness of infeasibility, which has only its {@link #circuit} and that one's {@link #height}. */
    public boolean isFeasible() {
        return circuit.height() > 0;
    }

    /**
     * Returns the cycle time, which every scenario within the budget can keep.
     *
     * @throws IllegalStateException if this is a witness of infeasibility
     */
    public Rational cycleTime() {
        if (!isFeasible()) {
            throw new IllegalStateException("There is no schedule: the tasks " + circuit() + " wait for each other");
        }
        return Circuits.cycleTime(instance, circuit);
    }

    /** Returns each task's earliest first start in the worst scenario, in the instance's order; none for a witness. */
    public Map<String, Rational> starts() {
        return named(solution.starts());
    }

    /**
     * Returns the earliest first starts that keep the cycle time when these tasks run long. There are some whenever the
     * tasks are within the budget; beyond it there may be none.
     *
     * @throws InputException if a name is no task's
     */
    public Optional<Map<String, Rational>> startsFor(Collection<String> runningLong) {
        NameIndex tasks = new NameIndex("task", instance.names());
        return solution.startsFor(instance, Scenario.of(runningLong.stream().mapToInt(tasks::of)))
                .map(this::named);
    }

    /** Returns the tasks of a critical circuit in order, or of the circuit that rules a schedule out. Empty if the graph has none, or the solve was cut short. */
    public List<String> circuit() {
        return circuit.tasks().stream().map(instance.names()::get).toList();
    }

    /** Returns the circuit's height: the number of cycles that it takes to come round. */
    public long height() {
        return circuit.height();
    }

    /** Returns the tasks that run long in the worst scenario, in the circuit's order. */
    public List<String> worstCase() {
        return circuit.tasks().stream()
                .filter(circuit.worstCase()::runsLong)
                .map(instance.names()::get)
                .toList();
    }

    @Override
    public String toString() {
        return SafeCycleTime.is(circuit)
                ? "cycle time " + cycleTime() + ", perhaps not the shortest"
                : (isFeasible() ? "cycle time " + cycleTime() + ", critical circuit " : "infeasible, circuit ")
                        + circuit() + " of height " + height();
    }

    private Map<String, Rational> named(List<Rational> starts) {
        Map<String, Rational> byName = new LinkedHashMap<>();
        starts.forEach(start -> byName.put(instance.names().get(byName.size()), start));
        return Collections.unmodifiableMap(byName);
    }
}
