package dev.ballast.combinatorial.project;

import dev.ballast.combinatorial.internal.project.search.Portfolio;
import dev.ballast.combinatorial.internal.project.search.ProjectSearch;
import dev.ballast.combinatorial.internal.project.search.Prover;
import dev.ballast.data.InputException;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;

/**
 * Plans a project without a back end: a genetic algorithm, and lower bounds. On a project of up to 64 tasks with scarce
 * resources it adds an exact dynamic program, so the result can be optimal. {@code ProjectSolver} in ballast-milp-models does
 * all this, and proves more.
 *
 * <p>With a time limit it uses all of it unless it has a proof. Without one it stops after a fixed effort.
 * {@link ProjectSchedule#of} puts a plan into your names and unit.
 */
public final class ProjectHeuristic implements Solver<ProjectInstance, ProjectPlan> {
    /** Makes the solver. It keeps no state, so one serves any number of solves. */
    public ProjectHeuristic() {}

    /**
     * Searches until there is a proof or a limit is hit. The result always has a plan and a bound.
     *
     * @throws InputException if the instance has deviations but no budget
     */
    @Override
    public Result<ProjectPlan> solve(ProjectInstance instance, Limits limits, ProgressListener listener) {
        ProjectSearch search = new ProjectSearch(instance, limits.start(), listener);
        search.start();
        Portfolio.run(search, Prover.NONE);
        return search.result(null, search.statistics());
    }
}
