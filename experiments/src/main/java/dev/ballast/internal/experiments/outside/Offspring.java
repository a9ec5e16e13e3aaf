package dev.ballast.internal.experiments.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * The processes that a worker has started. One whose parent has ended is nobody's descendant any more, so each also inherits a mark in its
 * environment, by which Linux can find it.
 */
public final class Offspring {
    /** The variable that holds the mark. */
    public static final String MARK = "BALLAST_WORKER";

    // A process may start another while it is being killed.
    private static final int MOST_ROUNDS = 100;
    private static final Duration PAUSE = Duration.ofMillis(5);
    private static final Pattern RESIDENT = Pattern.compile("(?m)^RssAnon:\\s*(\\d+) kB");

    private Offspring() {}

    /** Kills all that this worker has started. */
    public static void killOwn() {
        ProcessHandle.current().descendants().toList().forEach(ProcessHandle::destroyForcibly);
        Optional.ofNullable(System.getenv(MARK)).ifPresent(Offspring::kill);
    }

    /** Kills every other process whose mark starts so. */
    public static void kill(String mark) {
        String entry = "\0" + MARK + "=" + mark;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<ProcessHandle> marked = ProcessHandle.allProcesses()
                    .filter(process -> !process.equals(ProcessHandle.current())
                            && ("\0" + fact(process, "environ")).contains(entry))
                    .toList();
            if (marked.isEmpty()) {
                return;
            }
            marked.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** Returns the memory that a process has filled, without the files that it maps; 0 where the system does not tell. */
    static long kilobytes(ProcessHandle process) {
        return RESIDENT.matcher(fact(process, "status"))
                .results()
                .mapToLong(line -> Long.parseLong(line.group(1)))
                .sum();
    }

    private static String fact(ProcessHandle process, String name) {
        try {
            return new String(
                    Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), name)),
                    StandardCharsets.ISO_8859_1);
        } catch (IOException goneOrForeign) {
            return "";
        }
    }
}
