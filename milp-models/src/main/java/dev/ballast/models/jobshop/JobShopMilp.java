package dev.ballast.models.jobshop;

import dev.ballast.combinatorial.jobshop.ShopTimetable;
import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.models.internal.jobshop.JobShopMaster;
import dev.ballast.rcg.Adversary;
import dev.ballast.rcg.RowAndColumnGeneration;
import dev.ballast.rcg.Verdict;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Solver;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Model;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The worst-case cyclic job shop by row-and-column generation, on the classic formulation in 1 / cycle time. The
 * adversary is the robust cyclic solver. Without deviations it is the deterministic problem, under either objective.
 */
public final class JobShopMilp implements Solver<JobShopInstance, Shifts> {
    private final Backend backend;

    /**
     * Makes the solver. The back end is loaded only by a solve.
     *
     * @throws BackendException if the back end cannot mix integer and continuous variables
     */
    public JobShopMilp(Backend backend) {
        if (!backend.features()
                .containsAll(Set.of(Backend.Feature.CONTINUOUS_VARIABLES, Backend.Feature.INTEGER_VARIABLES))) {
            throw new BackendException("The back end " + backend.name()
                    + " cannot mix integer and continuous variables, as this algorithm does; try highs or scip");
        }
        this.backend = backend;
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws InputException if the mean of varying durations is wanted, which no linear model expresses; or if there are
     *     deviations but no budget
     * @throws BackendException if the back end fails
     */
    @Override
    public Result<Shifts> solve(JobShopInstance instance, Limits limits, ProgressListener listener) {
        return run(instance, limits.start(), listener, scenarios -> {});
    }

    /**
     * Solves within the limits, and returns the master with every scenario generated. Its objective is 1,000 times the
     * busiest machine's worst work, divided by the cycle time.
     *
     * @param outcome is told how the solve ended
     * @throws InputException if the mean of varying durations is wanted, which no linear model expresses; or if there are
     *     deviations but no budget
     * @throws BackendException if the back end fails
     */
    public Model finalMaster(JobShopInstance instance, Limits limits, Consumer<Result<Shifts>> outcome) {
        Set<Scenario> scenarios = new LinkedHashSet<>(List.of(Scenario.NOMINAL));
        outcome.accept(run(instance, limits.start(), ProgressListener.SILENT, scenarios::addAll));
        try (JobShopMaster master = new JobShopMaster(instance, backend)) {
            scenarios.forEach(scenario -> master.add(scenario, Deadline.NEVER));
            return master.model();
        }
    }

    private Result<Shifts> run(
            JobShopInstance instance,
            Deadline deadline,
            ProgressListener listener,
            Consumer<List<Scenario>> generated) {
        JobShopMaster.require(instance);
        Adversary<Shifts, Scenario> adversary = (shifts, clock) -> {
            ShopTimetable timetable = ShopTimetable.of(instance, shifts);
            return new Verdict.Worst<>(timetable.worstCase(), timetable.cycleTime());
        };
        Incumbent<Shifts> incumbent = new Incumbent<>(Sense.MINIMIZE, deadline, listener);
        Shifts first = ShopTimetable.dispatch(instance);
        incumbent.offer(first, ShopTimetable.of(instance, first).cycleTime());
        incumbent.tighten(Rational.of(instance.scale().time(JobShopMaster.load(instance))));
        try (JobShopMaster master = new JobShopMaster(instance, backend)) {
            Result<Shifts> result = new RowAndColumnGeneration<>(master, List.of(adversary))
                    .withoutDiagnosis()
                    .solve(List.of(Scenario.NOMINAL), incumbent);
            generated.accept(master.scenarios());
            return result;
        }
    }
}
