package dev.ballast.internal.experiments.outside;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.json.Json;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** One run of a command. Its arguments reach it as they are, through no shell, and what it prints goes where the worker's own output does. */
public final class CommandRun {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);
    private static final long LARGEST_ANSWER_MEGABYTES = 64;
    private static final List<String> THREAD_VARIABLES =
            List.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS");

    private final Program program;
    private final Map<String, String> values;

    /** Takes a value for each of the {@link Placeholders}. */
    public CommandRun(Program program, Map<String, String> values) {
        this.program = program;
        this.values = values;
    }

    /** Runs it to its end, and returns how long that took. It is killed after the time allowed, and nothing that it started is left. */
    public Duration execute(Duration allowed) {
        ProcessBuilder builder = new ProcessBuilder(Placeholders.fill(program.command(), values))
                .directory(new File(program.folder()))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT);
        THREAD_VARIABLES.forEach(name -> builder.environment().put(name, value("threads")));
        Set<ProcessHandle> seen = new HashSet<>();
        try {
            Deadline deadline = Limits.of(allowed).start();
            Process process = builder.start();
            process.getOutputStream().close();
            while (!process.waitFor(BETWEEN_LOOKS.toMillis(), TimeUnit.MILLISECONDS)) {
                seen.removeIf(known -> !known.isAlive());
                ProcessHandle.current().descendants().forEach(seen::add);
                requireWithinLimits(seen, deadline);
            }
            if (process.exitValue() != 0) {
                throw new InputException("the command ended with exit code " + process.exitValue());
            }
            return deadline.elapsed();
        } catch (IOException failure) {
            throw new InputException("the command cannot be started: " + failure.getMessage());
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stop);
        } finally {
            seen.forEach(ProcessHandle::destroyForcibly);
            Offspring.killOwn();
        }
    }

    /** Reads what it has written. */
    public Claim answer() {
        Path file = Path.of(value(Placeholders.RESULT));
        if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
            throw new InputException("the command wrote nothing to {result}");
        }
        if (file.toFile().length() > LARGEST_ANSWER_MEGABYTES << 20) {
            throw new InputException("the command wrote more than " + LARGEST_ANSWER_MEGABYTES + " MB to {result}");
        }
        return Claim.of(Json.read(TextFile.read(file, note -> {}).text(), "{result}", Object.class));
    }

    private void requireWithinLimits(Set<ProcessHandle> processes, Deadline deadline) {
        if (deadline.isReached()) {
            throw new InputException(
                    "the command was killed after " + deadline.elapsed().toSeconds() + " s");
        }
        if (processes.stream().mapToLong(Offspring::kilobytes).sum() >> 10 > Long.parseLong(value("heapMegabytes"))) {
            throw new InputException(
                    "the command was killed for using more than the heap of " + value("heapMegabytes") + " MB");
        }
    }

    private String value(String placeholder) {
        return Objects.requireNonNull(values.get(placeholder));
    }
}
