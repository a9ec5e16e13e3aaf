package dev.ballast.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tasks that run long, each by its whole deviation. Immutable. */
public final class Scenario {
    /** Every task takes its nominal time. */
    public static final Scenario NOMINAL = of();

    private final int[] tasks;

    private Scenario(int[] tasks) {
        this.tasks = tasks;
    }

    public static Scenario of(int... longTasks) {
        return of(Arrays.stream(longTasks));
    }

    public static Scenario of(IntStream longTasks) {
        int[] tasks = longTasks.sorted().distinct().toArray();
        if (tasks.length > 0 && tasks[0] < 0) {
            throw new IllegalArgumentException("There is no task " + tasks[0] + "; tasks are numbered from 0");
        }
        return new Scenario(tasks);
    }

    public boolean runsLong(int task) {
        return Arrays.binarySearch(tasks, task) >= 0;
    }

    /** Returns the tasks that run long, in increasing order. */
    public IntStream tasks() {
        return Arrays.stream(tasks);
    }

    public int size() {
        return tasks.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario scenario && Arrays.equals(tasks, scenario.tasks);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(tasks);
    }

    @Override
    public String toString() {
        return Arrays.toString(tasks);
    }
}
