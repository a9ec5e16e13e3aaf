package dev.ballast.internal.catalog.twostage;

import dev.ballast.internal.problem.ReportPlan;
import java.util.List;

/** Where the time of each algorithm goes. */
final class TwoStageReport {
    // Each of two runs may be off by the solver's millionth.
    static final ReportPlan PLAN = ReportPlan.of(new ReportPlan.Breakdown(
                    "sizes",
                    "Rounds and time",
                    "By the number of variables in both stages. A search over the first stage counts as the master's time, in one round.",
                    List.of("size"),
                    List.of(
                            ReportPlan.Measure.of("% Solved", ReportPlan.Summary.MEAN, ReportPlan.SOLVED),
                            ReportPlan.Measure.of("Mean time (s)", ReportPlan.Summary.MEAN, "seconds"),
                            ReportPlan.Measure.of("Longest time (s)", ReportPlan.Summary.MAX, "seconds"),
                            ReportPlan.Measure.of("Rounds", ReportPlan.Summary.MEAN, "iterations"),
                            ReportPlan.Measure.of("Master (s)", ReportPlan.Summary.MEAN, "masterSeconds"),
                            ReportPlan.Measure.of("Adversary (s)", ReportPlan.Summary.MEAN, "separationSeconds"))))
            .withTolerance(2e-6)
            .following(
                    "Zeng and Zhao (2013), Solving two-stage robust optimization problems using a column-and-constraint generation method, Operations Research Letters 41(5)",
                    "");

    private TwoStageReport() {}
}
