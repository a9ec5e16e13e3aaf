package dev.ballast.combinatorial.internal.tardiness.labeling;

import java.util.Arrays;

/** A zero-sum game that grows by rows and columns, solved roughly by regret matching (Tammelin, 2014). The rows maximise. */
final class MatrixGame {
    private static final int ROUNDS = 400;

    /** A mixed strategy for each side. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Strategies(double[] rows, double[] columns) {}

    private MatrixGame() {}

    static Strategies solve(double[][] payoff) {
        Side rows = new Side(payoff.length);
        Side columns = new Side(payoff[0].length);
        for (int round = 1; round <= ROUNDS; round++) {
            for (int row = 0; row < payoff.length; row++) {
                rows.gain[row] = dot(payoff[row], columns.mix);
            }
            rows.adapt(round);
            Arrays.fill(columns.gain, 0);
            for (int row = 0; row < payoff.length; row++) {
                for (int column = 0; rows.mix[row] > 0 && column < columns.gain.length; column++) {
                    columns.gain[column] -= rows.mix[row] * payoff[row][column];
                }
            }
            columns.adapt(round);
        }
        return new Strategies(rows.average(), columns.average());
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }

    private static final class Side {
        final double[] mix;
        final double[] gain;
        private final double[] regret;
        private final double[] played;

        Side(int size) {
            mix = new double[size];
            gain = new double[size];
            regret = new double[size];
            played = new double[size];
            Arrays.fill(mix, 1.0 / size);
        }

        void adapt(int round) {
            double expected = dot(mix, gain);
            double total = 0;
            for (int index = 0; index < mix.length; index++) {
                regret[index] = Math.max(0, regret[index] + gain[index] - expected);
                total += regret[index];
            }
            for (int index = 0; index < mix.length; index++) {
                mix[index] = total > 0 ? regret[index] / total : mix[index];
                played[index] += (double) round * round * mix[index];
            }
        }

        double[] average() {
            double total = Arrays.stream(played).sum();
            return Arrays.stream(played).map(share -> share / total).toArray();
        }
    }
}
