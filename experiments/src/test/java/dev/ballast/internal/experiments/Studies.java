package dev.ballast.internal.experiments;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.plan.MissingRuns;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.solver.Interrupt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A study in a temporary folder. */
final class Studies implements StudyRunner.Listener {
    static final String CONFIG = """
            problem: tardiness
            instances:
              - generate: {jobs: [4, 5], range: 0.2, tardiness: 0.6, uncertainty: 10, seed: 3}
              - files: orders/*.csv
            algorithms: [lin1, bb1]
            timeLimit: 20
            """;

    final Path orders;
    final StudyFolder folder;
    final Interrupt interrupt = new Interrupt();
    final List<RunRow> finished = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    Runnable afterEachRun = () -> {};
    boolean redo;

    final Path root;

    Studies(Path root) {
        this.root = root;
        this.orders = root.resolve("orders/=week 1.csv");
        this.folder = new StudyFolder(root.resolve("out"));
        OutputFiles.write(orders, "# budget: 1\njob,nominal,deviation,due\na,2,1,1\nb,1.5,2,2\n");
    }

    Study read(String config) {
        OutputFiles.write(root.resolve("study.yaml"), config);
        return Study.read(root.resolve("study.yaml"), this::note);
    }

    int run(String config, int workers) {
        finished.clear();
        return new StudyRunner(read(config), folder, interrupt, this).run(workers, redo);
    }

    int count(String config) {
        return MissingRuns.count(read(config), Optional.of(folder), redo, this::note);
    }

    /** Gives every missing run a row without solving, and returns the rows. */
    List<RunRow> pretend(String config) {
        return folder.locked(locked -> MissingRuns.prepare(read(config), locked, 100, redo, this::note).stream()
                .map(run -> run.facts()
                        .with(Map.of("status", "unknown", "seconds", 1))
                        .with(Host.columns()))
                .peek(folder::addPending)
                .toList());
    }

    @Override
    public void note(String text) {
        notes.add(text);
    }

    @Override
    public void started(int done, int total) {}

    @Override
    public void finished(RunRow row) {
        finished.add(row);
        afterEachRun.run();
    }
}
