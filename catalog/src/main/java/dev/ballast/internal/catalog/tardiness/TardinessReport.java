package dev.ballast.internal.catalog.tardiness;

import static dev.ballast.internal.problem.ReportPlan.Summary.MEAN_AND_DEVIATION;

import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Breakdown;
import dev.ballast.internal.problem.ReportPlan.Comparison;
import dev.ballast.internal.problem.ReportPlan.Group;
import dev.ballast.internal.problem.ReportPlan.Measure;
import java.util.List;

/** Tables 3 to 5 and figures 2 to 4 of Silva, Poss and Maculan (2020). Every report has their table 2 and figure 1. */
final class TardinessReport {
    private static final Group LARGE_RANGE = new Group(
            "large-range",
            "Large uncertainty range",
            "G is 10 or less: a few large overruns. The paper's figure 2.",
            run -> run.get("uncertainty") <= 10);
    private static final Group SMALL_RANGE = new Group(
            "small-range",
            "Small uncertainty range",
            "G is above 10: many small overruns. The paper's figure 2.",
            run -> run.get("uncertainty") > 10);

    private static final Breakdown MILPS = new Breakdown(
            "row-and-column-generation",
            "Inside the MILP algorithms",
            "Mean ± standard deviation over all runs, as in the paper's table 4. G = 10 is its large uncertainty range.",
            List.of(),
            List.of(
                    Measure.of("Master (s)", MEAN_AND_DEVIATION, "masterSeconds"),
                    Measure.of("Adversary (s)", MEAN_AND_DEVIATION, "separationSeconds"),
                    Measure.of("Iterations", MEAN_AND_DEVIATION, "iterations"),
                    iterations("Iterations, G ≤ 10", LARGE_RANGE),
                    iterations("Iterations, G > 10", SMALL_RANGE)));

    private static final Breakdown TREES = new Breakdown(
            "branch-and-bound",
            "Inside the branch-and-bound algorithms",
            "Mean ± standard deviation over all runs, as in the paper's table 5. Nodes include those pruned."
                    + " The solution gap is to the best solution of any solver, over the unsolved runs.",
            List.of(),
            List.of(
                    shareOfNodes("% pruned by dominance", "prunedByDominance"),
                    shareOfNodes("% pruned by bound", "prunedByBound"),
                    Measure.of("Nodes", MEAN_AND_DEVIATION, "nodes"),
                    Measure.of("Time (s)", MEAN_AND_DEVIATION, "seconds"),
                    Measure.of("% Solution gap", ReportPlan.Summary.MEAN, ReportPlan.OFF_BEST)));

    static final ReportPlan PLAN = ReportPlan.of(MILPS, TREES)
            .withGroups(
                    new Group(
                            "high-hardness",
                            "High hardness",
                            "T / R is above 1. The paper's figure 2.",
                            run -> run.get("tardiness") > run.get("range")),
                    new Group(
                            "low-hardness",
                            "Low hardness",
                            "T / R is 1 or less. The paper's figure 2.",
                            run -> run.get("tardiness") <= run.get("range")),
                    LARGE_RANGE,
                    SMALL_RANGE)
            .withComparisons(
                    new Comparison(
                            "sequence-position",
                            "Sequence-position MILP",
                            "With and without dominance. The paper's figure 3.",
                            List.of("seq1", "seq2")),
                    new Comparison(
                            "linear-ordering",
                            "Linear ordering MILP",
                            "With and without dominance. The paper's figure 3.",
                            List.of("lin1", "lin2")),
                    new Comparison(
                            "branch-and-bound",
                            "Branch-and-bound",
                            "Depth first against best bound first. The paper's figure 4.",
                            List.of("bb1", "bb2")))
            .following(
                    "Silva, Poss and Maculan (2020), Solution algorithms for minimizing the total tardiness with budgeted processing time uncertainty",
                    "https://doi.org/10.1016/j.ejor.2019.10.037");

    private TardinessReport() {}

    private static Measure iterations(String title, Group group) {
        return new Measure(
                title, MEAN_AND_DEVIATION, run -> group.holds().test(run) ? run.get("iterations") : Double.NaN);
    }

    private static Measure shareOfNodes(String title, String column) {
        return new Measure(title, MEAN_AND_DEVIATION, run -> 100 * run.get(column) / run.get("nodes"));
    }
}
