package dev.ballast.models.tardiness;

import dev.ballast.combinatorial.tardiness.Timetable;
import dev.ballast.combinatorial.tardiness.WorstCase;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.rcg.Adversary;
import dev.ballast.rcg.Verdict;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import java.util.List;

/** How a {@link TardinessMilp} finds the next scenario. Each ends with an exact evaluation, so all prove the same. */
public enum Separation {
    /** The O(n²Γ) evaluation. */
    FAST,
    /** The paper's dynamic program; the fast evaluation stands in where its table would be too large. */
    DP,
    /** The paper's greedy first, and the fast evaluation when that finds nothing new. */
    GREEDY;

    List<Adversary<Sequence, Scenario>> adversaries(TardinessInstance instance) {
        Adversary<Sequence, Scenario> fast = (sequence, deadline) -> {
            Timetable timetable = Timetable.of(instance, sequence);
            return new Verdict.Worst<>(
                    timetable.worstCase().scenario(), value(instance, timetable.objective(instance)));
        };
        if (instance.model() == TardinessModel.STATIC) {
            // Its master is complete from the start, so there is no scenario to find.
            return List.of((sequence, deadline) -> new Verdict.Worst<>(
                    Scenario.NOMINAL,
                    value(instance, Timetable.of(instance, sequence).objective(instance))));
        }
        return switch (this) {
            case FAST -> List.of(fast);
            case DP -> List.of((sequence, deadline) -> byDynamicProgram(instance, sequence, deadline), fast);
            case GREEDY -> List.of((sequence, deadline) -> byGreedy(instance, sequence, deadline), fast);
        };
    }

    static Rational value(TardinessInstance instance, long ticks) {
        return Rational.of(instance.costScale().time(ticks));
    }

    private static Verdict<Scenario> byDynamicProgram(
            TardinessInstance instance, Sequence sequence, Deadline deadline) {
        return WorstCase.byDynamicProgram(instance, sequence, deadline)
                .<Verdict<Scenario>>map(
                        worst -> new Verdict.Worst<>(worst.scenario(), value(instance, worst.tardiness())))
                .orElseGet(Verdict.Pass::new);
    }

    private static Verdict<Scenario> byGreedy(TardinessInstance instance, Sequence sequence, Deadline deadline) {
        WorstCase bad = WorstCase.byGreedy(instance, sequence, deadline);
        return new Verdict.Bad<>(bad.scenario(), value(instance, bad.tardiness()));
    }
}
