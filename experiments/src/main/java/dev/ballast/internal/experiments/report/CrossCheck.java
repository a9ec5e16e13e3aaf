package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.KnownValues;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares each run with the best solution that any run, under any seed, has found for the same problem, and with the known values. */
final class CrossCheck {
    /** The column of the best objective of any run or known solution. */
    static final String BEST = "bestObjective";

    // A known value with so many decimals may have been rounded.
    private static final int ROUNDED_FROM = 3;

    private final List<RunRow> rows;
    private final Optional<Problem<?, ?>> problem;
    private final ReportPlan plan;
    private final List<KnownValues> known;
    private final Map<List<String>, RunRow> best;
    private final List<String> faults = new ArrayList<>();
    private final List<RunRow> extended = new ArrayList<>();

    CrossCheck(List<RunRow> rows, Optional<Problem<?, ?>> problem, ReportPlan plan, List<KnownValues> known) {
        this.rows = rows;
        this.problem = problem;
        this.plan = plan;
        this.known = known;
        this.best = bestOf(CrossCheck::isExact);
        examine();
    }

    /** Returns the rows with the columns that a {@link ReportPlan} may use beside the stored ones. A run that failed its re-check, or that another refutes, counts as an error. */
    List<RunRow> extended() {
        return extended;
    }

    /** Returns a line for each run that failed, whose solution failed its re-check, or that another run or a known value contradicts. */
    List<String> faults() {
        return faults;
    }

    Optional<BigDecimal> knownSolution(RunRow run) {
        return known.stream()
                .flatMap(values -> values.of(run).solution(sense(run)).stream())
                .min(Comparator.comparing(value -> signed(run, value)));
    }

    Optional<BigDecimal> knownBound(RunRow run) {
        return known.stream()
                .flatMap(values -> values.of(run).bound(sense(run)).stream())
                .max(Comparator.comparing(value -> signed(run, value)));
    }

    /** Returns whether a run's value is on the better side of a known one, or for a direction of -1 on the worse, by more than rounding. */
    boolean differs(RunRow run, BigDecimal own, int direction, BigDecimal published) {
        return signed(run, published.subtract(own))
                        .multiply(BigDecimal.valueOf(direction))
                        .compareTo(tolerance(published)
                                .max(published.scale() >= ROUNDED_FROM ? published.ulp() : BigDecimal.ZERO))
                > 0;
    }

    /** Returns a value in the form in which less is better. */
    BigDecimal signed(RunRow run, BigDecimal value) {
        return sense(run) == Sense.MINIMIZE ? value : value.negate();
    }

    /** An estimate may well fall below a true bound. */
    static boolean isExact(RunRow run) {
        return run.decimal("objective").isPresent()
                && run.text("estimate").isEmpty()
                && run.text("confidenceLow").isEmpty();
    }

    private Map<List<String>, RunRow> bestOf(Predicate<RunRow> wanted) {
        return rows.stream()
                .filter(run -> wanted.test(run) && !run.failedItsCheck())
                .collect(Collectors.toMap(
                        this::problem, run -> run, BinaryOperator.minBy(Comparator.comparing(this::value))));
    }

    private void examine() {
        Map<String, String> digests = new HashMap<>();
        boolean optionsNameFiles =
                problem.filter(named -> !named.fileOptions().isEmpty()).isPresent();
        Map<List<String>, RunRow> estimates =
                bestOf(run -> run.decimal("objective").isPresent() && !isExact(run));
        for (RunRow run : rows) {
            String who = run.solver() + " on " + run.instance();
            String log = run.text("logFile").isEmpty() ? "" : "; see " + run.text("logFile");
            int before = faults.size();
            if (run.isError()) {
                faults.add(who + " failed: " + run.text("error") + log);
            } else if (run.failedItsCheck()) {
                faults.add("the re-check of " + who + " " + run.text("check") + log);
            } else {
                refutation(run).ifPresent(claim -> faults.add(who + " " + claim));
            }
            boolean stands = faults.size() == before;
            // The known value may be the one that is wrong, so the run keeps its place.
            contradiction(run).filter(claim -> stands).ifPresent(claim -> faults.add(who + " " + claim));
            if (!run.isError()
                    && !digests.computeIfAbsent(
                                    optionsNameFiles ? run.instance() : run.text("instance"),
                                    name -> run.text("digest"))
                            .equals(run.text("digest"))) {
                faults.add(who + " solved another file than the other runs of that name");
            }
            Optional<BigDecimal> least = Stream.concat(
                            knownSolution(run).stream(),
                            best
                                    .getOrDefault(problem(run), estimates.getOrDefault(problem(run), RunRow.EMPTY))
                                    .decimal("objective")
                                    .stream())
                    .min(Comparator.comparing(value -> signed(run, value)));
            extended.add(extend(
                    stands
                            ? LateAnswers.atTheLimit(run)
                            : run.replacing(Map.of("status", RunRow.ERROR, "objective", "", "bound", "")),
                    least));
        }
    }

    private static RunRow extend(RunRow run, Optional<BigDecimal> least) {
        double off = run.isSolved()
                ? Double.NaN
                : Outcomes.gap(
                        run.get("objective"), least.map(BigDecimal::doubleValue).orElse(Double.NaN));
        return run.replacing(Fields.of(
                ReportPlan.SOLVED,
                run.isSolved() ? 100 : 0,
                ReportPlan.OFF_BEST,
                Double.isNaN(off) ? "" : off,
                BEST,
                least.map(Sheet::text).orElse("")));
    }

    private Optional<String> refutation(RunRow run) {
        return Optional.ofNullable(best.get(problem(run)))
                .filter(rival -> isInfeasible(run)
                        || run.decimal("bound")
                                .filter(own ->
                                        signed(run, own).subtract(value(rival)).compareTo(tolerance(own)) > 0)
                                .isPresent())
                .map(rival -> claim(run) + rival.solver() + " has a solution of value " + rival.text("objective"));
    }

    private Optional<String> contradiction(RunRow run) {
        return knownSolution(run)
                .filter(solution -> isInfeasible(run)
                        || run.decimal("bound")
                                .filter(own -> differs(run, own, -1, solution))
                                .isPresent())
                .map(solution -> claim(run) + "a solution of value " + Sheet.text(solution) + " is known")
                .or(() -> knownBound(run)
                        .filter(limit -> isExact(run)
                                && differs(run, run.decimal("objective").orElseThrow(), 1, limit))
                        .map(limit -> "has a solution of value " + run.text("objective") + ", but the known bound is "
                                + Sheet.text(limit)));
    }

    private static boolean isInfeasible(RunRow run) {
        return run.text("status").equals("infeasible");
    }

    private static String claim(RunRow run) {
        return "claims " + (isInfeasible(run) ? "infeasibility" : "the bound " + run.text("bound")) + ", but ";
    }

    private List<String> problem(RunRow run) {
        return Stream.concat(Stream.of("instance", "variant"), plan.terms().stream())
                .map(run::text)
                .toList();
    }

    private BigDecimal tolerance(BigDecimal value) {
        return value.abs().max(BigDecimal.ONE).multiply(BigDecimal.valueOf(plan.tolerance()));
    }

    private BigDecimal value(RunRow run) {
        return signed(run, run.decimal("objective").orElseThrow());
    }

    private Sense sense(RunRow run) {
        return problem.map(named -> named.recordedSense(run.text(Problem.SENSE)))
                .orElse(Sense.MINIMIZE);
    }
}
