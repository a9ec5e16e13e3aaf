package dev.ballast.models.project;

import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.search.ProjectSearch;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.data.InputException;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.models.internal.Backends;
import dev.ballast.models.internal.project.FlowModel;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The compact model of Bold and Goerigk (2021), <a href="https://doi.org/10.1016/j.cor.2021.105232">A compact reformulation
 * of the two-stage robust resource-constrained project scheduling problem</a>, with resource flows: {@code milp} on the command
 * line. It is a baseline; {@link ProjectSolver} is far faster. A priority rule's plan gives the horizon, and a plan to fall back on.
 */
public final class ProjectMilp implements Solver<ProjectInstance, ProjectPlan> {
    private final Backend backend;

    /**
     * Makes the solver. The back end is loaded only by a solve.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public ProjectMilp(Backend backend) {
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
        Deadline clock = limits.start();
        ProjectSearch search = new ProjectSearch(instance, clock, listener);
        ProjectArrays project = search.project();
        TickIncumbent<Network> best = search.best();
        if (!fits(project)) {
            return result(search, StopReason.MEMORY, Statistics.NONE);
        }
        Model model = new Model("robust_project");
        FlowModel flows = new FlowModel(project, best.value(), model, clock);
        flows.addLayers(clock);
        if (clock.isReached()) {
            return result(search, null, Statistics.NONE);
        }
        try (MilpSolver solver = new MilpSolver(backend, model)) {
            MilpResult result = solver.solve(clock, Map.of());
            if (result.hasSolution()) {
                flows.plan(result).ifPresent(plan -> project.offer(plan, best));
            }
            flows.bound(result, backend).ifPresent(best::tighten);
            best.tolerateGap(solver.gapTolerance());
            return result(
                    search,
                    result.stoppedBy().filter(reason -> !result.isWithinGap()).orElse(StopReason.PRECISION),
                    result.nodes().isPresent()
                            ? Statistics.NONE.with("nodes", result.nodes().getAsLong())
                            : Statistics.NONE);
        }
    }

    /**
     * Returns the model, whose times are in ticks.
     *
     * @throws InputException if the instance has deviations but no budget, or the model does not fit in memory
     */
    public static Model model(ProjectInstance instance) {
        ProjectSearch search = new ProjectSearch(instance, Deadline.NEVER, ProgressListener.SILENT);
        if (!fits(search.project())) {
            throw new InputException("the model of " + instance.size() + " tasks does not fit in memory");
        }
        Model model = new Model("robust_project");
        new FlowModel(search.project(), search.best().value(), model, Deadline.NEVER).addLayers(Deadline.NEVER);
        return model;
    }

    /** A run that ends without a proof reports the critical path, if that beats the back end's bound. */
    private static Result<ProjectPlan> result(
            ProjectSearch search, @Nullable StopReason stoppedBy, Statistics statistics) {
        search.best()
                .tighten(search.project().worstCase(search.project().network).makespan());
        return search.result(stoppedBy, statistics);
    }

    private static boolean fits(ProjectArrays project) {
        return FlowModel.fits(project, 2 * project.budget + 1);
    }
}
