package dev.ballast.internal.experiments.worker;

import dev.ballast.internal.json.Json;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Parts a worker's messages from all else that it prints, and keeps the end of that. No line is too long, and no flood too large. */
final class WorkerOutput {
    private static final int LONGEST_LOG = 1 << 20;

    private final String secret;
    private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    private final StringBuilder log = new StringBuilder();
    private long printed;

    WorkerOutput(String secret) {
        this.secret = secret;
    }

    /** Reads until the stream ends. */
    void listen(Reader stream) {
        StringBuilder unsorted = new StringBuilder();
        char[] chunk = new char[1 << 14];
        try (stream) {
            for (int length = stream.read(chunk); length >= 0; length = stream.read(chunk)) {
                sort(unsorted.append(chunk, 0, length));
            }
            record(unsorted);
        } catch (IOException | UncheckedIOException cutOff) {
            record("The worker's output broke off.\n");
        }
    }

    @Nullable
    Message poll(long millis) throws InterruptedException {
        return messages.poll(millis, TimeUnit.MILLISECONDS);
    }

    /** Returns how many characters the present run has printed. */
    synchronized long printed() {
        return printed;
    }

    synchronized void record(CharSequence text) {
        printed += text.length();
        if (log.append(text).length() > 2 * LONGEST_LOG) {
            log.delete(0, log.length() - LONGEST_LOG);
        }
    }

    /** Returns the end of what was printed, and starts anew. */
    synchronized String takeLog() {
        String text = log.substring(Math.max(0, log.length() - LONGEST_LOG));
        log.setLength(0);
        printed = 0;
        return text;
    }

    /** Leaves only what may be the start of a message. */
    private void sort(StringBuilder unsorted) {
        while (true) {
            int start = unsorted.indexOf(secret);
            int plain =
                    start >= 0 ? start : Math.max(unsorted.lastIndexOf("\n") + 1, unsorted.length() - secret.length());
            record(unsorted.substring(0, plain));
            int end = unsorted.delete(0, plain).indexOf("\n");
            if (start < 0 || end < 0) {
                return;
            }
            messages.add(Json.parse(unsorted.substring(secret.length(), end), Message.class));
            unsorted.delete(0, end + 1);
        }
    }
}
