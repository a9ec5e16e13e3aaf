package dev.ballast.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order of the jobs 0 to n - 1. Immutable. */
public final class Sequence {
    private final int[] jobs;

    private Sequence(int[] jobs) {
        this.jobs = jobs;
    }

    public static Sequence of(int... jobs) {
        boolean[] seen = new boolean[jobs.length];
        for (int job : jobs) {
            if (job < 0 || job >= jobs.length || seen[job]) {
                throw new IllegalArgumentException("Job " + job + " is out of place: a sequence lists each of 0 to "
                        + (jobs.length - 1) + " once");
            }
            seen[job] = true;
        }
        return new Sequence(jobs.clone());
    }

    public int size() {
        return jobs.length;
    }

    public int jobAt(int position) {
        return jobs[position];
    }

    public IntStream jobs() {
        return Arrays.stream(jobs);
    }

    public int[] toArray() {
        return jobs.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sequence sequence && Arrays.equals(jobs, sequence.jobs);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(jobs);
    }

    @Override
    public String toString() {
        return Arrays.toString(jobs);
    }
}
