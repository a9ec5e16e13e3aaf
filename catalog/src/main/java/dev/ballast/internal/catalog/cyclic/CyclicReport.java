package dev.ballast.internal.catalog.cyclic;

import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Breakdown;
import dev.ballast.internal.problem.ReportPlan.Measure;
import dev.ballast.internal.problem.ReportPlan.Summary;
import java.util.List;

/** Table 1 and figure 11 of Hamaz, Houssin and Cafieri (2018). */
final class CyclicReport {
    private static final Measure TIME = Measure.of("Time (s)", Summary.MEAN, "seconds");

    static final ReportPlan PLAN = ReportPlan.of(
                    new Breakdown(
                            "mean-times",
                            "Mean time in seconds, by size and budget",
                            "The paper's table 1. The budget is a percentage of the tasks. An unsolved run counts as long as it ran.",
                            List.of("family", "tasks", "percent"),
                            List.of(TIME)),
                    new Breakdown(
                            "times",
                            "Time and rounds",
                            "Means, and the share of runs with a proof.",
                            List.of("tasks", "percent"),
                            List.of(
                                    TIME,
                                    Measure.of("Rounds", Summary.MEAN, "rounds"),
                                    Measure.of("% Solved", Summary.MEAN, ReportPlan.SOLVED))))
            .withTrends(new ReportPlan.Trend(
                    "budgets",
                    "Time by budget",
                    "A curve for each budget, in percent of the tasks. For howard, the paper's figure 11.",
                    "tasks",
                    "percent"))
            .following(
                    "Hamaz, Houssin and Cafieri (2018), Robust basic cyclic scheduling problem",
                    "https://doi.org/10.1007/s13675-018-0100-3");

    private CyclicReport() {}
}
