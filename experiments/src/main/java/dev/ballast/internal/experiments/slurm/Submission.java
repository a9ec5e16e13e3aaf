package dev.ballast.internal.experiments.slurm;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.plan.MissingRuns;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study's missing runs, handed to Slurm.
 *
 * @param job the job's id, if anything was submitted
 * @param runs how many runs it has
 * @param shape the array that does them
 */
public record Submission(Optional<String> job, int runs, ArrayShape shape) {
    // The machine that submits says nothing about the memory of those that run.
    private static final long DEFAULT_HEAP_MEGABYTES = 4096;
    private static final long NATIVE_MEGABYTES = 2048;
    // With --export=NONE a task starts without them.
    private static final List<String> KEPT_VARIABLES =
            List.of("BALLAST_CPLEX_JAR", "ILOG_LICENSE_FILE", "LD_LIBRARY_PATH");

    /**
     * Submits one job array. Where there are more runs than an array may have tasks, each task takes several.
     *
     * @param mostTasks a further limit on the tasks
     * @param atOnce how many tasks may run at a time
     * @param redo whether runs of another build or program count as missing
     * @param options for sbatch; they override Ballast's own
     */
    public static Submission of(
            Study study,
            StudyFolder folder,
            int mostTasks,
            Optional<Integer> atOnce,
            boolean redo,
            List<String> options,
            Consumer<String> notes) {
        if (options.stream().anyMatch(option -> option.matches("(?s)-a.*|--(arr|wr).*"))) {
            throw new InputException(
                    "Ballast sets the array and the script itself; use --tasks and --workers to shape the array");
        }
        if (!Slurm.isInstalled()) {
            throw new InputException(
                    "sbatch was not found; submit from a machine of the Slurm cluster, or use 'experiment run' here");
        }
        long heap = study.heapMegabytes().orElse(DEFAULT_HEAP_MEGABYTES);
        return folder.locked(locked -> {
            Batch.requireNoneQueued(folder);
            List<Run> runs = MissingRuns.prepare(study, locked, heap, redo, notes);
            if (runs.isEmpty()) {
                return new Submission(Optional.empty(), 0, new ArrayShape(0, 0));
            }
            ArrayShape shape = ArrayShape.of(runs.size(), study.timeLimit(), mostTasks, options);
            Batch batch = write(folder, runs, shape.tasks());
            List<String> all = new ArrayList<>(List.of(
                    "--job-name=" + batch.jobName(),
                    "--array=0-" + (shape.tasks() - 1)
                            + atOnce.map(count -> "%" + count).orElse(""),
                    "--ntasks=1",
                    "--cpus-per-task=" + study.threads(),
                    "--time=" + shape.minutes(),
                    "--output=" + batch.folder().toString().replace("%", "%%") + "/task-%a.log"));
            // Slurm's three ways to ask for memory exclude each other.
            if (options.stream().noneMatch(option -> option.matches("(?s)--mem(-per-.*|=.*)?"))) {
                all.add("--mem=" + (heap + NATIVE_MEGABYTES));
            }
            all.addAll(options);
            Slurm slurm = new Slurm(new SbatchOptions(options).clusters());
            // A cluster that cannot be asked now, as under a mistyped name, would keep the folder closed for good.
            slurm.clusters().ifPresent(names -> slurm.queued());
            batch.mark(new Slurm.Job(batch.jobName(), slurm.clusters()));
            Optional<Slurm.Job> job = slurm.submit(all, batch.script());
            job.ifPresent(batch::mark);
            return new Submission(job.map(Slurm.Job::id), runs.size(), shape);
        });
    }

    private static Batch write(StudyFolder folder, List<Run> runs, int tasks) {
        Batch batch = Batch.create(folder);
        for (int task = 0; task < tasks; task++) {
            // Dealt in turn, so that each task gets its share of the large instances.
            List<Run> own = IntStream.iterate(task, index -> index < runs.size(), index -> index + tasks)
                    .mapToObj(runs::get)
                    .toList();
            OutputFiles.write(batch.runsOf(Integer.toString(task)), Json.write(own));
        }
        String command = Host.java(
                        ArrayTask.class,
                        List.of("-Xmx1g"),
                        folder.root().toAbsolutePath().toString(),
                        batch.folder().toString())
                .stream()
                .map(Submission::quoted)
                .collect(Collectors.joining(" \\\n    "));
        String variables = KEPT_VARIABLES.stream()
                .flatMap(name -> Stream.ofNullable(System.getenv(name))
                        .map(value -> "[ -n \"${" + name + "+set}\" ] || export " + name + "=" + quoted(value) + "\n"))
                .collect(Collectors.joining());
        OutputFiles.write(
                batch.script(), "#!/bin/sh\n" + variables + "exec " + command + " \"$SLURM_ARRAY_TASK_ID\"\n");
        return batch;
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
