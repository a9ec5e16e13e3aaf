package dev.ballast.data.lateness;

/**
 * A stretch of time, in ticks. A job's is from its release to its due date, which may come first.
 *
 * @param from where it starts
 * @param to where it ends
 */
public record Interval(long from, long to) {
    /** Allen's thirteen relations, from the first interval's side. */
    public enum Relation {
        PRECEDES,
        MEETS,
        OVERLAPS,
        STARTS,
        DURING,
        ENDS,
        EQUALS,
        ENDED_BY,
        CONTAINS,
        STARTED_BY,
        OVERLAPPED_BY,
        MET_BY,
        PRECEDED_BY
    }

    public Relation relationTo(Interval other) {
        if (from == other.from) {
            return to == other.to ? Relation.EQUALS : to < other.to ? Relation.STARTS : Relation.STARTED_BY;
        }
        if (to == other.to) {
            return from > other.from ? Relation.ENDS : Relation.ENDED_BY;
        }
        if ((from > other.from) != (to > other.to)) {
            return from > other.from ? Relation.DURING : Relation.CONTAINS;
        }
        if (from < other.from) {
            return to < other.from ? Relation.PRECEDES : to == other.from ? Relation.MEETS : Relation.OVERLAPS;
        }
        return other.to < from ? Relation.PRECEDED_BY : other.to == from ? Relation.MET_BY : Relation.OVERLAPPED_BY;
    }
}
