package dev.ballast.internal.experiments.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.ballast.data.InputException;
import dev.ballast.data.internal.Digests;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.json.Json;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The output folder of a study. A finished run first becomes a file of its own in {@code pending}, which any machine may
 * write. A {@link LockedFolder} moves those into the table. Each step replaces a file whole, and can be repeated.
 */
public final class StudyFolder {
    static final int FORMAT_VERSION = 1;

    private final Path root;

    public StudyFolder(Path root) {
        this.root = root;
    }

    public Path root() {
        return root;
    }

    public Path resultsFile() {
        return root.resolve("results.csv");
    }

    /** Returns what is recorded of the software and the machine that last added runs, or submitted them. */
    public Map<String, String> environment() {
        Map<String, String> facts = new LinkedHashMap<>();
        manifest()
                .path("environment")
                .properties()
                .forEach(fact -> facts.put(fact.getKey(), fact.getValue().asText()));
        return facts;
    }

    public Preface preface() {
        return Files.exists(prefaceFile()) ? Preface.of(Json.read(prefaceFile(), JsonNode.class)) : Preface.NONE;
    }

    /** Returns whether some finished runs are not in the table yet. */
    public boolean hasPending() {
        return !pendingFiles().isEmpty();
    }

    Path prefaceFile() {
        return root.resolve("report.json");
    }

    /** Returns how many runs the latest config has, or 0 if that is not recorded. */
    public int plannedRuns() {
        return manifest().path("runs").asInt();
    }

    /** Returns every finished run, and changes nothing. */
    public List<RunRow> rows() {
        return rowsWith(pendingFiles());
    }

    /** Returns every finished run, and brings the table up to date unless a running study is about to. */
    public List<RunRow> collect() {
        return pendingFiles().isEmpty()
                ? rows()
                : tryLocked(LockedFolder::merge).orElseGet(this::rows);
    }

    /** Keeps a finished run. */
    public void addPending(RunRow row) {
        OutputFiles.write(root.resolve("pending").resolve(row.fileName() + ".json"), Json.write(row));
    }

    /** Returns where this version of a config is kept, whatever later ones replace {@code study.yaml}. */
    public static String configName(String config) {
        return "configs/" + Digests.brief(config) + ".yaml";
    }

    /** Does some work while no other study can write here. The system lifts the lock if this process dies. */
    public <T> T locked(Function<LockedFolder, T> work) {
        return tryLocked(work)
                .orElseThrow(() -> new InputException(
                        root, "another study is writing this folder; wait for it, or choose another folder"));
    }

    private <T> Optional<T> tryLocked(Function<LockedFolder, T> work) {
        OutputFiles.makeFolder(root);
        try (FileChannel channel =
                FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null ? Optional.empty() : Optional.of(work.apply(new LockedFolder(this)));
        } catch (OverlappingFileLockException busy) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new InputException(root, "this folder cannot be written: " + OutputFiles.cause(failure));
        }
    }

    // Pending files are read first: one that is gone by then is in the table.
    List<RunRow> rowsWith(List<Path> pendingFiles) {
        if (manifest().path("formatVersion").asInt(FORMAT_VERSION) > FORMAT_VERSION) {
            throw new InputException(root, "a newer Ballast wrote this folder; upgrade to open it");
        }
        List<RunRow> pending =
                pendingFiles.stream().flatMap(StudyFolder::readPending).toList();
        Map<List<String>, RunRow> rows =
                Files.exists(resultsFile()) ? ResultsTable.read(resultsFile()) : new LinkedHashMap<>();
        pending.forEach(row -> rows.merge(row.key(), row, (stored, fresh) -> stored.isError() ? fresh : stored));
        return List.copyOf(rows.values());
    }

    private static Stream<RunRow> readPending(Path file) {
        try {
            return Stream.of(Json.read(file, RunRow.class));
        } catch (InputException unreadable) {
            if (Files.exists(file)) {
                throw unreadable;
            }
            return Stream.empty();
        }
    }

    List<Path> pendingFiles() {
        return Folders.list(root.resolve("pending"), "*.json");
    }

    private JsonNode manifest() {
        Path file = root.resolve("study.json");
        return Files.exists(file) ? Json.read(file, JsonNode.class) : MissingNode.getInstance();
    }
}
