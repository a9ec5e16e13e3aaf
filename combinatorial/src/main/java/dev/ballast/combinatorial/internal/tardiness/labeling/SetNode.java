package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of jobs that may form the front of a good sequence. Each arc puts one of them last, and leads to the rest. The
 * paths from the set of all jobs to the empty set are the sequences still in question.
 */
public final class SetNode {
    private static final int[] NO_JOBS = {};
    private static final SetNode[] NO_NODES = {};
    private static final long[] NO_VALUES = {};

    final BitSet set;
    long nominalEnd;
    long worstEnd;
    int[] lastJobs = NO_JOBS;
    SetNode[] rests = NO_NODES;

    /** Its place on its level. */
    int index;

    /** Under a {@link Mixture}: the cost of each arc, and the least cost of the jobs behind the set, and of its own. */
    long[] mixedCosts = NO_VALUES;

    long behind;
    long inFront;

    /** The weight of the jobs behind the set that can count as late, at least and at most. The static model needs none. */
    public int fewestLate = Integer.MAX_VALUE;

    public int mostLate;
    /** The bounds of {@link PrefixGame}, by late jobs behind and then by budget used. */
    long[] game = NO_VALUES;

    private @Nullable PrefixLimits limits;

    SetNode(BitSet set) {
        this.set = set;
    }

    /** Finds its ends. That is left to the threads, as one alone makes the nodes. */
    void measure(TardinessArrays jobs) {
        this.nominalEnd = jobs.nominalMakespan(set);
        this.worstEnd = jobs.worstMakespan(set::get);
    }

    /** Returns a node of the same set, without arcs. */
    SetNode twin() {
        SetNode twin = new SetNode(set);
        twin.nominalEnd = nominalEnd;
        twin.worstEnd = worstEnd;
        return twin;
    }

    /** Returns the least weight that the adversary counts as late for a job that ends this set: all of it, or none. */
    int surelyLate(TardinessArrays jobs, int job) {
        return !jobs.isStatic && nominalEnd >= jobs.due[job] ? (int) jobs.weight[job] : 0;
    }

    int possiblyLate(TardinessArrays jobs, int job) {
        return !jobs.isStatic && (nominalEnd >= jobs.due[job] || worstEnd > jobs.due[job]) ? (int) jobs.weight[job] : 0;
    }

    void addArc(int job, SetNode rest) {
        lastJobs = Arrays.copyOf(lastJobs, lastJobs.length + 1);
        rests = Arrays.copyOf(rests, rests.length + 1);
        lastJobs[lastJobs.length - 1] = job;
        rests[rests.length - 1] = rest;
        mixedCosts = new long[rests.length];
    }

    void passOnLateness(TardinessArrays jobs) {
        for (int arc = 0; arc < rests.length; arc++) {
            SetNode rest = rests[arc];
            rest.fewestLate = Math.min(rest.fewestLate, fewestLate + surelyLate(jobs, lastJobs[arc]));
            rest.mostLate = Math.max(rest.mostLate, mostLate + possiblyLate(jobs, lastJobs[arc]));
        }
    }

    void keepArcs(IntPredicate wanted) {
        int count = 0;
        for (int arc = 0; arc < rests.length; arc++) {
            if (wanted.test(arc)) {
                lastJobs[count] = lastJobs[arc];
                mixedCosts[count] = mixedCosts[arc];
                rests[count++] = rests[arc];
            }
        }
        if (count < rests.length) {
            lastJobs = Arrays.copyOf(lastJobs, count);
            mixedCosts = Arrays.copyOf(mixedCosts, count);
            rests = Arrays.copyOf(rests, count);
        }
    }

    void dropTables() {
        game = NO_VALUES;
        limits = null;
    }

    void setLimits(PrefixLimits derived) {
        limits = derived;
    }

    PrefixLimits limits() {
        return Objects.requireNonNull(limits);
    }

    /** Returns about what a node takes with its arcs. */
    static long bytes(TardinessArrays jobs) {
        return 400L + jobs.size / 8;
    }

    /** Returns what its game and its limits will take. */
    long tableBytes(int budget) {
        return (mostLate - fewestLate + 1L) * (3L * budget + 6) * Long.BYTES;
    }
}
