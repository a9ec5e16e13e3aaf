package dev.ballast.internal.experiments.worker;

import dev.ballast.data.internal.Digests;
import dev.ballast.internal.experiments.outside.Offspring;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.solver.Interrupt;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Deals runs out to workers, replaces those that fail, and leaves none behind. */
public final class WorkerPool {
    private final StudyFolder folder;
    private final String scratchPrefix;
    private final Interrupt interrupt;
    private volatile boolean failed;

    /** The owner tells this pool from others that work on the same folder at the same time. */
    public WorkerPool(StudyFolder folder, String owner, Interrupt interrupt) {
        this.folder = folder;
        this.scratchPrefix =
                "ballast-" + Digests.brief(folder.root().toAbsolutePath().normalize() + "\n" + owner) + "-";
        this.interrupt = interrupt;
    }

    /** Hands over a row for each run, from any thread, until all are done or there is an interrupt. */
    public void execute(List<Run> runs, int workers, Consumer<RunRow> rows) {
        // A worker tidies up even if the study is killed, but not if it is killed with it.
        Offspring.kill(scratchPrefix);
        Folders.list(Path.of(System.getProperty("java.io.tmpdir")), scratchPrefix + "*")
                .forEach(Folders::delete);
        Queue<Run> waiting = new ConcurrentLinkedQueue<>(runs);
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            CompletableFuture.allOf(IntStream.range(0, Math.min(workers, runs.size()))
                            .mapToObj(index -> CompletableFuture.runAsync(() -> serve(waiting, rows), threads)
                                    .whenComplete((done, failure) -> {
                                        if (failure != null) {
                                            failed = true;
                                        }
                                    }))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException wrapper) {
            throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
        } finally {
            threads.shutdown();
        }
    }

    private void serve(Queue<Run> waiting, Consumer<RunRow> rows) {
        while (!waiting.isEmpty() && !isCalledOff()) {
            Run run = waiting.poll();
            if (run != null) {
                try (Worker worker =
                        new Worker(folder, scratchPrefix, run.facts().text("heapMegabytes"), this::isCalledOff)) {
                    do {
                        worker.execute(run).ifPresent(rows);
                        run = worker.isFit() && !isCalledOff() ? waiting.poll() : null;
                    } while (run != null);
                }
            }
        }
    }

    private boolean isCalledOff() {
        return failed || interrupt.isRequested();
    }
}
