package dev.ballast.internal.experiments.outside;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Digests;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.csv.CsvText;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * An algorithm from outside Ballast, in the form that is sent to a worker. All its paths are absolute.
 *
 * @param className the class, or the empty name for a command
 * @param classpath where the class is, beyond Ballast's own class path
 * @param command the program and its arguments, with placeholders; none for a class
 * @param folder the command's working folder
 * @param sources a digest of each file or folder that it consists of, by its path
 */
public record Program(
        String className, List<String> classpath, List<String> command, String folder, Map<String, String> sources) {
    /** Returns the digests of some files and folders, by their paths. */
    public static Map<String, String> digests(List<Path> sources, boolean ofClass) {
        Map<String, String> digests = new LinkedHashMap<>();
        sources.forEach(source -> digests.put(source.toString(), digest(source, ofClass)));
        return digests;
    }

    public boolean isCommand() {
        return !command.isEmpty();
    }

    /** Returns what tells it from its other versions. It stays the same if the config's folder is moved. */
    public String digest() {
        return Digests.brief(
                CsvText.line(Stream.of(Stream.of(className), command.stream().skip(1), sources.values().stream())
                        .flatMap(words -> words)
                        .toList()));
    }

    /** A study may wait in a queue for days, while its program is edited. */
    public void requireUnchanged() {
        sources.forEach((path, digest) -> {
            if (!Files.exists(Path.of(path))
                    || !digest(Path.of(path), !isCommand()).equals(digest)) {
                throw new InputException(
                        Path.of(path),
                        "this has changed since the study began; if it is no part of the program, list those that are under 'sources'");
            }
        });
    }

    /** A program may be larger than the heap. */
    private static long checksum(Path file) {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            return in.transferTo(OutputStream.nullOutputStream()) << 32
                    | in.getChecksum().getValue();
        } catch (IOException failure) {
            throw new InputException(file, "it cannot be read: " + OutputFiles.cause(failure));
        }
    }

    /** A folder may also hold the study's own output, and an interpreter's caches. */
    private static boolean counts(Path within, boolean ofClass) {
        String name = within.toString().replace(File.separatorChar, '/');
        return name.isEmpty() || (ofClass ? name.endsWith(".class") : !name.matches("(?s)(.*/)?(\\.|__pycache__/).*"));
    }

    private static String digest(Path source, boolean ofClass) {
        try (Stream<Path> tree = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            return Digests.brief(
                    tree.filter(file -> Files.isRegularFile(file) && counts(source.relativize(file), ofClass))
                            .sorted()
                            .map(file -> source.relativize(file) + " " + checksum(file))
                            .collect(Collectors.joining("\n")));
        } catch (IOException | UncheckedIOException failure) {
            throw new InputException(source, "it cannot be read: " + failure.getMessage());
        }
    }
}
