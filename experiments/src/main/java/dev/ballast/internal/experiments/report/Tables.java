package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.problem.ReportPlan.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that every report has. */
final class Tables {

    private static final List<String> CONDITIONS =
            List.of("version", "commit", "java", "host", "processor", "heapMegabytes", "timeLimit", "threads", "check");

    private Tables() {}

    /** The indicators of table 2 in Silva, Poss and Maculan (2020), and the gap to the best solution of their table 5. */
    static Exhibit summary(Outcomes outcomes) {
        double largest = largest(outcomes);
        return new Exhibit(
                "summary",
                "Summary",
                "Solved means proved. Best performance is the share of instances that a solver proved fastest; ties count for each."
                        + " The two gaps are means over its unsolved runs: to its own bound, and to the best solution of any solver, or the known one."
                        + " In the median an unsolved run counts at the time limit.",
                new Sheet(indicatorTitles(largest), indicators(outcomes, largest)));
    }

    /** Their table 3. */
    static Exhibit groups(Outcomes outcomes, List<ReportPlan.Group> groups) {
        double largest = largest(outcomes);
        List<List<Object>> rows = groups.stream()
                .flatMap(group -> indicators(outcomes.where(group.holds()::test), largest).stream()
                        .map(row -> prefixed(group.title(), row)))
                .toList();
        return new Exhibit(
                "groups",
                "Summary by group of instances",
                "The paper's table 3. The groups overlap; their profiles follow.",
                new Sheet(prefixed("Group", indicatorTitles(largest)), rows));
    }

    static Exhibit means(Outcomes outcomes) {
        Map<String, List<RunRow>> solvers = outcomes.withVirtualBest();

        double least =
                solvers.values().stream().mapToDouble(outcomes::meanTime).min().orElseThrow();
        List<List<Object>> rows = new ArrayList<>();
        solvers.forEach((solver, runs) -> {
            Sample gaps = new Sample(unsolved(runs), Outcomes::gap);
            rows.add(List.of(
                    solver,
                    runs.stream().filter(RunRow::isSolved).count(),
                    runs.stream().filter(RunRow::isError).count(),
                    Sample.rounded(outcomes.meanTime(runs)),
                    Sample.rounded(outcomes.meanTime(runs) / least),
                    gaps.cell(Summary.MEDIAN),
                    gaps.cell(Summary.MAX)));
        });
        return new Exhibit(
                "means",
                "Mean times and final gaps",
                "Geometric means, shifted by 1 s, in which an unsolved run counts at the time limit. The virtual best takes each instance's"
                        + " best run. Gaps are over the unsolved runs that have a solution and a bound.",
                new Sheet(
                        List.of(
                                "Solver",
                                "Solved",
                                "Errors",
                                "Shifted geometric mean (s)",
                                "Times the best",
                                "Median % gap",
                                "Largest % gap"),
                        rows));
    }

    /** Shows every set of conditions that runs had, so that a mixture cannot pass unseen. */
    static Exhibit conditions(Outcomes outcomes) {
        List<List<Object>> rows = new ArrayList<>();
        outcomes.rows().stream()
                .collect(Collectors.groupingBy(
                        run -> CONDITIONS.stream()
                                .map(column -> column.equals("check") && run.failedItsCheck()
                                        ? "failed"
                                        : column.equals("commit") ? run.text(column) : run.cell(column))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .forEach((conditions, count) -> rows.add(prefixed(count, conditions)));
        return new Exhibit(
                "conditions",
                "Where the runs took place",
                "Times from different rows may not be comparable. A re-check is partial where an instance was too large for one of its steps.",
                new Sheet(
                        List.of(
                                "Runs",
                                "Ballast",
                                "Commit",
                                "Java",
                                "Host",
                                "Processor",
                                "Heap (MB)",
                                "Limit (s)",
                                "Threads",
                                "Re-check"),
                        rows));
    }

    static Exhibit environment(StudyFolder folder) {
        List<List<Object>> facts = folder.environment().entrySet().stream()
                .map(fact -> List.<Object>of(fact.getKey(), fact.getValue()))
                .toList();
        return new Exhibit(
                "environment",
                "Environment",
                "Where the latest runs were started.",
                new Sheet(List.of("Item", "Value"), facts));
    }

    private static List<String> indicatorTitles(double largest) {
        String size = Double.isNaN(largest) ? "largest" : "n=" + (long) largest;
        return List.of(
                "Solver",
                "% Best performance",
                "% Solved",
                "% Solved " + size,
                "Avg % gap",
                "Avg % off best",
                "Median time (s)");
    }

    private static List<List<Object>> indicators(Outcomes outcomes, double largest) {
        PerformanceProfile profile = new PerformanceProfile(outcomes);
        PerformanceProfile ofLargest = new PerformanceProfile(outcomes.where(run -> run.get("size") == largest));
        List<List<Object>> rows = new ArrayList<>();
        outcomes.bySolver()
                .forEach((solver, runs) -> rows.add(List.of(
                        solver,
                        Sample.rounded(profile.percentWithin(solver, 1)),
                        Sample.rounded(profile.percentWithin(solver, Double.POSITIVE_INFINITY)),
                        Sample.rounded(ofLargest.percentWithin(solver, Double.POSITIVE_INFINITY)),
                        new Sample(unsolved(runs), Outcomes::gap).cell(Summary.MEAN),
                        new Sample(runs, run -> run.get(ReportPlan.OFF_BEST)).cell(Summary.MEAN),
                        new Sample(runs, Outcomes::chargedTime).cell(Summary.MEDIAN))));
        return rows;
    }

    private static double largest(Outcomes outcomes) {
        return new Sample(outcomes.rows(), run -> run.get("size")).value(Summary.MAX);
    }

    private static List<RunRow> unsolved(List<RunRow> runs) {
        return runs.stream().filter(run -> !run.isSolved()).toList();
    }

    private static <T> List<T> prefixed(T first, List<T> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
