package dev.ballast.internal.check;

/** A result does not hold. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Rejection(String message) {
        super(message);
    }

    public static void unless(boolean holds, String message) {
        if (!holds) {
            throw new Rejection(message);
        }
    }
}
