package dev.ballast.catalog;

import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.lateness.DominantSet;
import dev.ballast.data.Sequence;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Settings;
import dev.ballast.rcg.twostage.TwoStageModel;
import dev.ballast.rcg.twostage.TwoStageSolution;

/**
 * One of Ballast's problems. It tells {@link JsonResult} the types of an instance and of its solution.
 *
 * @param <I> the instance
 * @param <S> the solution
 */
public final class ProblemType<I, S> {
    /** Robust total tardiness on one machine: {@code tardiness}. */
    public static final ProblemType<TardinessInstance, Sequence> TARDINESS = new ProblemType<>(Catalog.TARDINESS);

    /** Robust cyclic scheduling: {@code cyclic}. */
    public static final ProblemType<CyclicInstance, CyclicSolution> CYCLIC = new ProblemType<>(Catalog.CYCLIC);

    /** The cyclic job shop: {@code cyclic-jobshop}. */
    public static final ProblemType<JobShopInstance, Shifts> CYCLIC_JOBSHOP = new ProblemType<>(Catalog.CYCLIC_JOBSHOP);

    /** Flexible flow-shop schedules: {@code flowshop}. */
    public static final ProblemType<FlowShopInstance, FlexibleSchedule> FLOWSHOP = new ProblemType<>(Catalog.FLOWSHOP);

    /** Sets of sequences within a maximum lateness: {@code lateness}. */
    public static final ProblemType<LatenessInstance, DominantSet> LATENESS = new ProblemType<>(Catalog.LATENESS);

    /** Robust project scheduling: {@code project}. */
    public static final ProblemType<ProjectInstance, ProjectPlan> PROJECT = new ProblemType<>(Catalog.PROJECT);

    /** A two-stage robust model of your own: {@code two-stage}. */
    public static final ProblemType<TwoStageModel, TwoStageSolution> TWO_STAGE = new ProblemType<>(Catalog.TWO_STAGE);

    private final Problem<I, S> problem;

    private ProblemType(Problem<I, S> problem) {
        this.problem = problem;
    }

    /** Returns its name on the command line and in a result. */
    public String name() {
        return problem.name();
    }

    @Override
    public String toString() {
        return name();
    }

    LoadedInstance<I, S> with(I instance) {
        return new LoadedInstance<>(problem, Reading.of(instance), Settings.NONE);
    }
}
