package dev.ballast.combinatorial.internal.tardiness.heuristics;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A change to the positions from one to another.
 *
 * @param kind what happens to the two jobs at its ends
 * @param first the first position that changes
 * @param last the last one
 */
record Move(Kind kind, int first, int last) {
    enum Kind {
        PUSH_BACK,
        PULL_FORWARD,
        SWAP
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    /** Draws one for two jobs or more. Distances of every order of magnitude are equally likely. */
    static Move draw(int size, SplittableRandom random) {
        int first = random.nextInt(size - 1);
        int last = first
                + 1
                + random.nextInt(
                        Math.min(size - 1 - first, 2 << random.nextInt(32 - Integer.numberOfLeadingZeros(size))));
        return new Move(KINDS.get(random.nextInt(KINDS.size())), first, last);
    }

    /** Makes the move in a copy of an order. */
    void apply(int[] order, int[] copy) {
        switch (kind) {
            case PUSH_BACK -> {
                System.arraycopy(order, first + 1, copy, first, last - first);
                copy[last] = order[first];
            }
            case PULL_FORWARD -> {
                System.arraycopy(order, first, copy, first + 1, last - first);
                copy[first] = order[last];
            }
            case SWAP -> {
                copy[first] = order[last];
                copy[last] = order[first];
            }
        }
    }

    /** Copies the positions that it changes. */
    void copy(int[] from, int[] to) {
        System.arraycopy(from, first, to, first, last - first + 1);
    }
}
