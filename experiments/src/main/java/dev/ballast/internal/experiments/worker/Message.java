package dev.ballast.internal.experiments.worker;

import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a worker tells the study. It shares a pipe with whatever native code prints, so a secret word marks its lines.
 *
 * @param allowedMillis how long the worker may now be silent
 * @param task what it is doing in that time, for the error if it is not heard from again
 * @param row the run's row, once it has ended
 * @param spent whether the worker should get no more runs
 */
record Message(long allowedMillis, String task, @Nullable RunRow row, boolean spent) {

    static Message solving(String task, Duration limit) {
        return new Message(Run.killedAfter(limit).toMillis(), task, null, false);
    }

    /** The worker kills a command itself, and needs a moment to say so. */
    static Message commanding(Duration limit) {
        return new Message(Run.killedAfter(Run.killedAfter(limit)).toMillis(), "running the command", null, false);
    }

    static Message busy(String task) {
        return new Message(Run.UNTIMED.toMillis(), task, null, false);
    }

    static Message ended(RunRow row, boolean spent) {
        return new Message(0, "", row, spent);
    }
}
