package dev.ballast.models.cyclic;

import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.internal.cyclic.Circuits;
import dev.ballast.combinatorial.internal.cyclic.SafeCycleTime;
import dev.ballast.data.InputException;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.models.internal.cyclic.CyclicMaster;
import dev.ballast.rcg.Adversary;
import dev.ballast.rcg.RowAndColumnGeneration;
import dev.ballast.rcg.Verdict;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Status;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Model;
import java.util.List;
import java.util.function.Consumer;

/**
 * The two-stage linear program (5)-(6) of Hamaz, Houssin and Cafieri (2018), <a
 * href="https://doi.org/10.1007/s13675-018-0100-3">Robust basic cyclic scheduling problem</a>, by row-and-column
 * generation from the nominal scenario. The adversary returns a circuit that the master's cycle time is too short for,
 * and with it a scenario. The answer is the exact ratio of the last circuit.
 */
public final class CyclicLp implements Solver<CyclicInstance, CyclicSolution> {
    private final Backend backend;

    /**
     * Makes the solver. The back end is loaded only by a solve.
     *
     * @throws BackendException if the back end has no continuous variables
     */
    public CyclicLp(Backend backend) {
        if (!backend.features().contains(Backend.Feature.CONTINUOUS_VARIABLES)) {
            throw new BackendException("The back end " + backend.name()
                    + " has no continuous variables, and this algorithm needs them; try highs or glop");
        }
        this.backend = backend;
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws InputException if the instance has deviations but no budget
     * @throws BackendException if the back end fails
     */
    @Override
    public Result<CyclicSolution> solve(CyclicInstance instance, Limits limits, ProgressListener listener) {
        try (CyclicMaster master = new CyclicMaster(instance, backend)) {
            return solve(instance, master, new Incumbent<>(Sense.MINIMIZE, limits.start(), listener));
        }
    }

    /**
     * Solves within the limits, and returns the program with the nominal scenario and the worst one, which is all that its optimum needs.
     *
     * @param outcome is told how the solve ended
     * @throws InputException if the instance has deviations but no budget
     * @throws BackendException if the back end fails
     */
    public Model finalMaster(CyclicInstance instance, Limits limits, Consumer<Result<CyclicSolution>> outcome) {
        Result<CyclicSolution> result = solve(instance, limits);
        outcome.accept(result);
        try (CyclicMaster master = new CyclicMaster(instance, backend)) {
            master.add(Circuit.NONE, Deadline.NEVER);
            result.solution().ifPresent(solution -> master.add(solution.circuit(), Deadline.NEVER));
            return master.model();
        }
    }

    private static Result<CyclicSolution> solve(
            CyclicInstance instance, CyclicMaster master, Incumbent<Circuit> incumbent) {
        // The linear program alone would accept a circuit of no height if it had no length either.
        Circuits.conflict(instance).ifPresent(incumbent::proveInfeasible);
        Adversary<Circuit, Circuit> adversary = (circuit, deadline) -> Circuits.slowerThan(instance, circuit, deadline)
                .<Verdict<Circuit>>map(found -> found.equals(circuit)
                        ? new Verdict.Worst<>(found, Circuits.cycleTime(instance, found))
                        : new Verdict.Breaks<>(found))
                .orElseGet(Verdict.Pass::new);
        Result<Circuit> result = new RowAndColumnGeneration<>(master, List.of(adversary))
                .withoutDiagnosis()
                .solve(List.of(Circuit.NONE), incumbent);
        if (result.status() == Status.UNKNOWN) {
            SafeCycleTime.find(instance, Long.MAX_VALUE, result.bound())
                    .ifPresent(safe -> incumbent.offer(safe, Circuits.cycleTime(instance, safe)));
            result = incumbent.result(result.stoppedBy().orElse(null), result.statistics());
        }
        return result.map(circuit ->
                circuit.height() > 0 ? CyclicSolution.of(instance, circuit) : new CyclicSolution(circuit, List.of()));
    }
}
