package dev.ballast.combinatorial.internal.tardiness.labeling;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last jobs of a sequence, and all that the adversary can do with them. An entry (late, used, value) says: by counting that much of their weight as late and spending that much budget on them, it gets that value, plus {@code late} times
 * the overrun of the jobs in front. Entries are in order of late, then used.
 */
public final class Label {
    static final Comparator<Label> BY_BOUND = Comparator.comparingLong(label -> label.bound);

    /** The jobs, as a list that labels share. */
    private record Suffix(int job, @Nullable Suffix rest) {}

    /** No sequence that ends like this costs less. */
    long bound;

    /** What the jobs cost under the graph's {@link Mixture}. */
    long mixedCost;

    private final @Nullable Suffix suffix;
    // Two longs an entry: late and used packed, then the value.
    private final long[] entries;

    private Label(@Nullable Suffix suffix, long[] entries, long bound) {
        this.suffix = suffix;
        this.entries = entries;
        this.bound = bound;
    }

    public static Label root() {
        return new Label(null, new long[] {0, 0}, 0);
    }

    public static long pack(int late, int used) {
        return (long) late << 32 | used;
    }

    /** Puts a job in front, given the packed entries that result. */
    public Label extended(int job, long[] packed) {
        return new Label(new Suffix(job, suffix), packed, bound);
    }

    int size() {
        return entries.length / 2;
    }

    int late(int entry) {
        return (int) (entries[2 * entry] >> 32);
    }

    int used(int entry) {
        return (int) entries[2 * entry];
    }

    long value(int entry) {
        return entries[2 * entry + 1];
    }

    long bytes() {
        return 100 + (long) Long.BYTES * entries.length;
    }

    int[] order() {
        IntStream.Builder order = IntStream.builder();
        for (Suffix next = suffix; next != null; next = next.rest()) {
            order.add(next.job());
        }
        return order.build().toArray();
    }
}
