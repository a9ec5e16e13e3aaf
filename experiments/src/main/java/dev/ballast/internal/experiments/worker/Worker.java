package dev.ballast.internal.experiments.worker;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.experiments.outside.Offspring;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The study's side of one worker JVM. */
final class Worker implements AutoCloseable {
    private static final long POLL_MILLIS = 20;
    private static final long FLOOD_MEGABYTES = 256;
    private static final Duration LAST_WORDS = Duration.ofSeconds(1);
    // Ctrl-C reaches the workers and their commands too, and perhaps first. That is no failure of their runs.
    private static final Duration SIGNAL_DELAY = Duration.ofMillis(300);

    private final StudyFolder folder;
    private final BooleanSupplier calledOff;
    private final String secret = UUID.randomUUID().toString();
    private final WorkerOutput output = new WorkerOutput(secret);
    private final Path scratch;
    private final Process process;
    private final Thread listener;
    private boolean fit = true;

    Worker(StudyFolder folder, String scratchPrefix, String heapMegabytes, BooleanSupplier calledOff) {
        this.folder = folder;
        this.calledOff = calledOff;
        scratch = Folders.temporary(scratchPrefix);
        List<String> options = List.of(
                "-Xmx" + heapMegabytes + "m",
                "-Djava.io.tmpdir=" + scratch,
                "-Djna.tmpdir=" + scratch,
                "-XX:ErrorFile=" + scratch.resolve("crash.log").toString().replace("%", "%%"),
                "-XX:-CreateCoredumpOnCrash",
                "-XX:-UsePerfData",
                // The collection before each run must not shrink the heap, for the run to grow again.
                "-XX:MaxHeapFreeRatio=100");
        ProcessBuilder builder = new ProcessBuilder(Host.java(
                        WorkerMain.class,
                        options,
                        folder.root().toAbsolutePath().toString(),
                        secret))
                .redirectErrorStream(true);
        builder.environment().put(Offspring.MARK, mark());
        try {
            process = builder.start();
        } catch (IOException failure) {
            Folders.delete(scratch);
            throw new UncheckedIOException("A worker could not be started", failure);
        }
        listener =
                new Thread(() -> output.listen(process.inputReader(StandardCharsets.UTF_8)), "ballast-worker-output");
        listener.setDaemon(true);
        listener.start();
    }

    /** Returns whether it can take another run. */
    boolean isFit() {
        return fit && process.isAlive();
    }

    /** Returns the run's row, whatever becomes of the worker; or nothing if the study is called off first. */
    Optional<RunRow> execute(Run run) {
        fit = false;
        try {
            send(run);
            Message last = Message.busy("starting");
            long heard = System.nanoTime();
            while (!calledOff.getAsBoolean()) {
                // A process that it has started may hold the pipe open after its end.
                boolean listening = process.isAlive() && listener.isAlive();
                Message message = output.poll(POLL_MILLIS);
                if (message != null && message.row() != null) {
                    fit = !message.spent();
                    Thread.sleep(message.row().isError() ? SIGNAL_DELAY.toMillis() : 0);
                    return Optional.of(message.row())
                            .filter(row -> !row.isError() || !calledOff.getAsBoolean())
                            .map(this::withLog);
                } else if (message != null) {
                    last = message;
                    heard = System.nanoTime();
                } else if (!listening) {
                    Thread.sleep(SIGNAL_DELAY.toMillis());
                    return failure(run, "the worker ended with exit code " + kill() + " while " + last.task());
                } else if (output.printed() > FLOOD_MEGABYTES << 20) {
                    kill();
                    return failure(run, "the worker was killed after more than " + FLOOD_MEGABYTES + " MB of output");
                } else if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - heard) > last.allowedMillis()) {
                    kill();
                    return failure(
                            run, "the worker was killed after " + last.allowedMillis() / 1000 + " s of " + last.task());
                }
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        kill();
        process.destroy();
        Folders.delete(scratch);
    }

    private int kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        // The process' own method would also close the stream, which still holds its last words.
        process.toHandle().destroyForcibly();
        Offspring.kill(mark());
        return process.onExit().join().exitValue();
    }

    private String mark() {
        return String.valueOf(scratch.getFileName());
    }

    private void send(Run run) {
        try {
            process.getOutputStream().write(Json.writeLine(run).getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException dead) {
            // The end of its output will show that.
        }
    }

    private Optional<RunRow> failure(Run run, String cause) throws InterruptedException {
        listener.join(LAST_WORDS.toMillis());
        Path crash = scratch.resolve("crash.log");
        if (Files.exists(crash)) {
            output.record(new String(TextFile.bytes(crash), StandardCharsets.UTF_8));
        }
        return calledOff.getAsBoolean()
                ? Optional.empty()
                : Optional.of(withLog(run.facts()
                        .with(Fields.of("status", RunRow.ERROR, "error", cause))
                        .with(Host.columns())));
    }

    /** Keeps what a failed run has printed, and forgets what others have. */
    private RunRow withLog(RunRow row) {
        String name = "logs/" + row.fileName() + ".log";
        String printed = output.takeLog();
        if (!row.isError() && !row.failedItsCheck()) {
            return row;
        }
        OutputFiles.write(
                folder.root().resolve(name),
                row.solver() + " on " + row.instance() + ": " + row.text(row.isError() ? "error" : "check") + "\n"
                        + printed);
        return row.with(Map.of("logFile", name));
    }
}
