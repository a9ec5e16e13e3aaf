package dev.ballast.combinatorial.tardiness;

import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import java.util.BitSet;
import java.util.stream.Stream;

/** Pairs of jobs, closed under transitivity, whose order some one optimal sequence respects in full. */
public final class Precedences {
    private final BitSet[] before;
    private final BitSet[] after;

    Precedences(int size) {
        before = Stream.generate(() -> new BitSet(0)).limit(size).toArray(BitSet[]::new);
        after = Stream.generate(() -> new BitSet(0)).limit(size).toArray(BitSet[]::new);
    }

    public static Precedences none(TardinessInstance instance) {
        return new Precedences(instance.size());
    }

    /** Applies Proposition 5 of Silva, Poss and Maculan (2020) until nothing more follows, or until the deadline. */
    public static Precedences byDominance(TardinessInstance instance, Deadline deadline) {
        return PaperDominance.precedences(new Jobs(instance), deadline);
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

    /** Returns the set itself, not a copy. */
    BitSet predecessors(int job) {
        return before[job];
    }

    /** Returns the set itself, not a copy. */
    BitSet successors(int job) {
        return after[job];
    }

    boolean areRelated(int one, int other) {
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

    /** Returns E: the job's end if only its predecessors go first, at nominal times. */
    long earliestCompletion(Jobs jobs, int job) {
        return jobs.nominal[job]
                + before[job].stream().mapToLong(other -> jobs.nominal[other]).sum();
    }

    /** Returns L: the job's end at worst if only its successors go later. */
    long latestCompletion(Jobs jobs, int job) {
        return jobs.worstMakespan(other -> !after[job].get(other));
    }
}
