package dev.ballast.internal.experiments.store;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Listing and tidying. */
public final class Folders {
    private Folders() {}

    /** Returns the entries that match a pattern, in order of name; none if there is no such folder. */
    public static List<Path> list(Path folder, String glob) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            return StreamSupport.stream(entries.spliterator(), false).sorted().toList();
        } catch (IOException failure) {
            throw new InputException(folder, "this folder cannot be read: " + OutputFiles.cause(failure));
        }
    }

    /** Makes a new folder among the system's temporary files. */
    public static Path temporary(String prefix) {
        try {
            return Files.createTempDirectory(prefix);
        } catch (IOException failure) {
            throw new InputException(
                    Path.of(System.getProperty("java.io.tmpdir")),
                    "a temporary folder cannot be made here: " + OutputFiles.cause(failure));
        }
    }

    /** Deletes a file, or a folder with all in it, as far as that is possible. Links are not followed. */
    public static void delete(Path path) {
        try (Stream<Path> tree = Files.walk(path)) {
            tree.sorted(Comparator.reverseOrder()).map(Path::toFile).forEachOrdered(File::delete);
        } catch (IOException | UncheckedIOException gone) {
            // Someone else has tidied it, or owns it.
        }
    }
}
