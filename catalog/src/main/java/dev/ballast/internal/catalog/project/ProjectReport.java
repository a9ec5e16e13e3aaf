package dev.ballast.internal.catalog.project;

import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Breakdown;
import dev.ballast.internal.problem.ReportPlan.Measure;
import dev.ballast.internal.problem.ReportPlan.Summary;
import java.util.List;

/** The tables by which Bold and Goerigk (2021) compare their models. */
final class ProjectReport {
    private static final List<Measure> MEASURES = List.of(
            Measure.of("% Solved", Summary.MEAN, ReportPlan.SOLVED),
            Measure.of("Makespan", Summary.MEAN, "objective"),
            new Measure("Gap (%)", Summary.MEAN, run -> 100 * (1 - run.get("bound") / run.get("objective"))),
            Measure.of("Time (s)", Summary.MEAN, "seconds"));

    static final ReportPlan PLAN = ReportPlan.of(new Breakdown(
                    "budgets",
                    "By size, resources and budget",
                    "Means over all runs. An unsolved run counts as long as it ran, and a solved one has no gap.",
                    List.of("tasks", "factor", "strength", "budget"),
                    MEASURES))
            .following(
                    "Bold and Goerigk (2021), A compact reformulation of the two-stage robust resource-constrained project scheduling problem",
                    "https://doi.org/10.1016/j.cor.2021.105232");

    private ProjectReport() {}
}
