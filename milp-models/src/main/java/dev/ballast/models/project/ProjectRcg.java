package dev.ballast.models.project;

import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.search.ProjectSearch;
import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.models.internal.Backends;
import dev.ballast.models.internal.project.FlowModel;
import dev.ballast.models.internal.project.ProjectMaster;
import dev.ballast.rcg.RowAndColumnGeneration;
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
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Model;
import java.util.List;
import java.util.function.Consumer;

/**
 * Row-and-column generation for a robust project: {@code rcg} on the command line. The master has resource flows, and start
 * times for the nominal scenario and each worst case so far. It is a baseline; {@link ProjectSolver} is far faster.
 */
public final class ProjectRcg implements Solver<ProjectInstance, ProjectPlan> {
    private final Backend backend;

    /**
     * Makes the solver. The back end is loaded only by a solve.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public ProjectRcg(Backend backend) {
        this.backend = Backends.withIntegers(backend, "highs or cpsat");
    }

    /**
     * Solves until there is a proof or a limit is hit. The result always has a plan.
     *
     * @throws InputException if the instance has deviations but no budget
     * @throws BackendException if the back end fails
     */
    @Override
    public Result<ProjectPlan> solve(ProjectInstance instance, Limits limits, ProgressListener listener) {
        Incumbent<ProjectPlan> incumbent = start(instance, limits, listener);
        if (incumbent.isProved() || !FlowModel.fits(ProjectArrays.of(instance), 1)) {
            return incumbent.result(StopReason.MEMORY, Statistics.NONE);
        }
        try (ProjectMaster master =
                new ProjectMaster(instance, incumbent.solution().orElseThrow(), backend, incumbent.deadline())) {
            return generate(master, incumbent);
        }
    }

    /**
     * Solves within the limits, and returns the master with the scenarios found by then. Its times are in ticks.
     *
     * @param outcome is told how the solve ended
     * @throws InputException if the instance has deviations but no budget, or the model does not fit in memory
     * @throws BackendException if the back end fails
     */
    public Model finalMaster(ProjectInstance instance, Limits limits, Consumer<Result<ProjectPlan>> outcome) {
        if (!FlowModel.fits(ProjectArrays.of(instance), 2)) {
            throw new InputException("the model of " + instance.size() + " tasks does not fit in memory");
        }
        Incumbent<ProjectPlan> incumbent = start(instance, limits, ProgressListener.SILENT);
        try (ProjectMaster master =
                new ProjectMaster(instance, incumbent.solution().orElseThrow(), backend, Deadline.NEVER)) {
            outcome.accept(generate(master, incumbent));
            // The loop never runs if the given precedences alone have a path as long as the first plan's.
            master.addCriticalScenario();
            return master.model();
        }
    }

    private static Incumbent<ProjectPlan> start(ProjectInstance instance, Limits limits, ProgressListener listener) {
        Incumbent<ProjectPlan> incumbent = new Incumbent<>(Sense.MINIMIZE, limits.start(), listener);
        ProjectSearch search = new ProjectSearch(instance, incumbent.deadline(), ProgressListener.SILENT);
        ProjectArrays project = search.project();
        ProjectPlan first = search.plan();
        incumbent.offer(first, Rational.of(instance.scale().time(search.best().value())));
        incumbent.tighten(Rational.of(
                instance.scale().time(project.worstCase(project.network).makespan())));
        return incumbent;
    }

    private static Result<ProjectPlan> generate(ProjectMaster master, Incumbent<ProjectPlan> incumbent) {
        return new RowAndColumnGeneration<>(master, List.of(master.adversary()))
                .withoutDiagnosis()
                .solve(List.of(Scenario.NOMINAL), incumbent);
    }
}
