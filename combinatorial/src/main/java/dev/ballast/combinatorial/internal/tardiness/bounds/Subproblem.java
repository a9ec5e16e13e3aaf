package dev.ballast.combinatorial.internal.tardiness.bounds;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A set of jobs, and what is known of its optimum as a function of its start. Few sets occur, each with many starts, so a
 * bound for one start is carried to the others: a later start adds at least as much for each job that must be late, and an earlier
 * one saves at most as much for each job. Threads share it, and reading takes no lock.
 */
final class Subproblem {
    // For each start, in order:
    private static final int START = 0;
    private static final int KNOWN = 1;
    private static final int LATE = 2;
    private static final int ENTRY = 3;
    private static final long[] NONE = {};

    final long[] words;
    final int size;

    /** Kept from the second search on, since most sets have only one. */
    volatile @Nullable Splits splits;

    private long[] entries = NONE;
    private int length;
    // Odd while the entries change.
    private volatile int version;

    Subproblem(long[] words) {
        this.words = words;
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        this.size = count;
    }

    /** Joins a bound with whether it is the optimum. Of two such, the greater says more. */
    static long known(long bound, boolean isOptimum) {
        return 2 * bound + (isOptimum ? 1 : 0);
    }

    static long bound(long known) {
        return known >> 1;
    }

    static boolean isOptimum(long known) {
        return (known & 1) != 0;
    }

    boolean contains(int job) {
        return (words[job >> 6] >>> job & 1) != 0;
    }

    /** Returns the lowest job from some number on, or -1. */
    int next(int from) {
        for (int word = from >> 6; word < words.length; word++) {
            long bits = word == from >> 6 ? words[word] & -1L << from : words[word];
            if (bits != 0) {
                return 64 * word + Long.numberOfTrailingZeros(bits);
            }
        }
        return -1;
    }

    boolean wasSearched() {
        return version > 0;
    }

    /** Returns what is {@link #known} for a start. */
    long get(long start) {
        while (true) {
            int before = version;
            long[] row = entries;
            int end = Math.min(length, row.length);
            int next = firstFrom(row, end, start);
            long known = next > 0 ? carriedForward(row, next - ENTRY, start) : 0;
            if (next < end) {
                known = Math.max(known, row[next + START] == start ? row[next + KNOWN] : carriedBack(row, next, start));
            }
            VarHandle.acquireFence();
            if (before % 2 == 0 && version == before) {
                return known;
            }
            Thread.onSpinWait();
        }
    }

    /**
     * Records what is {@link #known} for a start, and returns the bytes that this has taken.
     *
     * @param fewestLate counts the jobs that no order can end before their due dates; it is asked only if the neighbours do not tell
     */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Writers hold the lock.
    synchronized int put(long start, long known, IntSupplier fewestLate) {
        int at = firstFrom(entries, length, start);
        boolean isNew = at == length || entries[at + START] != start;
        long late = !isNew || (at > 0 && at < length && entries[at - ENTRY + LATE] == entries[at + LATE])
                ? entries[at + LATE]
                : fewestLate.getAsInt();
        long[] row = isNew && length == entries.length
                ? Arrays.copyOf(entries, length + ENTRY * (1 + length / ENTRY / 2))
                : entries;
        int grown = Long.BYTES * (row.length - entries.length);
        version++;
        VarHandle.storeStoreFence();
        entries = row;
        if (isNew) {
            System.arraycopy(row, at, row, at + ENTRY, length - at);
            length += ENTRY;
            row[at + START] = start;
            row[at + KNOWN] = 0;
            row[at + LATE] = late;
        }
        raise(at, known);
        for (int entry = at + ENTRY;
                entry < length && raise(entry, carriedForward(row, entry - ENTRY, row[entry + START])); ) {
            entry += ENTRY;
        }
        for (int entry = at - ENTRY;
                entry >= 0 && raise(entry, carriedBack(row, entry + ENTRY, row[entry + START])); ) {
            entry -= ENTRY;
        }
        version++;
        return grown;
    }

    private boolean raise(int entry, long known) {
        boolean rises = known > entries[entry + KNOWN];
        if (rises) {
            entries[entry + KNOWN] = known;
        }
        return rises;
    }

    private static long carriedForward(long[] row, int entry, long start) {
        return known(bound(row[entry + KNOWN]) + row[entry + LATE] * (start - row[entry + START]), false);
    }

    private long carriedBack(long[] row, int entry, long start) {
        return known(bound(row[entry + KNOWN]) - size * (row[entry + START] - start), false);
    }

    /** Returns the index of the first entry with this start or a later one. */
    private static int firstFrom(long[] row, int end, long start) {
        int low = 0;
        for (int high = end / ENTRY; low < high; ) {
            int middle = (low + high) >>> 1;
            if (row[ENTRY * middle + START] < start) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return ENTRY * low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subproblem that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (long word : words) {
            hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32);
    }
}
