package dev.ballast.data.internal;

import dev.ballast.data.InputException;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;

/** Writes files whole or not at all, so that a crash never leaves half of one. */
public final class OutputFiles {
    /** Matches the names of half-written files, which only a killed process leaves. */
    public static final String DRAFTS = ".ballast-*.tmp";

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    public static void write(Path file, byte[] content) {
        replace(file, out -> out.write(content));
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** Writes UTF-8, and makes the folders on the way. */
    public static void write(Path file, Content content) {
        replace(file, out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    /** Returns a name from its last point on, in lower case, such as ".csv". */
    public static String ending(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", ".");
    }

    /** Returns a new name for a file that is yet to take another's place. */
    public static Path draftOf(Path file) {
        return file.resolveSibling(DRAFTS.replace("*", UUID.randomUUID().toString()));
    }

    private static void replace(Path file, Bytes content) {
        requireWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = draftOf(target);
            try {
                Files.createFile(draft);
                try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                    keepPermissions(target, draft);
                    content.writeTo(out);
                    // Otherwise a power cut could keep the new name and lose the content.
                    out.getFD().sync();
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new InputException(file, "it cannot be written: " + cause(failure));
        }
    }

    /** Fails now, rather than after a long solve, if the file could not be written. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder; give the name of a file");
        }
        makeFolder(folder);
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file, "it cannot be written: permission denied");
        }
    }

    public static void makeFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            throw new InputException(folder, "this folder cannot be made: " + cause(failure));
        }
    }

    /** Words a failure of the file system without repeating the path. */
    public static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }

    private static void keepPermissions(Path old, Path draft) {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
        } catch (IOException | UnsupportedOperationException none) {
            // The file is new, or the system has no such permissions.
        }
    }
}
