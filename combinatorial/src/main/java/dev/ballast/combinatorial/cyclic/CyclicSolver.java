package dev.ballast.combinatorial.cyclic;

import dev.ballast.combinatorial.internal.cyclic.ArcGraph;
import dev.ballast.combinatorial.internal.cyclic.BudgetedFloydWarshall;
import dev.ballast.combinatorial.internal.cyclic.Circuits;
import dev.ballast.combinatorial.internal.cyclic.Components;
import dev.ballast.combinatorial.internal.cyclic.RobustGraph;
import dev.ballast.combinatorial.internal.cyclic.RobustHoward;
import dev.ballast.combinatorial.internal.cyclic.SafeCycleTime;
import dev.ballast.combinatorial.internal.cyclic.ThresholdSearch;
import dev.ballast.data.InputException;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.internal.MemoryBudget;
import dev.ballast.solver.internal.Stopped;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the shortest cycle time that every scenario within the budget can keep, each with start times of its own. The
 * problem is that of Hamaz, Houssin and Cafieri (2018), <a href="https://doi.org/10.1007/s13675-018-0100-3">Robust basic
 * cyclic scheduling problem</a>. The answer is the largest, over circuits, of the nominal length plus the Γ largest
 * deviations, divided by the height. All four methods return it exactly, with a critical circuit.
 *
 * <p>An infeasible graph has the circuit at fault as the result's witness. A solve that is cut short has a bound, and a
 * cycle time that is certain to hold but may not be the shortest. The statistic {@code rounds} counts the searches for a slower circuit. It runs on one thread.
 * {@link CyclicSchedule#of} puts a solution or a witness into your names.
 */
public final class CyclicSolver implements Solver<CyclicInstance, CyclicSolution> {
    private enum Method {
        FAST,
        BISECTION,
        CANCELLING,
        HOWARD
    }

    private final Method method;

    /** The fast method, {@code auto}: a few nominal solves on most graphs, and O(nΓm log n) for each slower circuit at worst. */
    public CyclicSolver() {
        this(Method.FAST);
    }

    private CyclicSolver(Method method) {
        this.method = method;
    }

    /** The paper's BS, at O(n³Γ²) a step. It refuses an instance whose table would not fit in memory. */
    public static CyclicSolver binarySearch() {
        return new CyclicSolver(Method.BISECTION);
    }

    /** The paper's NCC, at O(n³Γ²) a circuit. It refuses an instance whose table would not fit in memory. */
    public static CyclicSolver circuitCancelling() {
        return new CyclicSolver(Method.CANCELLING);
    }

    /** The paper's R-HOW, which is not exact and may not end. Here it is made to end, and the fast method finishes it. */
    public static CyclicSolver howard() {
        return new CyclicSolver(Method.HOWARD);
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws InputException if the instance has deviations but no budget, or if the table of one of the paper's methods
     *     would not fit in memory
     */
    @Override
    public Result<CyclicSolution> solve(CyclicInstance instance, Limits limits, ProgressListener listener) {
        Deadline deadline = limits.start();
        requireRoom(instance);
        Incumbent<CyclicSolution> incumbent = new Incumbent<>(Sense.MINIMIZE, deadline, listener);
        ArcGraph graph = Circuits.graph(instance);
        RobustGraph robust = new RobustGraph(
                graph,
                instance::length,
                instance::deviation,
                instance.budget(),
                deadline,
                cycle -> incumbent.tighten(Circuits.ratio(instance, cycle.length(), cycle.height())));
        try {
            Optional<int[]> conflict = Components.flatCircuit(graph, deadline);
            if (conflict.isPresent()) {
                incumbent.proveInfeasible(
                        new CyclicSolution(Circuits.circuit(instance, graph, conflict.get()), List.of()));
            } else {
                incumbent.tighten(Rational.ZERO);
                robust.offerLoops();
                search(robust);
                Circuit critical =
                        Circuits.circuit(instance, graph, robust.best().arcs());
                incumbent.offer(CyclicSolution.of(instance, graph, critical), Circuits.cycleTime(instance, critical));
            }
        } catch (Stopped | OutOfMemoryError cutShort) {
            // The slowest circuit so far is still a bound.
            SafeCycleTime.find(instance, robust.safeCycleTime(), incumbent.bound())
                    .ifPresent(safe -> incumbent.offer(
                            CyclicSolution.of(instance, graph, safe), Circuits.cycleTime(instance, safe)));
        }
        return incumbent.result(
                deadline.reason().orElse(StopReason.MEMORY), Statistics.NONE.with("rounds", robust.rounds()));
    }

    private void search(RobustGraph robust) {
        switch (method) {
            case FAST -> ThresholdSearch.solve(robust);
            case BISECTION -> new BudgetedFloydWarshall(robust).bisect();
            case CANCELLING -> new BudgetedFloydWarshall(robust).cancelCircuits();
            case HOWARD -> {
                new RobustHoward(robust).iterate();
                ThresholdSearch.solve(robust);
            }
        }
    }

    private void requireRoom(CyclicInstance instance) {
        double bytes = switch (method) {
            case FAST -> 0;
            case BISECTION, CANCELLING -> BudgetedFloydWarshall.bytes(instance.size(), instance.budget());
            case HOWARD -> RobustHoward.bytes(instance.size(), instance.budget());
        };
        if (!MemoryBudget.hasRoomFor(bytes)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "this algorithm needs %,.0f MB of memory for %,d tasks and a budget of %,d, and may use %,d MB; use auto, which needs little",
                    bytes / (1 << 20),
                    instance.size(),
                    instance.budget(),
                    MemoryBudget.allowance() >> 20));
        }
    }
}
