package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.ReportPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Words what a study shows, in two or three sentences: who proved the most, how fast, and how good the solutions were. */
final class Findings {
    private static final int MOST_NAMED = 3;

    private final Outcomes outcomes;
    private final List<Ranking.Standing> standings;
    private final Ranking.Standing first;

    private Findings(Outcomes outcomes, Ranking ranking) {
        this.outcomes = outcomes;
        this.standings = ranking.standings();
        this.first = standings.get(0);
    }

    static List<String> of(Outcomes outcomes, Ranking ranking, KnownResults known) {
        Findings findings = new Findings(outcomes, ranking);
        return Stream.of(
                        Optional.of(findings.proofs()),
                        findings.speed(),
                        known.covered() > 0 ? Optional.of(news(known)) : Optional.<String>empty(),
                        findings.quality())
                .flatMap(Optional::stream)
                .limit(3)
                .toList();
    }

    private String proofs() {
        List<String> limits = outcomes.rows().stream()
                .map(run -> run.text("timeLimit"))
                .distinct()
                .toList();
        String within = limits.size() == 1 && !limits.get(0).isEmpty() ? " within " + limits.get(0) + " s" : "";
        int instances = Outcomes.byInstance(outcomes.rows()).size();
        String all = instances == outcomes.trials()
                ? counted(instances, "instance")
                : outcomes.trials() + " pairs of an instance and a seed";
        if (first.solved() == 0) {
            return (standings.size() == 1 ? first.solver() + " proved none" : "No solver proved any") + " of the " + all
                    + within + ".";
        }
        List<String> leaders = withSolved(first.solved());
        return listed(leaders) + (leaders.size() > 1 ? " each" : "") + " proved "
                + (first.solved() < outcomes.trials()
                        ? first.solved() + " of the "
                        : outcomes.trials() > 1 ? "all " : "the ")
                + all + within
                + standings.stream()
                        .skip(leaders.size())
                        .findFirst()
                        .map(next -> next.solved() == 0
                                ? ", and no other solver proved any"
                                : "; next came " + listed(withSolved(next.solved())) + " with " + next.solved())
                        .orElse("")
                + ".";
    }

    private Optional<String> speed() {
        if (first.solved() == 0 || (standings.size() > 1 && standings.get(1).solved() == 0)) {
            return Optional.empty();
        }
        if (standings.size() == 1) {
            Sample times =
                    new Sample(outcomes.rows().stream().filter(RunRow::isSolved).toList(), run -> run.get("seconds"));
            return Optional.of("Half its proofs took at most " + text(times.value(ReportPlan.Summary.MEDIAN))
                    + " s, and the longest " + text(times.value(ReportPlan.Summary.MAX)) + " s.");
        }
        String second = standings.get(1).solver();
        SpeedUp forwards = SpeedUp.of(outcomes, first.solver(), second);
        if (forwards.instances() == 0) {
            return Optional.empty();
        }
        boolean leads = forwards.ratio() >= 1;
        SpeedUp lead = leads ? forwards : SpeedUp.of(outcomes, second, first.solver());
        if (text(lead.ratio()).equals("1")) {
            return Optional.of("The times of " + first.solver() + " and " + second + " are too close to tell apart.");
        }
        return Optional.of("In the geometric mean, " + (leads ? first.solver() : second) + " was " + text(lead.ratio())
                + " times as fast as " + (leads ? second : first.solver())
                + (lead.instances() == 1
                        ? " (on one instance"
                        : " (95% interval " + text(lead.low()) + " to " + text(lead.high()))
                + (lead.atLimit() > 0 ? "; unsolved runs count at the limit)" : ")")
                + (lead.low() > 1 ? "." : ", which may be chance."));
    }

    private Optional<String> quality() {
        List<Ranking.Standing> byGap = standings.stream()
                .filter(standing -> !Double.isNaN(standing.gap()))
                .sorted(Comparator.comparingDouble(Ranking.Standing::gap))
                .toList();
        if (standings.size() == 1 || byGap.size() < 2) {
            double widest = new Sample(outcomes.rows(), Outcomes::gap).value(ReportPlan.Summary.MAX);
            return widest > 0
                    ? Optional.of("The widest gap left between a solution and its bound is " + text(widest) + "%.")
                    : Optional.empty();
        }
        List<String> best = byGap.stream()
                .filter(standing -> standing.gap() == 0)
                .map(Ranking.Standing::solver)
                .toList();
        if (best.size() == byGap.size()) {
            return Optional.of("All found equally good solutions.");
        }
        Ranking.Standing next = byGap.get(Math.max(1, best.size()));
        return Optional.of(
                best.isEmpty()
                        ? "The best solutions came from " + byGap.get(0).solver() + ", on average "
                                + text(byGap.get(0).gap()) + "% from the best, against " + text(next.gap()) + "% for "
                                + next.solver() + caveat(next)
                        : listed(best) + " always found the best solution; " + next.solver() + " was on average "
                                + text(next.gap()) + "% from it" + caveat(next));
    }

    private String caveat(Ranking.Standing standing) {
        return outcomes.runsOf(standing.solver()).stream()
                        .anyMatch(run -> run.text("objective").isEmpty() && PrimalGaps.percent(run) > 0)
                ? ", counting 100% where it had none."
                : ".";
    }

    private static String news(KnownResults known) {
        return known.improved() == 0
                ? "The study improves on none of the values known for " + counted(known.covered(), "instance") + "."
                : "The study improves on the known values for " + known.improved() + " of "
                        + counted(known.covered(), "instance") + ".";
    }

    private List<String> withSolved(long count) {
        return standings.stream()
                .filter(standing -> standing.solved() == count)
                .map(Ranking.Standing::solver)
                .toList();
    }

    private static String listed(List<String> names) {
        int last = names.size() > MOST_NAMED ? MOST_NAMED - 1 : names.size() - 1;
        return last == 0
                ? names.get(0)
                : String.join(", ", names.subList(0, last)) + " and "
                        + (names.size() > MOST_NAMED ? (names.size() - last) + " others" : names.get(last));
    }

    private static String counted(int count, String noun) {
        return count == 1 ? "one " + noun : count + " " + noun + "s";
    }

    private static String text(double value) {
        return Sheet.text(Sample.rounded(value));
    }
}
