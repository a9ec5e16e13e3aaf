package dev.ballast.internal.experiments.worker;

import dev.ballast.data.InputException;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.experiments.outside.Offspring;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A worker JVM. It takes runs from standard input, and ends as soon as that does: it never outlives its study. */
final class WorkerMain {
    private final String secret;
    private final PrintStream out = System.out;
    private final Map<String, Object> machine = Host.columns();
    private final Runner runner;

    private WorkerMain(Path folder, String secret) {
        this.secret = secret;
        this.runner = new Runner(folder, this::say, System.err::println);
    }

    public static void main(String[] arguments) {
        Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
        Runnable tidy = () -> {
            Offspring.killOwn();
            Folders.delete(scratch);
        };
        Runtime.getRuntime().addShutdownHook(new Thread(tidy));
        WorkerMain worker = new WorkerMain(Path.of(arguments[0]), arguments[1]);
        BufferedReader runs = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        // A user's class must not read the next run.
        System.setIn(InputStream.nullInputStream());
        ExecutorService solver = Executors.newSingleThreadExecutor();
        try {
            runs.lines().forEachOrdered(line -> solver.execute(() -> worker.execute(Json.parse(line, Run.class))));
        } finally {
            // An orderly exit could wait for native code.
            tidy.run();
            Runtime.getRuntime().halt(0);
        }
    }

    private void execute(Run run) {
        RunRow row;
        try {
            row = runner.run(run);
        } catch (InputException refusal) {
            row = failed(run, String.valueOf(refusal.getMessage()));
        } catch (Rejection wrong) {
            row = failed(run, "its answer is wrong: " + wrong.getMessage());
        } catch (Throwable failure) {
            failure.printStackTrace();
            row = failed(run, failure.toString());
        }
        say(Message.ended(row.with(machine), row.isError() || runner.isStillBusy()));
    }

    private static RunRow failed(Run run, String cause) {
        return run.facts().with(Fields.of("status", RunRow.ERROR, "error", RunRecord.brief(cause)));
    }

    private void say(Message message) {
        out.print(secret + Json.writeLine(message));
        out.flush();
    }
}
