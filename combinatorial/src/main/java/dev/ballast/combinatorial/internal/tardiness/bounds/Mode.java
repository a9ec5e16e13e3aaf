package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;

/**
 * One way for a job to run in a time-indexed relaxation. It is ruled out if its first start is after its last.
 *
 * @param refund what is taken off its cost
 */
record Mode(int job, double duration, double firstStart, double lastStart, double refund) {
    boolean isPossible() {
        return firstStart <= lastStart;
    }

    double cost(TardinessArrays jobs, TimePrices prices, double start) {
        return prices.cost(jobs, job, duration, start + duration) - refund;
    }

    double nearestStart(double time) {
        return time < firstStart ? firstStart : time > lastStart ? lastStart : time;
    }
}
