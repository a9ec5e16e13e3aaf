package dev.ballast.internal.experiments.report;

import dev.ballast.internal.catalog.ReportPlan;
import dev.ballast.internal.catalog.ReportPlan.Summary;
import dev.ballast.internal.catalog.Sheet;
import dev.ballast.internal.experiments.RunRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of a report. */
final class Tables {
    /** A table with its file's name, its heading, and how to read it. */
    record Titled(String id, String title, String caption, Sheet sheet) {}

    private Tables() {}

    /** The indicators of table 2 in Silva, Poss and Maculan (2020), and the gap to the best solution of their table 5. */
    static Titled summary(Outcomes outcomes, PerformanceProfile profile) {
        double largest = outcomes.rows().stream()
                .mapToDouble(run -> run.get("size"))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        List<List<Object>> rows = new ArrayList<>();
        outcomes.bySolver().forEach((solver, runs) -> {
            List<RunRow> open = runs.stream().filter(run -> !run.isSolved()).toList();
            rows.add(List.of(
                    solver,
                    Sample.rounded(profile.percentWithin(solver, 1)),
                    Sample.rounded(profile.percentWithin(solver, Double.POSITIVE_INFINITY)),
                    cell(
                            runs,
                            Summary.MEAN,
                            run -> run.get("size") == largest ? (run.isSolved() ? 100 : 0) : Double.NaN),
                    cell(open, Summary.MEAN, run -> gap(run.get("objective"), run.get("bound"))),
                    cell(
                            open,
                            Summary.MEAN,
                            run -> gap(
                                    run.get("objective"),
                                    outcomes.best(run)
                                            .map(best -> best.get("objective"))
                                            .orElse(Double.NaN))),
                    cell(runs, Summary.MEDIAN, Tables::chargedTime)));
        });
        String size = Double.isNaN(largest) ? "largest" : "n=" + (long) largest;
        return new Titled(
                "summary",
                "Summary",
                "Solved means proved. Best performance is the share of instances that a solver proved fastest; ties count for each."
                        + " The two gaps are means over its unsolved runs: to its own bound, and to the best solution of any solver."
                        + " In the median an unsolved run counts at the time limit.",
                new Sheet(
                        List.of(
                                "Solver",
                                "% Best performance",
                                "% Solved",
                                "% Solved " + size,
                                "Avg % gap",
                                "Avg % off best",
                                "Median time (s)"),
                        rows));
    }

    static Titled breakdown(Outcomes outcomes, ReportPlan.Breakdown plan) {
        List<String> by = plan.by().stream()
                .filter(column -> outcomes.rows().stream()
                        .anyMatch(run -> !run.text(column).isEmpty()))
                .toList();
        Comparator<RunRow> order = Comparator.comparing(run -> run.text("problem"));
        for (String column : by) {
            order = order.thenComparingDouble(run -> run.get(column)).thenComparing(run -> run.text(column));
        }
        Map<List<String>, List<RunRow>> groups = outcomes.rows().stream()
                .filter(run -> !Double.isNaN(plan.measures().get(0).value().applyAsDouble(run)))
                .sorted(order.thenComparing(RunRow::solver))
                .collect(Collectors.groupingBy(
                        run -> Stream.concat(by.stream().map(run::text), Stream.of(run.solver()))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<Object>> rows = new ArrayList<>();
        groups.forEach((key, runs) -> {
            List<Object> row = new ArrayList<>(key);
            plan.measures().forEach(measure -> row.add(cell(runs, measure.summary(), measure.value()::applyAsDouble)));
            rows.add(row);
        });
        List<String> headers = new ArrayList<>(by);
        headers.add("Solver");
        plan.measures().forEach(measure -> headers.add(measure.title()));
        return new Titled(plan.id(), plan.title(), plan.caption(), new Sheet(headers, rows));
    }

    private static Object cell(List<RunRow> runs, Summary summary, ToDoubleFunction<RunRow> value) {
        return new Sample(runs.stream().mapToDouble(value)).cell(summary);
    }

    private static double gap(double value, double other) {
        return value == other ? 0 : 100 * Math.abs(value - other) / Math.max(Math.abs(value), Math.abs(other));
    }

    private static double chargedTime(RunRow run) {
        return run.isSolved() || Double.isNaN(run.get("timeLimit")) ? run.get("seconds") : run.get("timeLimit");
    }
}
