package dev.ballast.combinatorial.internal.tardiness.dominance;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.data.Sequence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Pairs of jobs, closed under transitivity, whose order some one optimal sequence respects in full. */
public final class Precedences {
    private final BitSet[] before;
    private final BitSet[] after;

    Precedences(int size) {
        before = Stream.generate(() -> new BitSet(0)).limit(size).toArray(BitSet[]::new);
        after = Stream.generate(() -> new BitSet(0)).limit(size).toArray(BitSet[]::new);
    }

    public static Precedences none(int size) {
        return new Precedences(size);
    }

    public boolean precedes(int first, int second) {
        return after[first].get(second);
    }

    public int predecessorCount(int job) {
        return before[job].cardinality();
    }

    public int successorCount(int job) {
        return after[job].cardinality();
    }

    /** Returns a sequence that respects the precedences: the given one, with jobs held back only as far as they must be. */
    public Sequence enforce(Sequence sequence) {
        List<Integer> waiting = new ArrayList<>(sequence.jobs().boxed().toList());
        BitSet unplaced = new BitSet();
        unplaced.set(0, sequence.size());
        int[] order = new int[sequence.size()];
        for (int position = 0; position < order.length; position++) {
            int next = 0;
            while (before[waiting.get(next)].intersects(unplaced)) {
                next++;
            }
            order[position] = waiting.remove(next);
            unplaced.clear(order[position]);
        }
        return Sequence.of(order);
    }

    /** Returns the set itself, not a copy. */
    public BitSet predecessors(int job) {
        return before[job];
    }

    /** Returns the set itself, not a copy. */
    BitSet successors(int job) {
        return after[job];
    }

    public boolean areRelated(int one, int other) {
        return one == other || precedes(one, other) || precedes(other, one);
    }

    /** Orders two jobs that are not yet related, with all that follows. */
    void add(int first, int second) {
        BitSet earlier = (BitSet) before[first].clone();
        earlier.set(first);
        earlier.andNot(before[second]);
        BitSet later = (BitSet) after[second].clone();
        later.set(second);
        later.andNot(after[first]);
        for (int job = earlier.nextSetBit(0); job >= 0; job = earlier.nextSetBit(job + 1)) {
            after[job].or(later);
        }
        for (int job = later.nextSetBit(0); job >= 0; job = later.nextSetBit(job + 1)) {
            before[job].or(earlier);
        }
    }

    /** Orders two jobs, for a caller who sees to transitivity. */
    void addClosed(int first, int second) {
        after[first].set(second);
        before[second].set(first);
    }

    /** Returns E: the job's end if only its predecessors go first, at nominal times. */
    long earliestCompletion(TardinessArrays jobs, int job) {
        return jobs.nominal[job]
                + before[job].stream().mapToLong(other -> jobs.nominal[other]).sum();
    }

    /** Returns L: the job's end at worst if only its successors go later. */
    public long latestCompletion(TardinessArrays jobs, int job) {
        return jobs.worstMakespan(other -> !after[job].get(other));
    }
}
