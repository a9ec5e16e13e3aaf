package dev.ballast.internal.experiments.slurm;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.StudyFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * One submission's folder: its script, the runs and the log of each task, and a marker for as long as it may be queued.
 *
 * @param folder a child of the study's {@code slurm} folder
 */
public record Batch(Path folder) {
    /** Refuses to go on while an earlier submission may still add rows. */
    public static void requireNoneQueued(StudyFolder study) {
        List<Batch> open = Folders.list(study.root().resolve("slurm"), "*").stream()
                .map(Batch::new)
                .filter(batch -> Files.exists(batch.marker()))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        if (!Slurm.isInstalled()) {
            throw new InputException(
                    open.get(0).marker(),
                    "a Slurm job may still be writing this folder, and Slurm cannot be asked from here; if it has ended, delete this file");
        }

        for (Batch batch : open) {
            Slurm.Job job =
                    Slurm.Job.parse(TextFile.read(batch.marker(), note -> {}).text());
            if (job.isQueued()) {
                throw new InputException(
                        study.root(),
                        "another study is writing this folder: Slurm job " + job.id()
                                + job.clusters().map(names -> " on " + names).orElse("")
                                + " has not ended; wait for it, or cancel it with scancel");
            }
            Folders.delete(batch.marker());
        }
    }

    static Batch create(StudyFolder study) {
        String time = LocalDateTime.now(ZoneOffset.UTC)
                .format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT));
        return new Batch(study.root().toAbsolutePath().resolve("slurm").resolve(time));
    }

    String jobName() {
        return "ballast-" + folder.getFileName();
    }

    Path script() {
        return folder.resolve("job.sh");
    }

    Path runsOf(String task) {
        return folder.resolve("task-" + task + ".json");
    }

    /** Records the job's id; or, until that is known, its name. */
    void mark(Slurm.Job job) {
        OutputFiles.write(marker(), job.spelled() + "\n");
    }

    private Path marker() {
        return folder.resolve("queued");
    }
}
