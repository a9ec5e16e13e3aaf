package dev.ballast.models.project;

import dev.ballast.combinatorial.internal.project.search.Portfolio;
import dev.ballast.combinatorial.internal.project.search.ProjectSearch;
import dev.ballast.combinatorial.internal.project.search.Prover;
import dev.ballast.combinatorial.project.ProjectHeuristic;
import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.InputException;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.models.internal.Backends;
import dev.ballast.models.internal.project.LayeredProver;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.milp.BackendException;
import java.util.Optional;

/**
 * Ballast's best method for a robust project: {@code auto} on the command line. It does all that {@link ProjectHeuristic}
 * does. Beside that it solves an exact model on forbidden sets, if the back end {@code cpsat} is on the class path and can
 * be loaded. Give it two threads, so that both run at once.
 *
 * <p>{@link ProjectSchedule#of} puts a plan into your names and unit.
 */
public final class ProjectSolver implements Solver<ProjectInstance, ProjectPlan> {
    /** Makes the solver. It keeps no state, so one serves any number of solves. */
    public ProjectSolver() {}

    /**
     * Solves until there is a proof or a limit is hit. The result always has a plan and a bound. Beyond some 60 tasks, give
     * it a time limit.
     *
     * @throws InputException if the instance has deviations but no budget
     * @throws BackendException if {@code cpsat} loads but then fails
     */
    @Override
    public Result<ProjectPlan> solve(ProjectInstance instance, Limits limits, ProgressListener listener) {
        ProjectSearch search = new ProjectSearch(instance, limits.start(), listener);
        search.start();
        Optional<LayeredProver> prover = Backends.cpsat()
                .map(backend -> new LayeredProver(
                        search.project(), search.best(), search::suggest, backend, LayeredProver.MOST_LISTED));
        Portfolio.run(search, prover.isPresent() ? prover.get() : Prover.NONE);
        return search.result(
                null,
                search.statistics()
                        .with("rounds", prover.map(LayeredProver::rounds).orElse(0)));
    }
}
