package dev.ballast.combinatorial.internal.tardiness.evaluation;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Optional;

/** The cost of an order under its instance's model, in the unit of its arrays. */
public final class Objective {
    /** The steps of the dynamic program that a mere guess is worth: a few tenths of a second. */
    public static final long AFFORDABLE_STEPS = 100_000_000;

    private Objective() {}

    public static long of(TardinessArrays jobs, int[] order) {
        return within(Long.MAX_VALUE, jobs, order).orElseThrow();
    }

    /** Gives up on the rare long order of a plain instance whose evaluation would take more than so many steps. */
    public static Optional<Long> within(long steps, TardinessArrays jobs, int[] order) {
        if (jobs.isStatic) {
            return Optional.of(jobs.staticCost(order, 0));
        }
        return worstCase(steps, jobs, order).map(ScenarioCost::tardiness);
    }

    public static Optional<ScenarioCost> worstCase(long steps, TardinessArrays jobs, int[] order) {
        return jobs.isPlain
                ? new SequenceArrays(jobs, order).worstCase(steps)
                : Optional.of(Frontier.worstCase(jobs, order));
    }

    /** Finds the scenario in which an order costs most, whatever the model. */
    public static ScenarioCost worstCase(TardinessArrays jobs, int[] order) {
        return jobs.isPlain ? new SequenceArrays(jobs, order).worstCase() : Frontier.worstCase(jobs, order);
    }
}
