package dev.ballast.combinatorial.internal.project;

/** Arithmetic on a moment of a plan, which has a time for each number of tasks that have run long before it. */
public final class Layers {
    private Layers() {}

    /** Turns a task's start into its end. */
    public static void run(long[] times, long nominal, long deviation) {
        for (int layer = times.length - 1; layer > 0; layer--) {
            times[layer] = nominal + Math.max(times[layer], times[layer - 1] + deviation);
        }
        times[0] += nominal;
    }

    /** Delays a moment so that it comes after another in every layer. */
    public static void waitFor(long[] times, long[] other) {
        for (int layer = 0; layer < times.length; layer++) {
            times[layer] = Math.max(times[layer], other[layer]);
        }
    }

    public static boolean isNoLater(long[] times, long[] other) {
        for (int layer = 0; layer < times.length; layer++) {
            if (times[layer] > other[layer]) {
                return false;
            }
        }
        return true;
    }
}
