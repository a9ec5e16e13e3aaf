package dev.ballast.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The public benchmark files, which are not part of the project. */
public final class Benchmarks {
    /** The environment variable that names their folder. */
    public static final String VARIABLE = "BALLAST_BENCHMARKS";

    private Benchmarks() {}

    public static Path path(String relative) {
        return Path.of(Objects.requireNonNull(System.getenv(VARIABLE), VARIABLE))
                .resolve(relative);
    }

    /** Returns the rows of a table of reference values, without its header. */
    public static List<List<String>> references(String relative) {
        try {
            return Files.readAllLines(path(relative)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
