package dev.ballast.testing;

import dev.ballast.data.internal.Seeds;
import dev.ballast.data.lateness.LatenessInstance;
import java.util.Random;
import java.util.stream.IntStream;

/** Tiny lateness instances. */
public final class TinyLateness {
    private TinyLateness() {}

    /** Takes release, processing time and due date of each job in turn. */
    public static LatenessInstance of(long... values) {
        LatenessInstance.Builder jobs = LatenessInstance.builder();
        for (int at = 0; at < values.length; at += 3) {
            jobs.job("j" + at / 3, values[at], values[at + 1], values[at + 2]);
        }
        return jobs.build();
    }

    /** Draws from few values, so that ties are everywhere. */
    public static LatenessInstance draw(int seed, int mostJobs) {
        Random random = Seeds.random(seed);
        int span = new int[] {3, 6, 25}[random.nextInt(3)];
        return of(IntStream.range(0, 3 * (mostJobs - random.nextInt(mostJobs) / 2))
                .mapToLong(at ->
                        at % 3 == 1 ? random.nextInt(2 + span / 3) : random.nextInt(span) + at % 3 * (long) span / 3)
                .toArray());
    }
}
