package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.ReportPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/** How much a solver's runs of one instance differ from seed to seed: the noise against which any other difference must be judged. */
final class SeedSpread {
    private SeedSpread() {}

    static Exhibit exhibit(Outcomes outcomes) {
        List<List<Object>> rows = new ArrayList<>();
        outcomes.bySolver().forEach((solver, all) -> {
            List<List<RunRow>> repeated = Outcomes.byInstance(all).stream()
                    .filter(runs -> runs.size() > 1)
                    .toList();
            Sample times = new Sample(
                    repeated,
                    runs -> spread(
                            runs,
                            run -> Math.max(PerformanceProfile.TIME_FLOOR, Outcomes.chargedTime(run)),
                            (least, most) -> most / least));
            Sample objectives = new Sample(repeated, runs -> spread(runs, run -> run.get("objective"), Outcomes::gap));
            if (!repeated.isEmpty()) {
                rows.add(List.of(
                        solver,
                        repeated.size(),
                        times.cell(ReportPlan.Summary.MEDIAN),
                        times.cell(ReportPlan.Summary.MAX),
                        objectives.cell(ReportPlan.Summary.MEAN),
                        objectives.cell(ReportPlan.Summary.MAX),
                        repeated.stream()
                                .filter(runs -> runs.stream()
                                                .map(RunRow::isSolved)
                                                .distinct()
                                                .count()
                                        > 1)
                                .count()));
            }
        });
        return new Exhibit(
                "seeds",
                "Spread over the seeds",
                "For each instance: the longest time divided by the shortest, and the gap between the best objective and the worst.",
                new Sheet(
                        List.of(
                                "Solver",
                                "Instances",
                                "Median time ratio",
                                "Largest time ratio",
                                "Mean % spread",
                                "Largest % spread",
                                "Proved by some seeds only"),
                        rows));
    }

    private static double spread(List<RunRow> runs, ToDoubleFunction<RunRow> value, DoubleBinaryOperator between) {
        Sample values = new Sample(runs, value);
        return between.applyAsDouble(values.value(ReportPlan.Summary.MIN), values.value(ReportPlan.Summary.MAX));
    }
}
