package dev.ballast.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The state of a running solve.
 *
 * @param elapsed the time since it began
 * @param objective the value of the best solution so far
 * @param bound a proven limit on the optimum
 */
public record Progress(Duration elapsed, Optional<Rational> objective, Optional<Rational> bound) {
    /** Returns the distance from bound to objective, as a share of the larger of the two in size. */
    public OptionalDouble gap() {
        if (objective.isEmpty() || bound.isEmpty()) {
            return OptionalDouble.empty();
        }
        double distance = Math.abs(objective.get().minus(bound.get()).doubleValue());
        double size = Math.max(
                Math.abs(objective.get().doubleValue()), Math.abs(bound.get().doubleValue()));
        return OptionalDouble.of(distance == 0 ? 0 : distance / size);
    }
}
