package dev.ballast.models.tardiness;

/** How far a floating-point bound is trusted. */
final class Tolerance {
    private Tolerance() {}

    /** Takes a margin off a dual bound on a whole, non-negative objective, and rounds it up. */
    static long wholeLowerBound(double bound, long horizon) {
        return (long) Math.max(0, Math.ceil(bound - 1e-3 - 1e-7 * Math.max(bound, (double) horizon)));
    }
}
