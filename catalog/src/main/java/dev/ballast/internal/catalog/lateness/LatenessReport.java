package dev.ballast.internal.catalog.lateness;

import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Breakdown;
import dev.ballast.internal.problem.ReportPlan.Measure;
import dev.ballast.internal.problem.ReportPlan.Summary;
import java.util.List;

/** Table 2 of Briand, La and Erschler. */
final class LatenessReport {
    static final ReportPlan PLAN = ReportPlan.of(new Breakdown(
                    "sizes",
                    "Time and number of sequences",
                    "The paper's table 2, but with the counts as decimal logarithms, over the runs that found a set."
                            + " Unlike there, the times include Carlier's search for the optimum.",
                    List.of("size"),
                    List.of(
                            Measure.of("Mean time (s)", Summary.MEAN, "seconds"),
                            Measure.of("Longest time (s)", Summary.MAX, "seconds"),
                            Measure.of("Shortest time (s)", Summary.MIN, "seconds"),
                            new Measure(
                                    "% With a set", Summary.MEAN, run -> Double.isNaN(run.get("logCount")) ? 0 : 100),
                            Measure.of("Log of mean count", Summary.LOG_OF_MEAN, "logCount"),
                            Measure.of("Median log count", Summary.MEDIAN, "logCount"),
                            Measure.of("Largest log count", Summary.MAX, "logCount"),
                            Measure.of("Least log count", Summary.MIN, "logCount"))))
            .following(
                    "Briand, La and Erschler (2007), A robust approach for the single machine scheduling problem, Journal of Scheduling 10(3)",
                    "");

    private LatenessReport() {}
}
