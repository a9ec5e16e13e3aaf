package dev.ballast.internal.experiments;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Interrupt;
import dev.ballast.solver.Limits;
import dev.ballast.solver.milp.MilpSolver;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/** Does the runs that a study's folder lacks, and writes the results table after each. */
public final class StudyRunner {
    private static final Duration WARM_UP = Duration.ofMillis(200);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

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
    private final Map<List<String>, RunRow> rows = new LinkedHashMap<>();

    public StudyRunner(Study study, StudyFolder folder, Interrupt interrupt, Listener listener) {
        this.study = study;
        this.folder = folder;
        this.interrupt = interrupt;
        this.listener = listener;
    }

    /** Runs the study, and returns how many of its runs an interrupt has left undone. */
    public int run(int workers) {
        return folder.locked(() -> {
            if (Files.exists(folder.resultsFile())) {
                folder.readResults().forEach(row -> rows.put(row.key(), row));
            }
            List<Run> planned = Run.plan(study, folder, listener::note);
            requireSameConditions(planned);
            List<Run> missing = planned.stream().filter(this::isMissing).toList();
            if (!missing.isEmpty()) {
                folder.describe(study);
            }
            int cores = Runtime.getRuntime().availableProcessors();
            if (workers * study.limits().threads() > cores) {
                listener.note(
                        "workers times threads is more than the " + cores + " cores, so the times will be inflated");
            }
            listener.started(planned.size() - missing.size(), planned.size());
            warmUp(missing);
            execute(missing, workers);
            return (int) planned.stream()
                    .filter(run -> !rows.containsKey(run.facts().key()))
                    .count();
        });
    }

    private boolean isMissing(Run run) {
        RunRow stored = rows.get(run.facts().key());
        return stored == null || stored.isError();
    }

    private void requireSameConditions(List<Run> planned) {
        Map<String, RunRow> byInstance = new HashMap<>();
        planned.forEach(run -> byInstance.put(run.facts().instance(), run.facts()));
        for (RunRow stored : rows.values()) {
            RunRow now = byInstance.get(stored.instance());
            for (String column : Run.CONDITIONS) {
                boolean ofInstance = column.equals("digest");
                String wanted = (now == null ? planned.get(0).facts() : now).text(column);
                if ((now != null || !ofInstance) && !stored.text(column).equals(wanted)) {
                    String change = ofInstance
                            ? "the instance " + Words.quote(stored.instance()) + " has changed since its runs"
                            : "its runs had " + column + " " + Words.quote(stored.text(column)) + ", not "
                                    + Words.quote(wanted);
                    throw new InputException(folder.resultsFile(), change + "; choose another output folder");
                }
            }
        }
    }

    /** Otherwise each entrant's first run would pay for class loading and compilation. */
    private void warmUp(List<Run> runs) {
        Duration time = Collections.min(List.of(WARM_UP, study.limits().time().orElse(WARM_UP)));
        Set<Study.Entrant> warm = new HashSet<>();
        runs.stream()
                .filter(run -> warm.add(run.entrant()))
                .forEachOrdered(run -> run.execute(Limits.of(time).withInterrupt(interrupt)));
    }

    private void execute(List<Run> runs, int workers) {
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            List<Future<?>> pending = runs.stream()
                    .<Future<?>>map(run -> pool.submit(() -> execute(run)))
                    .toList();
            for (Future<?> run : pending) {
                run.get();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException known ? known : new IllegalStateException(failure);
        } finally {
            pool.shutdownNow();
        }
    }

    private void execute(Run run) {
        // A back end that overran its last run would take a core from this one.
        Deadline patience = Limits.of(LONGEST_WAIT).withInterrupt(interrupt).start();
        while (MilpSolver.overrunning() > 0 && !patience.isReached()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        if (!interrupt.isRequested()) {
            RunRow row = run.execute(study.limits().withInterrupt(interrupt));
            if (!interrupt.isRequested() && !Thread.currentThread().isInterrupted()) {
                keep(row);
            }
        }
    }

    private synchronized void keep(RunRow row) {
        rows.put(row.key(), row);
        folder.writeResults(rows.values());
        listener.finished(row);
    }
}
