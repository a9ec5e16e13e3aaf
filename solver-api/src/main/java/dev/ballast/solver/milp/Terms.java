package dev.ballast.solver.milp;

/** An expression multiplied out: each column once, with a coefficient other than zero, and a constant. */
public final class Terms {
    static final Terms NONE = new Terms(new int[0], new double[0], 0);

    private final int[] columns;
    private final double[] coefficients;
    private final double constant;

    Terms(int[] columns, double[] coefficients, double constant) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public int size() {
        return columns.length;
    }

    /** Returns the {@link Variable#index()} of the given term. */
    public int column(int term) {
        return columns[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    public double constant() {
        return constant;
    }

    Terms withoutConstant() {
        return new Terms(columns, coefficients, 0);
    }

    double valueAt(double[] values) {
        double total = constant;
        for (int term = 0; term < columns.length; term++) {
            total += coefficients[term] * values[columns[term]];
        }
        return total;
    }
}
