package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.Incumbents;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.ReportPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far each solver's incumbents were from the best solution over time, and the area under that: the primal integral of Berthold (Operations
 * Research Letters 41(6), 2013).
 */
final class PrimalGaps {
    private static final double FROM = 0.001;
    private static final int TIMES = 120;

    private final Outcomes outcomes;
    private final double limit;

    PrimalGaps(Outcomes all) {
        this.outcomes = all.where(run -> !run.text(CrossCheck.BEST).isEmpty());
        this.limit = new Sample(all.rows(), run -> run.get("timeLimit")).value(ReportPlan.Summary.MIN);
    }

    /** Returns a run's final gap to the best solution: 100 if it has no solution, and NaN if nothing has. */
    static double percent(RunRow run) {
        return run.isSolved() ? 0 : percent(run.get("objective"), run.get(CrossCheck.BEST));
    }

    private static double percent(double objective, double best) {
        return Double.isNaN(objective) && !Double.isNaN(best) ? 100 : Math.min(100, Outcomes.gap(objective, best));
    }

    /** There are none for rows that are older than the record of incumbents. */
    Stream<Exhibit> exhibits() {
        if (!(limit > FROM)
                || outcomes.rows().stream()
                        .allMatch(run -> run.text(Incumbents.COLUMN).isEmpty())) {
            return Stream.empty();
        }
        List<Chart.Curve> curves = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        outcomes.bySolver().forEach((solver, runs) -> {
            curves.add(outcomes.curve(solver, "", meanOverTime(runs)));
            Sample integrals = new Sample(runs, this::integral);
            rows.add(List.of(
                    solver,
                    integrals.cell(ReportPlan.Summary.MEAN),
                    integrals.cell(ReportPlan.Summary.MAX),
                    new Sample(
                                    runs,
                                    run -> Incumbents.of(run).stream()
                                            .mapToDouble(Incumbents.Step::seconds)
                                            .min()
                                            .orElse(Double.NaN))
                            .cell(ReportPlan.Summary.MEDIAN),
                    new Sample(
                                    runs,
                                    run -> Incumbents.of(run).stream()
                                            .mapToDouble(Incumbents.Step::seconds)
                                            .max()
                                            .orElse(Double.NaN))
                            .cell(ReportPlan.Summary.MEDIAN),
                    runs.stream().filter(run -> percent(run) == 0).count()));
        });
        return Stream.of(
                new Exhibit(
                        "gap-over-time",
                        "Gap to the best solution over time",
                        "The mean over a solver's runs. Until a run has a solution, its gap is 100%.",
                        new Chart(
                                "solver",
                                new Chart.Axis("seconds", "Seconds", Chart.Scale.LOGARITHMIC),
                                new Chart.Axis("gap", "Mean gap (%)", Chart.Scale.LINEAR),
                                false,
                                curves)),
                new Exhibit(
                        "primal-integral",
                        "Primal integral",
                        "The area under a run's gap to the best solution, up to the time limit. It is 0 for a run that has the best at once, and the limit for one that finds nothing.",
                        new Sheet(
                                List.of(
                                        "Solver",
                                        "Mean integral (s)",
                                        "Largest integral (s)",
                                        "Median time to first (s)",
                                        "Median time to last (s)",
                                        "Runs with the best"),
                                rows)));
    }

    private double integral(RunRow run) {
        double best = run.get(CrossCheck.BEST);
        double area = 0;
        double since = 0;
        double gap = 100;
        for (Incumbents.Step step : Incumbents.of(run)) {
            double until = Math.min(limit, step.seconds());
            area += gap * (until - since);
            since = until;
            gap = percent(step.objective(), best);
        }
        return (area + gap * (limit - since)) / 100;
    }

    /** A solver that uses all its time ends just after the limit, so the last point takes in whatever comes later. */
    private List<Chart.Point> meanOverTime(List<RunRow> runs) {
        double[] change = new double[TIMES + 1];
        for (RunRow run : runs) {
            double best = run.get(CrossCheck.BEST);
            double gap = 100;
            for (Incumbents.Step step : Incumbents.of(run)) {
                double place = Math.ceil(TIMES * Math.log(step.seconds() / FROM) / Math.log(limit / FROM));
                change[(int) Math.max(0, Math.min(TIMES, place))] += percent(step.objective(), best) - gap;
                gap = percent(step.objective(), best);
            }
        }
        Arrays.parallelPrefix(change, Double::sum);
        return IntStream.rangeClosed(0, TIMES)
                .mapToObj(index -> new Chart.Point(
                        FROM * Math.pow(limit / FROM, (double) index / TIMES),
                        Math.max(0, 100 + change[index] / runs.size())))
                .toList();
    }
}
