package dev.ballast.internal.experiments.store;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Digests;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study's folder while no other study can write it, with the steps that need that. {@link StudyFolder#locked} lends it. */
public final class LockedFolder {
    private final StudyFolder folder;
    private final Path root;

    LockedFolder(StudyFolder folder) {
        this.folder = folder;
        this.root = folder.root();
    }

    public StudyFolder folder() {
        return folder;
    }

    /** Moves the pending runs into the table, and returns all the rows. They stay pending while the table cannot be replaced. */
    public List<RunRow> merge() {
        List<Path> pending = folder.pendingFiles();
        List<RunRow> rows = folder.rowsWith(pending);
        if (!pending.isEmpty()) {
            try {
                ResultsTable.write(folder.resultsFile(), rows);
                pending.forEach(Folders::delete);
            } catch (InputException inUse) {
                // A spreadsheet on Windows holds the file that it shows. A later merge will succeed.
            }
        }
        return rows;
    }

    /** Makes these the folder's only rows. */
    public void replace(List<RunRow> rows) {
        ResultsTable.write(folder.resultsFile(), rows);
        folder.pendingFiles().forEach(Folders::delete);
    }

    /** Keeps rows that are about to be dropped, with the files that their next runs would overwrite. Returns the folder that has them. */
    public Path archive(List<RunRow> rows) {
        Path archive = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> root.resolve("superseded").resolve(Integer.toString(number)))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        for (RunRow row : rows) {
            String name = "solutions/" + row.fileName() + ".json";
            if (Files.exists(root.resolve(name))) {
                OutputFiles.write(archive.resolve(name), TextFile.bytes(root.resolve(name)));
            }
        }
        ResultsTable.write(archive.resolve("results.csv"), rows);
        return archive;
    }

    public void write(Preface preface) {
        OutputFiles.write(folder.prefaceFile(), Json.write(preface));
    }

    /** Copies a file of known values, and returns its path within the folder. */
    public String keepOptima(Path file) {
        byte[] content = TextFile.bytes(file);
        String name = "configs/" + Digests.brief(content) + "-" + RunRow.safe(String.valueOf(file.getFileName()));
        OutputFiles.write(root.resolve(name), content);
        return name;
    }

    /** Removes the half-written files that a killed study has left. */
    public void sweep() {
        Stream.of("", "pending", "instances", "instances/copies", "solutions", "logs", "configs")
                .flatMap(name -> Folders.list(root.resolve(name), OutputFiles.DRAFTS).stream())
                .forEach(Folders::delete);
    }

    /** Records the config that is adding runs, with this machine and this software. */
    public void describe(String config, int runs, List<Long> seeds) {
        OutputFiles.write(root.resolve("study.yaml"), config);
        OutputFiles.write(root.resolve(StudyFolder.configName(config)), config);
        OutputFiles.write(
                root.resolve("study.json"),
                Json.write(Fields.of(
                        "formatVersion",
                        StudyFolder.FORMAT_VERSION,
                        "runs",
                        runs,
                        "seeds",
                        seeds,
                        "environment",
                        Host.environment())));
    }
}
