package dev.ballast.internal.problem;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Properties;

/** The git commit that this Ballast was built from. */
public final class Commit {
    private static final Optional<String> ID = read();

    private Commit() {}

    /** Returns its short id, with {@code -dirty} if tracked files differed from it. It is empty for a build outside git. */
    public static Optional<String> id() {
        return ID;
    }

    private static Optional<String> read() {
        Properties git = new Properties();
        try (InputStream in = Commit.class.getResourceAsStream("git.properties")) {
            if (in != null) {
                git.load(in);
            }
        } catch (IOException replaced) {
            return Optional.empty();
        }
        return Optional.ofNullable(git.getProperty("git.commit.id.abbrev"))
                .map(id -> Boolean.parseBoolean(git.getProperty("git.dirty")) ? id + "-dirty" : id);
    }
}
