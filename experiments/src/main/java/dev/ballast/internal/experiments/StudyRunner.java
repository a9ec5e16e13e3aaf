package dev.ballast.internal.experiments;

import dev.ballast.data.InputException;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.plan.MissingRuns;
import dev.ballast.internal.experiments.slurm.Batch;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.LockedFolder;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.experiments.worker.WorkerPool;
import dev.ballast.solver.Interrupt;
import java.util.List;
import java.util.Optional;

/** Does, on this machine, the runs that a study's folder lacks. */
public final class StudyRunner {
    // Rewriting a long table after every short run would take more time than the runs.
    private static final long RUNNING_PER_MERGING = 20;
    // Java's own limit is a quarter of the memory, so three workers can each have as much.
    private static final int FULL_HEAPS = 3;

    /** Hears how a study is going. Calls come one at a time. */
    public interface Listener {
        void note(String text);

        void started(int done, int total);

        void finished(RunRow row);
    }

    private final Study study;
    private final StudyFolder folder;
    private final Interrupt interrupt;
    private final Listener listener;
    private long nextMerge = System.nanoTime();
    private int finished;
    private boolean toldOfTable;

    public StudyRunner(Study study, StudyFolder folder, Interrupt interrupt, Listener listener) {
        this.study = study;
        this.folder = folder;
        this.interrupt = interrupt;
        this.listener = listener;
    }

    /** Returns a warning if so many workers would have to share cores. */
    public static Optional<String> crowding(Study study, int workers) {
        int cores = Runtime.getRuntime().availableProcessors();
        return Optional.of("workers times threads is " + workers * study.threads() + ", more than the " + cores
                        + " cores, so the times will be inflated")
                .filter(warning -> workers * study.threads() > cores);
    }

    /** Runs the study, and returns how many of its runs an interrupt has left undone. */
    public int run(int workers, boolean redo) {
        long heap = study.heapMegabytes().orElse(Host.heapMegabytes() * FULL_HEAPS / Math.max(FULL_HEAPS, workers));
        return folder.locked(locked -> {
            Batch.requireNoneQueued(folder);
            List<Run> missing = MissingRuns.prepare(study, locked, heap, redo, listener::note);
            crowding(study, workers).ifPresent(listener::note);
            listener.started(study.runs() - missing.size(), study.runs());
            new WorkerPool(folder, "", interrupt).execute(missing, workers, row -> keep(row, locked));
            merge(locked);
            return missing.size() - finished;
        });
    }

    private synchronized void keep(RunRow row, LockedFolder locked) {
        folder.addPending(row);
        long now = System.nanoTime();
        if (now - nextMerge >= 0) {
            merge(locked);
            nextMerge = now + (System.nanoTime() - now) * RUNNING_PER_MERGING;
        }
        finished++;
        listener.finished(row);
    }

    /** Each run is safe in a file of its own, so a table that is out of reach is no reason to stop. */
    private synchronized void merge(LockedFolder locked) {
        String cause = folder.resultsFile() + ": it cannot be replaced";
        try {
            locked.merge();
        } catch (InputException unreadable) {
            cause = String.valueOf(unreadable.getMessage());
        }
        if (folder.hasPending() && !toldOfTable) {
            toldOfTable = true;
            listener.note(cause + ". The study goes on; its runs are kept, and merged once that is over");
        }
    }
}
