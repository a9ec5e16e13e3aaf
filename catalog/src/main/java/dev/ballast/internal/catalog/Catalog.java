package dev.ballast.internal.catalog;

import dev.ballast.data.InputException;
import dev.ballast.internal.catalog.cyclic.CyclicProblem;
import dev.ballast.internal.catalog.flowshop.FlowShopProblem;
import dev.ballast.internal.catalog.jobshop.JobShopProblem;
import dev.ballast.internal.catalog.lateness.LatenessProblem;
import dev.ballast.internal.catalog.project.ProjectProblem;
import dev.ballast.internal.catalog.tardiness.TardinessProblem;
import dev.ballast.internal.catalog.twostage.TwoStageProblem;
import dev.ballast.internal.problem.Lookup;
import dev.ballast.internal.problem.Problem;
import dev.ballast.solver.milp.Backend;
import java.util.List;
import java.util.Objects;

/** The one list of problems. */
public final class Catalog {
    public static final TardinessProblem TARDINESS = new TardinessProblem();
    public static final CyclicProblem CYCLIC = new CyclicProblem();
    public static final JobShopProblem CYCLIC_JOBSHOP = new JobShopProblem();
    public static final FlowShopProblem FLOWSHOP = new FlowShopProblem();
    public static final LatenessProblem LATENESS = new LatenessProblem();

    public static final ProjectProblem PROJECT = new ProjectProblem();
    public static final TwoStageProblem TWO_STAGE = new TwoStageProblem();

    private static final List<Problem<?, ?>> PROBLEMS =
            List.of(TARDINESS, CYCLIC, CYCLIC_JOBSHOP, FLOWSHOP, LATENESS, PROJECT, TWO_STAGE);

    private Catalog() {}

    public static List<Problem<?, ?>> problems() {
        return PROBLEMS;
    }

    public static Problem<?, ?> problem(String name) {
        return Lookup.find("problem", name, PROBLEMS, Problem::name);
    }

    public static Backend backend(String name) {
        Backend backend = Lookup.find("back end", name, Backend.all(), Backend::name);
        backend.whyUnavailable().ifPresent(reason -> {
            throw new InputException("the back end " + name + " is not available: " + reason);
        });
        return backend;
    }

    public static String version() {
        return Objects.requireNonNullElse(Catalog.class.getPackage().getImplementationVersion(), "development");
    }
}
