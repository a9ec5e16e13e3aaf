package dev.ballast.internal.experiments.report;

import dev.ballast.internal.experiments.RunRow;
import dev.ballast.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A results table, indexed by solver and by instance. */
final class Outcomes {
    private final List<RunRow> rows;
    private final Sense sense;
    private final Map<String, List<RunRow>> bySolver;
    private final Map<String, List<RunRow>> byInstance;

    Outcomes(List<RunRow> rows, Sense sense) {
        this.rows = rows;
        this.sense = sense;
        this.bySolver = rows.stream().collect(Collectors.groupingBy(RunRow::solver, TreeMap::new, Collectors.toList()));
        this.byInstance =
                rows.stream().collect(Collectors.groupingBy(RunRow::instance, LinkedHashMap::new, Collectors.toList()));
    }

    List<RunRow> rows() {
        return rows;
    }

    Map<String, List<RunRow>> bySolver() {
        return bySolver;
    }

    int instances() {
        return byInstance.size();
    }

    /** Returns all the runs on the same instance, the given one included. */
    List<RunRow> rivals(RunRow run) {
        return byInstance.getOrDefault(run.instance(), List.of());
    }

    /** Returns the run with the best solution of the same instance. */
    Optional<RunRow> best(RunRow run) {
        return rivals(run).stream()
                .filter(rival -> rival.decimal("objective").isPresent())
                .min(Comparator.comparing(
                        rival -> signed(rival.decimal("objective").orElseThrow())));
    }

    /** Returns a line for each run that failed, and for each whose proof another run's solution refutes. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (RunRow run : rows) {
            String who = run.solver() + " on " + run.instance();
            if (run.isError()) {
                faults.add(who + " failed: " + run.text("error"));
            }
            best(run)
                    .filter(best -> refutes(best, run))
                    .ifPresent(best -> faults.add(who + " claims "
                            + (run.text("bound").isEmpty() ? "infeasibility" : "the bound " + run.text("bound"))
                            + ", but "
                            + best.solver() + " has a solution of value " + best.text("objective")));
        }
        return faults;
    }

    private boolean refutes(RunRow best, RunRow run) {
        BigDecimal value = signed(best.decimal("objective").orElseThrow());
        return run.text("status").equals("infeasible")
                || run.decimal("bound")
                        .filter(bound -> signed(bound).compareTo(value) > 0)
                        .isPresent();
    }

    private BigDecimal signed(BigDecimal value) {
        return sense == Sense.MINIMIZE ? value : value.negate();
    }
}
