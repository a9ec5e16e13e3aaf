package dev.ballast.data;

import java.nio.file.Path;

/** The user's input is at fault. The message names the place, the value and what to try. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String message) {
        super(file + ": " + message);
    }

    /** A fault on one line, counted from 1. */
    public InputException(Path file, long line, String message) {
        super(file + ", line " + line + ": " + message);
    }
}
