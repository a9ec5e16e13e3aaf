package dev.ballast.combinatorial.internal.tardiness.dominance;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * An instance as dominance leaves it: the jobs numbered by due date, those dates perhaps moved, and precedences that always
 * go from a lower number to a higher one. Whatever relies on that numbering takes this type, and not bare arrays.
 */
public final class ReducedInstance {
    private final TardinessArrays jobs;
    // Each job's number in the user's instance.
    private final int[] original;
    private final Precedences precedences;
    private final long offset;

    private ReducedInstance(TardinessArrays unsorted, IntUnaryOperator originalOf, long offset) {
        this.jobs = unsorted.renumbered(unsorted.byDue);
        this.original = Arrays.stream(unsorted.byDue).map(originalOf).toArray();
        this.precedences = Precedences.none(jobs.size);
        this.offset = offset;
    }

    /** Numbers the jobs by due date, and applies no rule. */
    public static ReducedInstance renumberedOnly(TardinessArrays jobs) {
        return new ReducedInstance(jobs, job -> job, 0);
    }

    public TardinessArrays jobs() {
        return jobs;
    }

    public Precedences precedences() {
        return precedences;
    }

    /** Returns what the moved dates have taken off: a sequence really costs at most this more, and an optimal one exactly this. */
    public long offset() {
        return offset;
    }

    /** Translates an order back to the instance's numbers. */
    public int[] restore(int[] order) {
        return Arrays.stream(order).map(job -> original[job]).toArray();
    }

    /** Translates an order from the instance's numbers. */
    int[] renumber(int[] order) {
        int[] number = new int[original.length];
        IntStream.range(0, original.length).forEach(job -> number[original[job]] = job);
        return Arrays.stream(order).map(job -> number[job]).toArray();
    }

    /** Returns the jobs under other due dates, numbered anew and without precedences. */
    ReducedInstance withDueDates(long[] due, long furtherOffset) {
        return new ReducedInstance(jobs.withDueDates(due), job -> original[job], offset + furtherOffset);
    }

    Precedences originalPrecedences() {
        Precedences restored = Precedences.none(jobs.size);
        for (int first = jobs.size - 1; first >= 0; first--) {
            int from = original[first];
            precedences.successors(first).stream().forEach(second -> restored.addClosed(from, original[second]));
        }
        return restored;
    }
}
