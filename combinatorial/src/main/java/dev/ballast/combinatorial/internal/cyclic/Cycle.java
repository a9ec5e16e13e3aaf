package dev.ballast.combinatorial.internal.cyclic;

/**
 * A circuit of an {@link ArcGraph}, with a length and its height.
 *
 * @param arcs its arcs in order
 * @param length its length, under whatever lengths its maker used
 * @param height its height
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Cycle(int[] arcs, long length, long height) {
    /** Has a lower ratio than every real circuit. */
    public static final Cycle NONE = new Cycle(new int[0], -1, 1);

    public static Cycle of(ArcGraph graph, int[] arcs, long[] lengths) {
        long length = 0;
        long height = 0;
        for (int arc : arcs) {
            length += lengths[arc];
            height += graph.height[arc];
        }
        return new Cycle(arcs, length, height);
    }

    /** Returns the ratio, rounded up. The height must be positive. */
    long roundedUp() {
        return -Math.floorDiv(-length, height);
    }

    /** Compares ratios. Both heights must be positive. */
    public boolean isSlowerThan(Cycle other) {
        return length * other.height > other.length * height;
    }
}
