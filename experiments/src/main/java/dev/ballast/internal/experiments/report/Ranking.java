package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.ReportPlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The solvers in order: by how many they proved, then by how good their solutions are, and then by their times. */
final class Ranking {
    /**
     * One solver's results.
     *
     * @param gap its mean {@link PrimalGaps#percent primal gap}; NaN if no solution is known
     * @param seconds its mean time
     */
    record Standing(String solver, long solved, double gap, double seconds) {}

    private static final int DECIMALS = 2;

    private final Outcomes outcomes;
    private final List<Standing> standings;

    Ranking(Outcomes outcomes) {
        this.outcomes = outcomes;
        this.standings = outcomes.bySolver().entrySet().stream()
                .map(solver -> new Standing(
                        solver.getKey(),
                        solver.getValue().stream().filter(RunRow::isSolved).count(),
                        new Sample(solver.getValue(), PrimalGaps::percent).value(ReportPlan.Summary.MEAN),
                        outcomes.meanTime(solver.getValue())))
                .sorted(Comparator.<Standing>comparingLong(standing -> -standing.solved())
                        .thenComparingDouble(Standing::gap)
                        .thenComparingDouble(Standing::seconds))
                .toList();
    }

    List<Standing> standings() {
        return standings;
    }

    Exhibit exhibit(Function<RunRow, String> description) {
        List<List<Object>> rows = new ArrayList<>();
        for (Standing standing : standings) {
            rows.add(List.of(
                    rows.size() + 1,
                    standing.solver(),
                    standing.solved(),
                    fixed(standing.gap(), DECIMALS),
                    fixed(standing.seconds(), DECIMALS + 1),
                    description.apply(outcomes.runsOf(standing.solver()).get(0))));
        }
        return new Exhibit(
                "ranking",
                "Ranking",
                "By the number proved, then by the mean gap to the best solution, which is 100% for a run that has none, and then by time."
                        + " That is a geometric mean, shifted by 1 s, with unsolved runs at the limit.",
                new Sheet(
                        List.of(
                                "#",
                                "Solver",
                                "Proved of " + outcomes.trials(),
                                "% off best",
                                "Mean time (s)",
                                "What it is"),
                        rows));
    }

    private static Object fixed(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP) : "";
    }
}
