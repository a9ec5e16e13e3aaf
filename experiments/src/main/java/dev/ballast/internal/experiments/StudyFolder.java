package dev.ballast.internal.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.data.InputException;
import dev.ballast.data.internal.CsvText;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.catalog.Fields;
import dev.ballast.internal.catalog.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The output folder of a study, and the files in it. */
public final class StudyFolder {
    private static final int FORMAT_VERSION = 1;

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

    /** Returns what is recorded of the software and the machine. */
    public Map<String, String> environment() {
        Map<String, String> facts = new LinkedHashMap<>();
        manifest()
                .ifPresent(manifest -> manifest.path("environment")
                        .properties()
                        .forEach(
                                fact -> facts.put(fact.getKey(), fact.getValue().asText())));
        return facts;
    }

    public List<RunRow> readResults() {
        manifest().ifPresent(this::requireKnownVersion);
        TextFile text = TextFile.read(resultsFile(), note -> {});
        List<RunRow> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text.text(), CSVFormat.DEFAULT.builder().setHeader().get())) {
            if (!parser.getHeaderNames().containsAll(RunRow.LEADING)) {
                throw new InputException(
                        resultsFile(), 1, "the header must hold the columns " + String.join(",", RunRow.LEADING));
            }
            Set<List<String>> keys = new HashSet<>();
            for (CSVRecord record : parser) {
                Map<String, String> cells = new LinkedHashMap<>();
                record.toMap().forEach((column, cell) -> cells.put(column, CsvText.unguard(cell)));
                RunRow row = new RunRow(Map.of()).with(cells);
                if (!record.isConsistent() || !(row.isError() || row.get("seconds") >= 0) || !keys.add(row.key())) {
                    throw new InputException(
                            resultsFile(),
                            parser.getCurrentLineNumber(),
                            "this row is incomplete, repeated or has no time; mend or remove it");
                }
                rows.add(row);
            }
        } catch (InputException ours) {
            throw ours;
        } catch (IOException | UncheckedIOException | IllegalArgumentException broken) {
            throw new InputException(resultsFile(), "this is not a valid results table: " + broken.getMessage());
        }
        return rows;
    }

    /** Replaces the table whole, so that a kill at any moment leaves a valid one. */
    void writeResults(Collection<RunRow> rows) {
        Set<String> columns = new LinkedHashSet<>(RunRow.LEADING);
        rows.forEach(row -> columns.addAll(row.cells().keySet()));
        List<List<Object>> cells = rows.stream()
                .map(row -> columns.stream().map(column -> cell(row, column)).toList())
                .toList();
        OutputFiles.write(resultsFile(), new Sheet(List.copyOf(columns), cells).toCsv());
    }

    void describe(Study study) {
        OutputFiles.write(root.resolve("study.yaml"), study.config());
        Map<String, Object> environment = Fields.of(
                "ballast", Catalog.version(),
                "java", System.getProperty("java.version"),
                "system", System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                "cores", Runtime.getRuntime().availableProcessors(),
                "heapMegabytes", Runtime.getRuntime().maxMemory() >> 20);
        OutputFiles.write(
                root.resolve("study.json"),
                Json.write(Fields.of("formatVersion", FORMAT_VERSION, "environment", environment)));
    }

    /** Does some work while no other study can write here. The system lifts the lock if this process dies. */
    <T> T locked(Supplier<T> work) {
        OutputFiles.makeFolder(root);
        try (FileChannel channel =
                FileChannel.open(root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
            return work.get();
        } catch (OverlappingFileLockException busy) {
            throw new InputException(
                    root, "another study is writing this folder; wait for it, or choose another folder");
        } catch (IOException failure) {
            throw new InputException(root, "this folder cannot be written: " + OutputFiles.cause(failure));
        }
    }

    // A name such as 007 is text, whatever it looks like.
    private static Object cell(RunRow row, String column) {
        return row.decimal(column)
                .filter(number -> number.toPlainString().equals(row.text(column)))
                .<Object>map(number -> number)
                .orElse(row.text(column));
    }

    private Optional<JsonNode> manifest() {
        return Optional.of(root.resolve("study.json")).filter(Files::exists).map(Json::read);
    }

    private void requireKnownVersion(JsonNode manifest) {
        if (manifest.path("formatVersion").asInt(FORMAT_VERSION) > FORMAT_VERSION) {
            throw new InputException(root, "a newer Ballast wrote this folder; upgrade to open it");
        }
    }
}
