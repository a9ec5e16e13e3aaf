package dev.ballast.solver.milp;

/**
 * An expression held between two limits, one of which may be infinite. {@link Model#add} makes it a row.
 *
 * @param expression what is limited
 * @param lower its least value
 * @param upper its greatest value
 */
public record Constraint(Expression expression, double lower, double upper) {
    public Constraint {
        if (!(lower <= upper) || (Double.isInfinite(lower) && Double.isInfinite(upper))) {
            throw new IllegalArgumentException("A constraint has the limits " + lower + " and " + upper
                    + "; they must be in order, and one must be finite");
        }
    }
}
