package dev.ballast.internal.experiments.config;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.Words;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the files that a pattern such as {@code orders/*.csv} names. */
final class Globs {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private Globs() {}

    /** Returns at least one file, in order of name. Each part of the pattern may hold wildcards. */
    static List<Path> files(Path base, String pattern) {
        return find(base, pattern, Files::isRegularFile);
    }

    static List<Path> filesAndFolders(Path base, String pattern) {
        return find(base, pattern, Files::exists);
    }

    private static List<Path> find(Path base, String pattern, Predicate<Path> wanted) {
        try {
            List<Path> found = List.of(pattern.startsWith("/") ? Path.of("/") : base);
            for (String part : pattern.split("/", -1)) {
                List<Path> next = new ArrayList<>();
                for (Path folder : found) {
                    next.addAll(children(folder, part));
                }
                found = next;
            }
            List<Path> files = found.stream().filter(wanted).sorted().toList();
            if (files.isEmpty()) {
                throw new InputException("no file matches " + Words.quote(pattern) + "; paths start from "
                        + base.toAbsolutePath().normalize());
            }
            return files;
        } catch (PatternSyntaxException | InvalidPathException broken) {
            throw new InputException(Words.quote(pattern) + " is not a valid file pattern");
        } catch (IOException failure) {
            throw new InputException(
                    "the files " + Words.quote(pattern) + " cannot be listed: " + OutputFiles.cause(failure));
        }
    }

    private static List<Path> children(Path folder, String part) throws IOException {
        if (!WILDCARD.matcher(part).find()) {
            return List.of(folder.resolve(part));
        }
        List<Path> children = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, part)) {
                matches.forEach(children::add);
            }
        }
        // As in a shell, a wildcard passes over hidden files.
        children.removeIf(child -> String.valueOf(child.getFileName()).startsWith(".") && !part.startsWith("."));
        return children;
    }
}
