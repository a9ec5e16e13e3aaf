package dev.ballast.internal.experiments.store;

import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Sense;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The best objective of a run over time. In a row it is spelled like {@code 0.002=130 0.41=121}: seconds, and the objective from then on. */
public final class Incumbents {
    public static final String COLUMN = "incumbents";

    /** A solution's objective, and when it was found. */
    public record Step(double seconds, double objective) {}

    // Of the solutions found within such a factor of time, only the last is kept. A row then has a few dozen at most.
    private static final double COARSENESS = 1.2;
    private static final double SHORTEST = 0.001;
    private static final MathContext TIME_DIGITS = new MathContext(3, RoundingMode.CEILING);
    private static final Pattern STEP = Pattern.compile("(\\d+(?:\\.\\d+)?)=(-?\\d+(?:\\.\\d+)?)");

    private final List<Step> steps = new ArrayList<>();
    private double mergedUntil;

    /** Returns a run's steps. One that has recorded none is taken to have found its solution at its end. */
    public static List<Step> of(RunRow run) {
        List<Step> steps = STEP.matcher(run.text(COLUMN))
                .results()
                .map(step -> new Step(Double.parseDouble(step.group(1)), Double.parseDouble(step.group(2))))
                .toList();
        return Double.isNaN(run.get("objective"))
                ? List.of()
                : steps.isEmpty() ? List.of(new Step(run.get("seconds"), run.get("objective"))) : steps;
    }

    /** Records a solution. Times must not fall. */
    public synchronized void add(double seconds, double objective) {
        if (!steps.isEmpty() && steps.get(steps.size() - 1).objective() == objective) {
            return;
        }
        if (!steps.isEmpty() && seconds <= mergedUntil) {
            steps.remove(steps.size() - 1);
        } else {
            mergedUntil = Math.max(SHORTEST, COARSENESS * seconds);
        }
        steps.add(new Step(seconds, objective));
    }

    /** Returns a listener that records by a clock of its own, which starts now. */
    public ProgressListener listener() {
        Deadline clock = Limits.none().start();
        return progress -> progress.objective()
                .ifPresent(value -> add((double) clock.elapsed().toNanos() / 1e9, value.doubleValue()));
    }

    /** Returns the cell. A step that beats the run's final solution was a false claim, and is left out. */
    public synchronized String spelled(Step last, Sense sense) {
        double sign = sense == Sense.MINIMIZE ? 1 : -1;
        double noise = 1e-9 * Math.abs(last.objective());
        List<Step> worse = new ArrayList<>();
        double reached = last.seconds();
        for (Step step : steps) {
            if (Math.abs(step.objective() - last.objective()) <= noise) {
                reached = Math.min(reached, step.seconds());
            } else if (sign * (step.objective() - last.objective()) > 0 && step.seconds() < reached) {
                worse.add(step);
            }
        }
        return Stream.concat(worse.stream(), Stream.of(new Step(reached, last.objective())))
                .map(step -> plain(BigDecimal.valueOf(step.seconds()).round(TIME_DIGITS)) + "="
                        + plain(BigDecimal.valueOf(step.objective())))
                .collect(Collectors.joining(" "));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
