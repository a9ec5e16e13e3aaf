package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.solver.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** Sets a study's runs beside the values that were known before it. */
final class KnownResults {
    private final Outcomes outcomes;
    private final CrossCheck check;
    private final List<List<Object>> improvements = new ArrayList<>();
    private int instances;
    private int covered;
    private int improved;

    KnownResults(Outcomes outcomes, CrossCheck check) {
        this.outcomes = outcomes;
        this.check = check;
        for (List<RunRow> runs : Outcomes.byInstance(outcomes.rows())) {
            Optional<BigDecimal> solution = check.knownSolution(runs.get(0));
            Optional<BigDecimal> bound = check.knownBound(runs.get(0));
            int before = improvements.size();
            solution.ifPresent(known -> list(runs.stream().filter(CrossCheck::isExact), "objective", 1, known));
            bound.ifPresent(known -> list(runs.stream(), "bound", -1, known));
            instances++;
            covered += solution.isPresent() || bound.isPresent() ? 1 : 0;
            improved += improvements.size() > before ? 1 : 0;
        }
    }

    /** Returns how many instances have a known value. */
    int covered() {
        return covered;
    }

    /** Returns on how many of them the study has a better solution or bound. */
    int improved() {
        return improved;
    }

    Stream<Exhibit> exhibits() {
        List<List<Object>> rows = new ArrayList<>();
        outcomes.bySolver().forEach((solver, all) -> {
            List<RunRow> runs = all.stream()
                    .filter(run -> check.knownSolution(run).isPresent())
                    .toList();
            Sample gaps = new Sample(runs, this::gap);
            rows.add(List.of(
                    solver,
                    runs.size(),
                    count(runs, gap -> gap < 0),
                    count(runs, gap -> gap == 0),
                    count(runs, gap -> gap > 0),
                    count(runs, Double::isNaN),
                    gaps.cell(ReportPlan.Summary.MEAN),
                    gaps.cell(ReportPlan.Summary.MAX),
                    new Sample(
                                    all,
                                    run -> Outcomes.gap(
                                            run.get("objective"),
                                            check.knownBound(run)
                                                    .map(BigDecimal::doubleValue)
                                                    .orElse(Double.NaN)))
                            .cell(ReportPlan.Summary.MEAN)));
        });
        return covered == 0
                ? Stream.empty()
                : Stream.of(
                        new Exhibit(
                                "known",
                                "Against the known values",
                                "Values are known for " + covered + " of the " + instances
                                        + " instances. A gap is negative where a run is better than the known solution.",
                                new Sheet(
                                        List.of(
                                                "Solver",
                                                "Runs",
                                                "Better",
                                                "Equal",
                                                "Worse",
                                                "No solution",
                                                "Mean % gap",
                                                "Largest % gap",
                                                "Mean % gap to the known bound"),
                                        rows)),
                        new Exhibit(
                                "improvements",
                                "Improvements on the known values",
                                "Each solution has passed its re-check, in part only where it says so. A bound rests on its solver's search.",
                                new Sheet(List.of("Instance", "What", "Solver", "Known", "New"), improvements)));
    }

    private long count(List<RunRow> runs, DoublePredicate wanted) {
        return runs.stream().mapToDouble(this::gap).filter(wanted).count();
    }

    private double gap(RunRow run) {
        BigDecimal known = check.knownSolution(run).orElseThrow();
        return run.decimal("objective")
                .map(own -> (check.differs(run, own, 1, known) ? -1 : check.differs(run, own, -1, known) ? 1 : 0)
                        * Outcomes.gap(own.doubleValue(), known.doubleValue()))
                .orElse(Double.NaN);
    }

    /** Lists the run that is furthest beyond a known value, in the direction in which that is an improvement. */
    private void list(Stream<RunRow> runs, String column, int direction, BigDecimal known) {
        runs.filter(run -> run.decimal(column)
                        .filter(own -> check.differs(run, own, direction, known))
                        .isPresent())
                .max(Comparator.comparing(
                        run -> run.decimal(column).orElseThrow().subtract(known).abs()))
                .ifPresent(run -> improvements.add(List.of(
                        run.instance(),
                        direction < 0
                                ? "bound"
                                : run.text("check").equals("partial") ? "solution, partly checked" : "solution",
                        run.solver(),
                        known,
                        Sheet.brief(Rational.of(run.decimal(column).orElseThrow())))));
    }
}
