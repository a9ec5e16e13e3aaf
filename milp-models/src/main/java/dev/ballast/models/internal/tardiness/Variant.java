package dev.ballast.models.internal.tardiness;

import dev.ballast.combinatorial.internal.tardiness.Requirements;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.EmmonsDominance;
import dev.ballast.combinatorial.internal.tardiness.dominance.PaperDominance;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.heuristics.BackwardHeuristic;
import dev.ballast.combinatorial.internal.tardiness.heuristics.WarmStart;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import java.util.List;
import java.util.Locale;

/** What sets the MILP algorithms apart. */
public enum Variant {
    SEQ1,
    SEQ2,
    LIN1,
    LIN2,
    STRENGTHENED;

    /** A position has no weight and no release date of its own, so those take the linear ordering. */
    public boolean isByPosition(TardinessInstance instance) {
        return this != LIN1
                && this != LIN2
                && !instance.hasWeights()
                && !instance.hasReleaseDates()
                && instance.running().isEmpty();
    }

    /** Refuses what the paper's variants cannot handle. */
    public void require(TardinessInstance instance) {
        if (this != STRENGTHENED) {
            Requirements.plain(instance, name().toLowerCase(Locale.ROOT));
        }
    }

    public Precedences precedences(TardinessInstance instance, Deadline deadline) {
        return switch (this) {
            case SEQ1, LIN1 -> PaperDominance.precedences(new TardinessArrays(instance), deadline);
            case SEQ2, LIN2 -> Precedences.none(instance.size());
            case STRENGTHENED -> EmmonsDominance.precedences(new TardinessArrays(instance), deadline);
        };
    }

    public WarmStart start(TardinessInstance instance, Precedences precedences, Deadline deadline) {
        return this == STRENGTHENED
                ? WarmStart.of(instance, deadline)
                : new WarmStart(
                        Sequence.of(BackwardHeuristic.order(new TardinessArrays(instance), precedences, deadline)),
                        List.of(Scenario.NOMINAL));
    }
}
