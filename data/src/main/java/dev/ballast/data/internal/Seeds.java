package dev.ballast.data.internal;

import java.util.Random;

/** Seeds the generators. {@link Random}'s algorithm is fixed by its specification, so instances are alike on every JDK. */
public final class Seeds {
    private Seeds() {}

    /** Returns a stream of random numbers that depends on the seed and on every parameter. */
    public static Random random(long seed, double... parameters) {
        long state = mix(seed);
        for (double parameter : parameters) {
            state = mix(state ^ Double.doubleToLongBits(parameter));
        }
        return new Random(state);
    }

    /** Returns the seed of one of several instances drawn from a common seed. */
    public static long replicate(long seed, int replicate) {
        return mix(seed) + replicate;
    }

    /** Draws a real number from an interval, and rounds it. */
    public static long rounded(Random random, double from, double to) {
        return Math.round(from + random.nextDouble() * (to - from));
    }

    // The finaliser of SplitMix64: neighbouring seeds would otherwise start with similar numbers.
    private static long mix(long value) {
        long mixed = value + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
