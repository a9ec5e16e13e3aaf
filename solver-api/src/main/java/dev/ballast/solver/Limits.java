package dev.ballast.solver;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a solve may spend. Immutable; by default no time limit, one thread and seed 0. */
public final class Limits {
    private final @Nullable Duration time;
    private final int threads;
    private final long seed;
    private final Interrupt interrupt;

    private Limits(@Nullable Duration time, int threads, long seed, Interrupt interrupt) {
        this.time = time;
        this.threads = threads;
        this.seed = seed;
        this.interrupt = interrupt;
    }

    public static Limits none() {
        return new Limits(null, 1, 0, new Interrupt());
    }

    /** Limits the wall-clock time of the whole solve, model building included. */
    public static Limits of(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("The time limit " + time + " is negative; give zero or more");
        }
        return new Limits(time, 1, 0, new Interrupt());
    }

    public Limits withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A solve cannot run on " + count + " threads; give 1 or more");
        }
        return new Limits(time, count, seed, interrupt);
    }

    public Limits withSeed(long value) {
        return new Limits(time, threads, value, interrupt);
    }

    public Limits withInterrupt(Interrupt value) {
        return new Limits(time, threads, seed, value);
    }

    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    /** Starts the clock. Interrupting the calling thread ends the solve, as an {@link Interrupt} does. */
    public Deadline start() {
        return new Deadline(this, interrupt, Thread.currentThread());
    }
}
