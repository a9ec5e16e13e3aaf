package dev.ballast.models.internal.project;

import dev.ballast.combinatorial.internal.project.LayeredPaths;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.Thinning;
import dev.ballast.data.Scenario;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.rcg.Adversary;
import dev.ballast.rcg.ModelMaster;
import dev.ballast.rcg.Proposal;
import dev.ballast.rcg.Verdict;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.MilpSolver;
import java.util.Map;
import java.util.Optional;

/** The {@link FlowModel} with start times for some scenarios. It counts in ticks, and reports its bound in the user's unit. */
public final class ProjectMaster extends ModelMaster<ProjectPlan, Scenario> {
    private final ProjectInstance instance;
    private final ProjectArrays project;
    private final Backend backend;
    private final ProjectPlan known;
    private final FlowModel flows;
    private int scenarios;

    /** The known plan gives the horizon. */
    public ProjectMaster(ProjectInstance instance, ProjectPlan known, Backend backend, Deadline clock) {
        super("robust_project", backend, 0);
        this.instance = instance;
        this.project = ProjectArrays.of(instance);
        this.backend = backend;
        this.known = known;
        this.flows = new FlowModel(
                project,
                project.worstCase(project.network.with(known.precedences())).makespan(),
                model(),
                clock);
    }

    /** Returns the exact adversary: a longest path through the layers. */
    public Adversary<ProjectPlan, Scenario> adversary() {
        return (plan, deadline) -> {
            LayeredPaths paths = project.worstCase(project.network.with(plan.precedences()));
            return new Verdict.Worst<>(
                    paths.criticalPath().scenario(),
                    Rational.of(instance.scale().time(paths.makespan())));
        };
    }

    /** Adds the worst case of the given precedences alone. */
    public void addCriticalScenario() {
        add(project.worstCase(project.network).criticalPath().scenario(), Deadline.NEVER);
    }

    @Override
    public void add(Scenario scenario, Deadline deadline) {
        if (FlowModel.fits(project, ++scenarios)) {
            flows.addScenario(scenarios, scenario);
        }
    }

    @Override
    protected Proposal<ProjectPlan> solveWith(MilpSolver solver, Deadline deadline) {
        if (!FlowModel.fits(project, scenarios)) {
            return Proposal.stopped(StopReason.MEMORY);
        }
        MilpResult result = solver.solve(deadline, Map.of());
        Proposal<ProjectPlan> found = Proposal.of(result, this::decision, this::rounded);
        Optional<Rational> bound = flows.bound(result, backend).stream()
                .mapToObj(instance.scale()::time)
                .map(Rational::of)
                .findFirst();
        return new Proposal<>(found.decision(), bound, found.stoppedBy());
    }

    /** A solution that is no plan gives way to the known one, and the run soon stops by precision. */
    @Override
    protected ProjectPlan decision(MilpResult solution) {
        return flows.plan(solution)
                .map(plan -> ProjectPlan.of(instance, Thinning.of(project, plan)))
                .orElse(known);
    }
}
