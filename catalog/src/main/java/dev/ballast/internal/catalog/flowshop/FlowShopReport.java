package dev.ballast.internal.catalog.flowshop;

import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Breakdown;
import dev.ballast.internal.problem.ReportPlan.Measure;
import dev.ballast.internal.problem.ReportPlan.Summary;
import java.util.List;

/** Tables 1 and 2 of Aloulou and Artigues (2010). */
final class FlowShopReport {
    static final ReportPlan PLAN = ReportPlan.of(
                    new Breakdown(
                            "totals",
                            "Unordered pairs in all",
                            "On its ten instances the paper leaves 75 with no slack and 142 with 5%.",
                            List.of("slack", "seed"),
                            List.of(
                                    Measure.of("Unordered pairs", Summary.SUM, "objective"),
                                    Measure.of("Mean time (s)", Summary.MEAN, "seconds"))),
                    new Breakdown(
                            "instances",
                            "Each instance",
                            "The paper's tables 1 and 2. First is the first schedule within the deadline that wch's tree found.",
                            List.of("slack", "instance", "instanceOption"),
                            List.of(
                                    Measure.of("Makespan", Summary.MEAN, "makespan"),
                                    Measure.of("Deadline", Summary.MEAN, "deadline"),
                                    Measure.of("Unordered pairs", Summary.MEAN, "objective"),
                                    new Measure(
                                            "% of pairs",
                                            Summary.MEAN, run -> 100 * run.get("objective") / run.get("pairs")),
                                    Measure.of("Bound", Summary.MEAN, "bound"),
                                    Measure.of("Nodes to first", Summary.MEAN, "firstNodes"),
                                    Measure.of("Time to first (s)", Summary.MEAN, "firstSeconds"),
                                    Measure.of("Nodes", Summary.MEAN, "nodes"),
                                    Measure.of("Time (s)", Summary.MEAN, "seconds"))))
            // A slack rests on the best makespan that a run has found, so two runs may have had different deadlines.
            .withTerms("deadline")
            .following(
                    "Aloulou and Artigues (2010), Flexible solutions in disjunctive scheduling",
                    "https://doi.org/10.1016/j.cor.2009.03.021");

    private FlowShopReport() {}
}
