package dev.ballast.solver.milp;

/**
 * A constraint as a {@link Model} stores it, with any constant moved into the limits.
 *
 * @param name unique among the model's rows
 * @param terms the left-hand side
 * @param lower its least value, or negative infinity
 * @param upper its greatest value, or infinity
 */
public record Row(String name, Terms terms, double lower, double upper) {}
