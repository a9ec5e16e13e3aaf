package dev.ballast.internal.catalog.project;

import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.problem.Analysis;
import dev.ballast.models.project.ProjectSolver;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What each further task that may run long costs in makespan. */
final class BudgetTable {
    private static final Duration WITHOUT_A_LIMIT = Duration.ofMinutes(1);

    private BudgetTable() {}

    /** Shares the time evenly, and then gives what is left to the cases that are open, as long as that is more than they had. */
    private static List<Result<ProjectPlan>> solve(List<ProjectInstance> cases, Limits limits) {
        Deadline whole =
                limits.time().isPresent() ? limits.start() : limits.start().within(WITHOUT_A_LIMIT);
        List<Result<ProjectPlan>> results = new ArrayList<>();
        for (ProjectInstance budgeted : cases) {
            results.add(new ProjectSolver()
                    .solve(
                            budgeted,
                            whole.portion(1.0 / (cases.size() - results.size())).limits()));
        }
        int[] open = IntStream.range(0, cases.size())
                .filter(row -> results.get(row).status() != Status.OPTIMAL)
                .toArray();
        for (int place = 0; place < open.length; place++) {
            Deadline again = whole.portion(1.0 / (open.length - place));
            Result<ProjectPlan> first = results.get(open[place]);
            if (again.remaining().compareTo(first.elapsed()) > 0) {
                Result<ProjectPlan> second = new ProjectSolver().solve(cases.get(open[place]), again.limits());
                results.set(
                        open[place],
                        second.objective()
                                                .orElseThrow()
                                                .compareTo(first.objective().orElseThrow())
                                        <= 0
                                ? second
                                : first);
            }
        }
        return results;
    }

    /** Each row takes the best of all those plans and bounds, so the curve never falls. */
    static Analysis.Findings of(ProjectInstance instance, List<Integer> budgets, Limits limits) {
        List<ProjectInstance> cases = budgets.stream()
                .map(budget -> Math.min(budget, instance.size()))
                .distinct()
                .sorted()
                .map(instance::withBudget)
                .toList();
        List<Result<ProjectPlan>> results = solve(cases, limits);
        List<List<Object>> rows = new ArrayList<>();
        List<Chart.Point> worst = new ArrayList<>();
        List<Chart.Point> nominal = new ArrayList<>();
        List<Chart.Point> bounds = new ArrayList<>();
        BigDecimal bound = BigDecimal.ZERO;
        for (ProjectInstance budgeted : cases) {
            bound = bound.max(results.get(rows.size()).bound().orElseThrow().toDecimal());
            bounds.add(new Chart.Point(budgeted.budget(), bound.doubleValue()));
            ProjectSchedule best = results.stream()
                    .map(result ->
                            ProjectSchedule.of(budgeted, result.solution().orElseThrow()))
                    .min(Comparator.comparing(ProjectSchedule::worstMakespan)
                            .thenComparing(ProjectSchedule::nominalMakespan))
                    .orElseThrow();
            rows.add(List.of(
                    budgeted.budget(),
                    best.worstMakespan(),
                    bound,
                    best.nominalMakespan(),
                    bound.compareTo(best.worstMakespan()) == 0 ? "yes" : "no"));
            worst.add(new Chart.Point(budgeted.budget(), best.worstMakespan().doubleValue()));
            nominal.add(
                    new Chart.Point(budgeted.budget(), best.nominalMakespan().doubleValue()));
        }
        List<Chart.Curve> curves = new ArrayList<>(List.of(
                new Chart.Curve("Worst case", "", new Chart.Pen(1, 0), worst),
                new Chart.Curve("If none runs long", "", new Chart.Pen(2, 1), nominal)));
        if (!bounds.equals(worst)) {
            curves.add(new Chart.Curve("Bound on the worst case", "", new Chart.Pen(1, 2), bounds));
        }
        Chart chart = new Chart(
                "curve",
                new Chart.Axis("budget", "Tasks that may run long", Chart.Scale.WHOLE),
                new Chart.Axis("makespan", "Makespan", Chart.Scale.CLOSE),
                false,
                curves);
        return new Analysis.Findings(
                new Sheet(List.of("budget", "worst makespan", "bound", "nominal makespan", "proved"), rows),
                List.of("Each row has its own plan. The nominal makespan is that plan's if no task runs long."),
                Map.of(),
                List.of(new Exhibit(
                        "tradeoff",
                        "What a larger budget costs",
                        "Each point is the best plan found for its budget.",
                        chart)));
    }
}
