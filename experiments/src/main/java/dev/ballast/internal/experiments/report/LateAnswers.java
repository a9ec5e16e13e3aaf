package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.Incumbents;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.json.Fields;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a run from gaining by going on past its time limit. It is only killed much later, so as not to lose what it has. */
final class LateAnswers {
    // Starting a process and handing an answer back take a moment.
    private static final double GRACE_SECONDS = 0.25;
    private static final double GRACE_SHARE = 0.05;

    private LateAnswers() {}

    /** Returns a run as it stood when its time was up: unproved, and with the solution that it then had, if its incumbents tell. */
    static RunRow atTheLimit(RunRow run) {
        double end = (1 + GRACE_SHARE) * run.get("timeLimit") + GRACE_SECONDS;
        if (!(run.get("seconds") > end) || run.isError()) {
            return run;
        }
        List<Incumbents.Step> steps = Incumbents.of(run);
        List<Incumbents.Step> timely =
                steps.stream().filter(step -> step.seconds() <= end).toList();
        boolean keepsSolution =
                timely.size() == steps.size() || run.text(Incumbents.COLUMN).isEmpty();
        if (keepsSolution && !run.isSolved()) {
            return run;
        }
        String objective = keepsSolution
                ? run.text("objective")
                : timely.isEmpty()
                        ? ""
                        : Sheet.text(
                                BigDecimal.valueOf(timely.get(timely.size() - 1).objective()));
        return run.replacing(Fields.of(
                "status",
                objective.isEmpty() ? "unknown" : "feasible",
                "objective",
                objective,
                "bound",
                "",
                Incumbents.COLUMN,
                Stream.of(run.text(Incumbents.COLUMN).split(" ", -1))
                        .limit(timely.size())
                        .collect(Collectors.joining(" "))));
    }

    /** Returns a warning if that changes any run. */
    static Optional<String> caution(List<RunRow> runs) {
        List<RunRow> late =
                runs.stream().filter(run -> !atTheLimit(run).equals(run)).toList();
        return late.stream()
                .max(Comparator.comparingDouble(run -> run.get("seconds")))
                .map(latest -> "Runs that answered after the time limit: " + late.size() + ", such as "
                        + latest.solver() + " on " + latest.instance() + " after "
                        + Sheet.text(Sample.rounded(latest.get("seconds")))
                        + " s. They count with what they had by then, and without a proof.");
    }
}
