package dev.ballast.internal.catalog.jobshop;

import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Breakdown;
import dev.ballast.internal.problem.ReportPlan.Measure;
import dev.ballast.internal.problem.ReportPlan.Summary;
import java.util.List;

/** The paper has no table; these hold the figures of its conclusion. */
final class JobShopReport {
    private static final List<Measure> MEASURES = List.of(
            Measure.of("% Solved", Summary.MEAN, ReportPlan.SOLVED),
            Measure.of("Median time (s)", Summary.MEDIAN, "seconds"),
            Measure.of("Longest time (s)", Summary.MAX, "seconds"),
            Measure.of("Nodes", Summary.MEAN, "nodes"));

    static final ReportPlan PLAN = ReportPlan.of(
                    new Breakdown(
                            "sizes",
                            "By number of tasks",
                            "The paper proves all its instances of 10 tasks within 20 s, and 11% of those of 15 within ten minutes.",
                            List.of("size", "wip"),
                            MEASURES),
                    new Breakdown(
                            "varying",
                            "By number of varying tasks",
                            "Each varying task adds a dimension to the mean's integral.",
                            List.of("varying"),
                            MEASURES))
            .following("The time varying cyclic job shop problem (HAL 01335143)", "https://hal.science/hal-01335143v1");

    private JobShopReport() {}
}
