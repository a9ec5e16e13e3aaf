package dev.ballast.data.internal;

import dev.ballast.data.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A user's file, decoded, with every line ending in {@code \n}.
 *
 * @param path where it came from, for messages
 * @param text its content
 */
public record TextFile(Path path, String text) {
    private static final int MOST_BYTES = 256 << 20;
    private static final int MOST_LINES = 25_000_000;
    private static final int LONGEST_LINE = 20_000_000;

    public static TextFile read(Path path, Consumer<String> notes) {
        byte[] bytes = bytes(path);
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    path,
                    "this is an old or locked workbook, or an archive; save the sheet as CSV, or as .xlsx without a password");
        }
        String text = decode(path, bytes, notes).replace("\r\n", "\n").replace('\r', '\n');
        if (text.indexOf('\0') >= 0) {
            throw new InputException(path, "this is not a text file; save the data as CSV in UTF-8");
        }
        requireModestLines(path, text);
        text = text.replace("\uFEFF", "").replace("\u001A", "");
        if (text.isBlank()) {
            throw new InputException(path, "the file is empty");
        }
        // Some systems store an accent apart from its letter; a name must match either way.
        return new TextFile(path, Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    /** Removes white space from both ends, no-break and zero-width spaces included. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static void requireModestLines(Path path, String text) {
        for (int start = 0, line = 1; start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            if (line > MOST_LINES || end - start > LONGEST_LINE) {
                throw new InputException(
                        path,
                        line,
                        "the limit is " + MOST_LINES + " lines, each of up to " + LONGEST_LINE + " characters");
            }
            start = end + 1;
        }
    }

    private static boolean isSpace(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || letter == '\u200B';
    }

    /** Reads a file as it is, up to the limit on size. */
    public static byte[] bytes(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path, "this is a folder; give a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = Files.size(path) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new InputException(path, "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new InputException(path, "there is no such file");
        } catch (IOException failure) {
            throw new InputException(path, "it cannot be read: " + OutputFiles.cause(failure));
        }
    }

    private static String decode(Path path, byte[] bytes, Consumer<String> notes) {
        Charset marked = markedCharset(bytes);
        try {
            return marked.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notThat) {
            if (!marked.equals(StandardCharsets.UTF_8)) {
                throw new InputException(path, "this is not valid " + marked + " text; save the data as CSV in UTF-8");
            }
            String lenient = new String(bytes, StandardCharsets.UTF_8);
            if (lenient.chars().anyMatch(letter -> letter >= 0xC0 && letter <= 0xFF)) {
                long line = lenient.substring(0, lenient.indexOf('\uFFFD') + 1)
                        .lines()
                        .count();
                throw new InputException(path, line, "the file is UTF-8 but for a byte on this line; retype the line");
            }
            notes.accept(path + ": this is not UTF-8, so it is read as Windows-1252; check the accents in names");
            int skip = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            return new String(bytes, skip, bytes.length - skip, Charset.forName("windows-1252"));
        }
    }

    // Without a byte-order mark, UTF-16 shows in the zero half of its first letter.
    private static Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
    }
}
