package dev.ballast.combinatorial.internal.tardiness.labeling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A small zero-sum game, solved by the simplex method on its tableau. The rows maximise. Rounding can only make the strategies less good. */
final class MatrixGame {
    private static final double TOLERANCE = 1e-9;
    // Degenerate games could cycle.
    private static final int PIVOTS_A_STRATEGY = 4;

    /** A mixed strategy for each side. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Strategies(double[] rows, double[] columns) {}

    private final int rows;
    private final int columns;
    // The last row is the objective, and the last column the right-hand side.
    private final double[][] tableau;
    // Which variable each row and each column stands for. The columns' own come first, and the rows' slacks follow.
    private final int[] basic;
    private final int[] nonBasic;

    /** With payoffs from 1 to 2, the columns' strategy is the greatest y with Ay ≤ 1, scaled to a sum of 1. The rows' is its dual. */
    private MatrixGame(double[][] payoff) {
        this.rows = payoff.length;
        this.columns = payoff[0].length;
        DoubleSummaryStatistics range =
                Arrays.stream(payoff).flatMapToDouble(Arrays::stream).summaryStatistics();
        double scale = 1 / Math.max(1, range.getMax() - range.getMin());
        this.tableau = new double[rows + 1][columns + 1];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                tableau[row][column] = 1 + scale * (payoff[row][column] - range.getMin());
            }
            tableau[row][columns] = 1;
        }
        Arrays.fill(tableau[rows], 0, columns, -1);
        this.basic = IntStream.range(columns, columns + rows).toArray();
        this.nonBasic = IntStream.range(0, columns).toArray();
    }

    static Strategies solve(double[][] payoff) {
        MatrixGame game = new MatrixGame(payoff);
        for (int left = PIVOTS_A_STRATEGY * (game.rows + game.columns); left > 0 && game.improve(); ) {
            left--;
        }
        return game.strategies();
    }

    private boolean improve() {
        int column = 0;
        for (int other = 1; other < columns; other++) {
            column = tableau[rows][other] < tableau[rows][column] ? other : column;
        }
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < rows && tableau[rows][column] < -TOLERANCE; other++) {
            double entry = tableau[other][column];
            if (entry > TOLERANCE && tableau[other][columns] / entry < least) {
                least = tableau[other][columns] / entry;
                row = other;
            }
        }
        if (row >= 0) {
            pivot(row, column);
        }
        return row >= 0;
    }

    private void pivot(int row, int column) {
        double[] pivots = tableau[row];
        double inverse = 1 / pivots[column];
        pivots[column] = 1;
        for (int index = 0; index <= columns; index++) {
            pivots[index] *= inverse;
        }
        for (int other = 0; other <= rows; other++) {
            double[] entries = tableau[other];
            double factor = entries[column];
            if (other != row) {
                entries[column] = 0;
                for (int index = 0; index <= columns; index++) {
                    entries[index] -= factor * pivots[index];
                }
            }
        }
        int leaving = basic[row];
        basic[row] = nonBasic[column];
        nonBasic[column] = leaving;
    }

    private Strategies strategies() {
        double[] primal = new double[columns + rows];
        double[] dual = new double[columns + rows];
        IntStream.range(0, rows).forEach(row -> primal[basic[row]] = tableau[row][columns]);
        IntStream.range(0, columns).forEach(column -> dual[nonBasic[column]] = tableau[rows][column]);
        return new Strategies(mix(Arrays.copyOfRange(dual, columns, dual.length)), mix(Arrays.copyOf(primal, columns)));
    }

    private static double[] mix(double[] weights) {
        double[] positive = Arrays.stream(weights)
                .map(weight -> weight > TOLERANCE ? weight : 0)
                .toArray();
        double total = Arrays.stream(positive).sum();
        return Arrays.stream(positive)
                .map(weight -> total > 0 ? weight / total : 1.0 / weights.length)
                .toArray();
    }
}
