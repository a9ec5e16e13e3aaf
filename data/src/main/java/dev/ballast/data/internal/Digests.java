package dev.ballast.data.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, to tell whether two things are the same. */
public final class Digests {
    private Digests() {}

    public static byte[] sha256(byte[] content) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(content);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Returns the first 16 hexadecimal digits. */
    public static String brief(byte[] content) {
        return HexFormat.of().formatHex(sha256(content), 0, 8);
    }

    public static String brief(String text) {
        return brief(text.getBytes(StandardCharsets.UTF_8));
    }
}
