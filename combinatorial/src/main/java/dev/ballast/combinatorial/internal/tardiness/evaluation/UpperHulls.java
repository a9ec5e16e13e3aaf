package dev.ballast.combinatorial.internal.tardiness.evaluation;

import java.util.Arrays;

/** Collects hulls one after another. Each keeps the points that have the most of cost + s·time for some slope s within two limits. */
final class UpperHulls {
    private final long[] time;
    private final long[] cost;
    private final int[] tag;
    private final long leastSlope;
    private final long mostSlope;
    private int first;
    private int size;

    UpperHulls(int mostPoints, long leastSlope, long mostSlope) {
        this.time = new long[mostPoints];
        this.cost = new long[mostPoints];
        this.tag = new int[mostPoints];
        this.leastSlope = leastSlope;
        this.mostSlope = mostSlope;
    }

    /** The points of one hull come by rising time. */
    void add(long at, long value, int source) {
        while (size > first && value + leastSlope * (at - time[size - 1]) >= cost[size - 1]) {
            size--;
        }
        if (size > first && value + mostSlope * (at - time[size - 1]) <= cost[size - 1]) {
            return;
        }
        while (size > first + 1
                && isBelowChord(time[size - 2], cost[size - 2], time[size - 1], cost[size - 1], at, value)) {
            size--;
        }
        time[size] = at;
        cost[size] = value;
        tag[size++] = source;
    }

    /** Ends a hull, and returns the number of all points so far. */
    int close() {
        first = size;
        return size;
    }

    int tag(int point) {
        return tag[point];
    }

    long[] times() {
        return Arrays.copyOf(time, size);
    }

    long[] costs() {
        return Arrays.copyOf(cost, size);
    }

    /** Returns whether the middle one of three points is on or below the line through the others. The products need 128 bits. */
    static boolean isBelowChord(long leftTime, long leftCost, long time, long cost, long rightTime, long rightCost) {
        long high = Math.multiplyHigh(cost - leftCost, rightTime - leftTime);
        long chordHigh = Math.multiplyHigh(rightCost - leftCost, time - leftTime);
        return high != chordHigh
                ? high < chordHigh
                : Long.compareUnsigned(
                                (cost - leftCost) * (rightTime - leftTime), (rightCost - leftCost) * (time - leftTime))
                        <= 0;
    }
}
