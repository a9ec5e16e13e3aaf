package dev.ballast.testing;

import java.util.stream.IntStream;

/** How hard the tests try. */
public final class Effort {
    private Effort() {}

    /** Returns the seeds 0 to count - 1, or twenty times as many under the Maven profile {@code long-run}. */
    public static IntStream seeds(int count) {
        return IntStream.range(0, count * Integer.getInteger("ballast.effort", 1));
    }
}
