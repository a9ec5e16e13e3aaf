package dev.ballast.internal.problem;

import dev.ballast.data.TimeScale;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Stands between an instance and an algorithm from outside Ballast. Of its answer only the decision is believed: the objective
 * is worked out here, and all else is a claim.
 *
 * @param <I> the instance
 * @param <S> its solution
 */
public final class Referee<I, S> {
    /**
     * What an answer comes to.
     *
     * @param document the result, with Ballast's objective and without any bound that is false
     * @param claimed the algorithm's own statistics
     * @param complaint what it claimed wrongly of a valid decision
     */
    public record Ruling(ResultDocument document, Map<String, BigDecimal> claimed, Optional<String> complaint) {}

    // Other languages compute in floating point, and print only some digits.
    private static final double OBJECTIVE_TOLERANCE = 1e-6;
    private static final double BOUND_TOLERANCE = 1e-13;
    private static final double HALF_THE_LEAST_TICK = 0.5 * Math.pow(10, -TimeScale.MOST_DECIMALS);
    private static final Duration LEAST_TIME = Duration.ofSeconds(10);
    private static final Duration MOST_TIME = Duration.ofMinutes(5);

    private final LoadedInstance<I, S> loaded;
    private final Problem<I, S> problem;

    public Referee(LoadedInstance<I, S> loaded) {
        this.loaded = loaded;
        this.problem = loaded.problem();
    }

    /** Writes the instance as clean CSV, and returns false if its problem has no such format. */
    public boolean write(Path file) {
        problem.writer().ifPresent(writer -> writer.accept(loaded.instance(), file));
        return problem.writer().isPresent();
    }

    /** Runs a solver. Its result is put into the form of a command's answer later, so that this is not timed. */
    @SuppressWarnings("unchecked") // A solver of another problem fails with a ClassCastException, which costs its row.
    public Supplier<Claim> ask(Solver<?, ?> solver, Limits limits, ProgressListener listener) {
        Result<S> result = ((Solver<I, S>) solver).solve(loaded.instance(), limits, listener);
        return () -> {
            Map<String, Object> answer = Fields.of(
                    "status",
                    result.status().toString(),
                    "statistics",
                    result.statistics().values());
            result.solution()
                    .ifPresent(found -> answer.put(
                            "solution",
                            decision(() ->
                                    problem.present(loaded.instance(), found).fields())));
            result.objective().ifPresent(value -> answer.put("objective", value.toDecimal()));
            result.bound().ifPresent(value -> answer.put("bound", value.toDecimal()));
            return Claim.of(Json.parse(Json.write(answer), Object.class));
        };
    }

    /**
     * Judges an answer.
     *
     * @param limits those of the run
     * @throws Rejection if the answer is malformed, or its decision is not feasible
     */
    public Ruling judge(String label, Claim answer, Limits limits) {
        Duration patience = Collections.min(List.of(
                MOST_TIME, Collections.max(List.of(LEAST_TIME, limits.time().orElse(MOST_TIME)))));
        Incumbent<S> judged = new Incumbent<>(
                problem.sense(loaded.instance()),
                Limits.of(patience)
                        .withThreads(limits.threads())
                        .withSeed(limits.seed())
                        .start(),
                ProgressListener.SILENT);
        String status = answer.get("status").isPresent() ? answer.get("status").text() : "";
        Statistics statistics = Statistics.NONE;
        if (status.equals("infeasible")) {
            Rejection.unless(
                    problem.mayBeInfeasible(loaded.instance()),
                    "it claims infeasibility, but the instance has a solution");
            judged.proveInfeasible();
        } else if (answer.get("solution").isPresent()) {
            statistics = decision(() -> problem.judge(loaded.instance(), answer.get("solution"), judged));
        } else if (!answer.keys().contains("solution") && !status.equals("unknown")) {
            throw answer.get("solution").wrong("should hold the decision, or be null if none was found");
        }
        boolean isEstimate = judged.result(null, statistics).isEstimate();
        Optional<String> complaint = isEstimate ? Optional.empty() : wrongObjective(answer.get("objective"), judged);
        if (complaint.isEmpty() && !status.equals("infeasible")) {
            complaint = takeBound(answer.get("bound"), status.equals("optimal"), judged)
                    .filter(beyond -> !isEstimate);
        }
        return new Ruling(
                loaded.document(judged.result(null, statistics), label, limits),
                numbers(answer.get("statistics")),
                complaint);
    }

    /** The public classes refuse a decision that does not fit its instance, each in its own way. */
    private static <T> T decision(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | ArithmeticException unfit) {
            throw new Rejection(String.valueOf(unfit.getMessage()));
        }
    }

    private Optional<String> wrongObjective(Claim claimed, Incumbent<S> judged) {
        return judged.objective()
                .filter(value -> claimed.isPresent() && !isNear(claimed, value, OBJECTIVE_TOLERANCE))
                .map(value -> "it claims the objective " + claimed.text() + ", but its decision has "
                        + Sheet.text(Sheet.brief(value)));
    }

    /** Returns the complaint if the algorithm's own decision refutes its bound. */
    private Optional<String> takeBound(Claim bound, boolean optimal, Incumbent<S> judged) {
        Optional<Rational> value = judged.objective();
        if (value.isPresent() && (bound.isPresent() ? meets(bound, value.get(), judged) : optimal)) {
            judged.tighten(value.get());
        } else if (bound.isPresent()) {
            if (value.isPresent() && judged.isBetter(value.get(), Rational.of(bound.number()))) {
                return Optional.of("it claims the bound " + bound.text() + ", but its own decision has "
                        + Sheet.text(Sheet.brief(value.get())));
            }
            judged.tighten(Rational.of(bound.number()));
        }
        return Optional.empty();
    }

    /** Where objectives are exact, a bound that is a tick short proves nothing, however large they are. */
    private boolean meets(Claim bound, Rational value, Incumbent<S> judged) {
        double apart = bound.number().subtract(value.toDecimal()).abs().doubleValue();
        return isNear(bound, value, BOUND_TOLERANCE)
                && (problem.reportPlan().tolerance() > 0
                        || !judged.isBetter(Rational.of(bound.number()), value)
                        || apart < (bound.is(value) ? 1 : HALF_THE_LEAST_TICK));
    }

    private boolean isNear(Claim claimed, Rational value, double tolerance) {
        return claimed.is(value)
                || Math.abs(claimed.number().doubleValue() - value.doubleValue())
                        <= Math.max(tolerance, problem.reportPlan().tolerance())
                                * Math.max(1, Math.abs(value.doubleValue()));
    }

    private static Map<String, BigDecimal> numbers(Claim statistics) {
        Map<String, BigDecimal> numbers = new LinkedHashMap<>();
        if (statistics.isPresent()) {
            statistics.keys().stream()
                    .filter(name -> statistics.get(name).isNumber())
                    .forEach(name -> numbers.put(name, statistics.get(name).number()));
        }
        return numbers;
    }
}
