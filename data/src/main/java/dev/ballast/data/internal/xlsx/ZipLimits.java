package dev.ballast.data.internal.xlsx;

import dev.ballast.data.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks a workbook once without parsing it, as the sizes that a zip states may be false. */
final class ZipLimits {
    static final int MOST_BYTES = 64 << 20;

    private static final int MOST_PARTS = 10_000;
    // The parser makes room for all the columns before a cell, and no real one has four letters.
    private static final Pattern BEYOND_THE_GRID =
            Pattern.compile("\\sr\\s*+=\\s*+[\"'](?:[A-Za-z$]{4}|[A-Za-z$]{0,3}&)");

    private ZipLimits() {}

    static void check(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new InputException(
                        file, "this is an archive, but not an .xlsx workbook; save the sheet as .xlsx or CSV");
            }
            int left = MOST_BYTES;
            for (ZipEntry entry : zip.stream().limit(MOST_PARTS).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    if (left < 0 || zip.size() > MOST_PARTS) {
                        throw new InputException(
                                file,
                                "the workbook unpacks to more than the limit of " + (MOST_BYTES >> 20) + " MB in "
                                        + MOST_PARTS + " parts; save the sheet alone, or as CSV");
                    }
                    if (entry.getName().contains("sheet")
                            && BEYOND_THE_GRID
                                    .matcher(new String(part, StandardCharsets.ISO_8859_1))
                                    .find()) {
                        throw damaged(file);
                    }
                }
            }
        } catch (IOException broken) {
            throw damaged(file);
        }
    }

    static InputException damaged(Path file) {
        return new InputException(file, "the workbook is damaged, or is not .xlsx; save it again as .xlsx or CSV");
    }
}
