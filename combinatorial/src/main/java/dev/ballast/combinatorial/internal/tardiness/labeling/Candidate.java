package dev.ballast.combinatorial.internal.tardiness.labeling;

import java.util.ArrayList;
import java.util.List;

/** A set while its level of the graph is being built, with the ways into it. */
final class Candidate {
    /** A way into a set: a job goes last in a set of the level before. */
    static final class Way {
        final Candidate from;
        final int job;
        /** No sequence that takes this way costs less, in ticks. */
        long bound;

        Way(Candidate from, int job) {
            this.from = from;
            this.job = job;
            this.bound = from.bound;
        }
    }

    final SetNode node;
    final List<Way> ways = new ArrayList<>(2);
    /** Under the graph's scenario, in 256ths: its end, and the least cost behind it. */
    long end;

    long behind;
    /** The least bound of its ways. */
    long bound;
    /** The least costs behind it for {@link BandedPaths}: by the weight that counts as late, from the least on, and then by band. */
    double[] banded = {};

    int leastCounted;
    /** By job, when it must end at nominal times. Candidates share them. */
    long[] deadlines = {};

    Candidate(SetNode node) {
        this.node = node;
    }

    /** Drops the ways whose bounds reach a limit. If none is left, its own bound is the limit. */
    void keepBelow(long limit) {
        ways.removeIf(way -> way.bound >= limit);
        bound = limit;
        for (Way way : ways) {
            bound = Math.min(bound, way.bound);
        }
    }
}
