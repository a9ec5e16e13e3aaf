package dev.ballast.combinatorial.internal.tardiness.bounds;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** The subproblems of one scenario, each set once. When it is full it forgets them all, which costs time but nothing else. */
final class SubproblemMemo {
    private static final int BYTES_A_SET = 130;

    private final long mostBytes;
    private final Map<Subproblem, Subproblem> known = new ConcurrentHashMap<>();
    private final LongAdder bytes = new LongAdder();

    SubproblemMemo(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    Subproblem of(long[] words) {
        Subproblem made = new Subproblem(words);
        Subproblem found = known.putIfAbsent(made, made);
        if (found == null) {
            charge(BYTES_A_SET + Long.BYTES * words.length);
        }
        return found == null ? made : found;
    }

    /** Returns the jobs of a set that are numbered from one number to before another, less one job or -1. */
    Subproblem part(Subproblem whole, int from, int to, int without) {
        long[] words = new long[whole.words.length];
        for (int word = 0; word < words.length; word++) {
            words[word] = whole.words[word] & below(to - 64 * word) & ~below(from - 64 * word);
        }
        if (without >= 0) {
            words[without >> 6] &= ~(1L << without);
        }
        return of(words);
    }

    void charge(int taken) {
        if (taken > 0) {
            bytes.add(taken);
        }
    }

    /** Makes room if need be. The sets that a search is in the middle of must let go of their parts too. */
    void trim() {
        if (bytes.sum() > mostBytes) {
            bytes.reset();
            known.values().forEach(subproblem -> subproblem.splits = null);
            known.clear();
        }
    }

    private static long below(int bit) {
        return bit >= 64 ? -1L : (1L << Math.max(0, bit)) - 1;
    }
}
