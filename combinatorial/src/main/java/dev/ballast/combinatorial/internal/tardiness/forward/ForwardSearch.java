package dev.ballast.combinatorial.internal.tardiness.forward;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.walks.SuffixWalks;
import java.util.List;

/**
 * Dynamic programming from the first job on, run as a beam. It needs no set to have one end, so it serves release dates; and it
 * has no table by weight, so it serves weights of any size. A pass that cuts off nothing below the incumbent is a proof.
 */
public final class ForwardSearch {
    private final SearchState state;
    private final TardinessArrays jobs;
    private final SuffixWalks walks;
    private final long bytes;
    private long labels;
    private boolean outOfRoom;

    public ForwardSearch(SearchState state, SuffixWalks walks, long bytes) {
        this.state = state;
        this.jobs = state.jobs();
        this.walks = walks;
        this.bytes = bytes;
    }

    /** Counts the labels kept by all passes. */
    public long labels() {
        return labels;
    }

    /** Returns whether a wider pass would not fit in memory. */
    public boolean isOutOfRoom() {
        return outOfRoom;
    }

    /** Makes one pass that keeps this many labels a level. */
    public void pass(long width) {
        Level level = new Level(1, Long.MAX_VALUE);
        level.add(new Remaining(jobs, walks, jobs.all()), Prefix.EMPTY);
        long leastCut = Long.MAX_VALUE;
        for (int placed = 0; placed < jobs.size && !level.isEmpty(); placed++) {
            // Two levels are alive at a time, and one of them may hold twice the width.
            long room = Math.max(1, bytes / 3 / (level.bytesPerLabel() + 200));
            Level next = new Level(Math.min(width, room), state.cost());
            level.forEach((left, prefixes) -> extend(left, prefixes, next));
            next.trim();
            outOfRoom |= room < width && next.cutoff() < state.cost();
            level = next;
            labels += level.size();
            leastCut = Math.min(leastCut, level.cutoff());
            state.tighten(Math.min(leastCut, level.leastBound()));
        }
        level.forEach((left, prefixes) -> prefixes.forEach(prefix -> state.offer(prefix.order())));
        state.tighten(leastCut);
    }

    private void extend(Remaining left, List<Prefix> prefixes, Level next) {
        state.requireTime();
        long[] idleBy = prefixes.stream()
                .mapToLong(prefix -> earliestSureEnd(left, prefix))
                .toArray();
        for (int job = left.set.nextSetBit(0); job >= 0; job = left.set.nextSetBit(job + 1)) {
            if (state.reduced().precedences().predecessors(job).intersects(left.set)) {
                continue;
            }
            SuffixWalks.Jobs behind = walks.without(left.forWalks, job);
            Remaining rest = null;
            for (int rank = 0; rank < prefixes.size(); rank++) {
                Prefix prefix = prefixes.get(rank);
                if (jobs.release[job] > idleBy[rank] || prefix.quickBound(jobs, job, walks, behind) >= next.cutoff()) {
                    continue;
                }
                rest = rest == null ? left.without(job) : rest;
                next.add(rest, prefix.then(jobs, job, rest));
            }
        }
    }

    /** Returns a time by which some job can surely be over. To wait beyond it for another job's release gains nothing. */
    private long earliestSureEnd(Remaining left, Prefix prefix) {
        long earliest = Long.MAX_VALUE;
        for (int job = left.set.nextSetBit(0); job >= 0; job = left.set.nextSetBit(job + 1)) {
            earliest = Math.min(earliest, Math.max(prefix.latestEnd(), jobs.release[job]) + jobs.longest(job));
        }
        return earliest;
    }
}
