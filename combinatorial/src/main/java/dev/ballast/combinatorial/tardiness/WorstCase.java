package dev.ballast.combinatorial.tardiness;

import dev.ballast.combinatorial.internal.tardiness.Requirements;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.evaluation.GreedyScenario;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
import dev.ballast.combinatorial.internal.tardiness.evaluation.OverrunTable;
import dev.ballast.combinatorial.internal.tardiness.evaluation.ScenarioCost;
import dev.ballast.combinatorial.internal.tardiness.evaluation.SequenceArrays;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import java.util.Optional;

/**
 * A scenario within the budget, and the total tardiness that a sequence has in it. It speaks in ticks and job numbers;
 * {@link TardinessSchedule} gives the same in your unit and names.
 *
 * @param tardiness the total, in ticks; with weights, the weighted total on the instance's {@link TardinessInstance#costScale}
 * @param scenario the jobs that run long
 */
public record WorstCase(long tardiness, Scenario scenario) {
    /**
     * Finds the worst scenario. Without weights and release dates that takes O(n²Γ) time at most, whatever the size of the numbers.
     *
     * @throws IllegalArgumentException if the sequence has another number of jobs, or the instance lacks its budget
     */
    public static WorstCase of(TardinessInstance instance, Sequence sequence) {
        TardinessArrays jobs = arrays(instance, sequence);
        return of(jobs, Objective.worstCase(jobs, sequence.toArray()));
    }

    private static WorstCase of(TardinessArrays jobs, ScenarioCost cost) {
        return new WorstCase(jobs.costUnit * cost.tardiness(), cost.scenario());
    }

    /**
     * Finds the worst scenario by the dynamic program of Silva, Poss and Maculan (2020), whose time and memory grow with
     * the deviations. Gives nothing if its table would be too large, the deadline comes first, or the jobs have unequal weights or release dates.
     *
     * @throws IllegalArgumentException if the sequence has another number of jobs, or the instance lacks its budget
     */
    public static Optional<WorstCase> byDynamicProgram(
            TardinessInstance instance, Sequence sequence, Deadline deadline) {
        TardinessArrays jobs = arrays(instance, sequence);
        if (!jobs.isPlain) {
            return Optional.empty();
        }
        SequenceArrays arrays = new SequenceArrays(jobs, sequence.toArray());
        return OverrunTable.worstCase(arrays, deadline).map(runsLong -> of(jobs, arrays.outcome(runsLong)));
    }

    /**
     * Finds a bad scenario by the greedy of the same paper. It is not always the worst. That greedy knows neither weights nor
     * release dates, so with those this finds the worst.
     *
     * @throws IllegalArgumentException if the sequence has another number of jobs, or the instance lacks its budget
     */
    public static WorstCase byGreedy(TardinessInstance instance, Sequence sequence, Deadline deadline) {
        TardinessArrays jobs = arrays(instance, sequence);
        if (!jobs.isPlain) {
            return of(instance, sequence);
        }
        SequenceArrays arrays = new SequenceArrays(jobs, sequence.toArray());
        return of(jobs, arrays.outcome(GreedyScenario.of(arrays, deadline)));
    }

    private static TardinessArrays arrays(TardinessInstance instance, Sequence sequence) {
        if (sequence.size() != instance.size()) {
            throw new IllegalArgumentException(
                    "The sequence has " + sequence.size() + " jobs, but the instance has " + instance.size());
        }
        Requirements.runningFirst(instance, sequence);
        return new TardinessArrays(instance);
    }
}
