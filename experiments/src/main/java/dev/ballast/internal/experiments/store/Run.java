package dev.ballast.internal.experiments.store;

import dev.ballast.internal.experiments.outside.Program;
import dev.ballast.internal.problem.Option;
import dev.ballast.solver.Limits;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm on one instance, in the form that is sent to a worker.
 *
 * @param settings the options of the problem and of the algorithm
 * @param facts the columns that are known before it runs
 * @param program the algorithm, unless it is Ballast's own
 */
public record Run(
        Map<String, String> settings,
        RunRow facts,
        @Nullable Program program) {
    /** For each step around a solve, such as reading or re-checking. It only catches a hang. */
    public static final Duration UNTIMED = Duration.ofMinutes(10);

    private static final Duration LEAST_GRACE = Duration.ofSeconds(5);

    /** Returns how long a solve may take before its worker is killed. */
    public static Duration killedAfter(Duration limit) {
        return limit.plus(LEAST_GRACE).plus(limit.dividedBy(50));
    }

    public Duration timeLimit() {
        return Option.TIME_LIMIT.parse(facts.text("timeLimit"));
    }

    /** Returns its threads and its seed, with some time. */
    public Limits limits(Duration time) {
        return Limits.of(time)
                .withThreads(Option.THREADS.parse(facts.text("threads")))
                .withSeed(Option.SEED.parse(facts.text("seed")));
    }
}
