package dev.ballast.data.internal.xlsx;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.time.Moment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The way to workbooks that works without their library too, which those who read only CSV need not have. */
public final class Workbooks {
    private Workbooks() {}

    /** Returns whether a file starts as a zip does. A pipe is not looked into, as that would use it up. */
    public static boolean isWorkbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException unreadable) {
            // Reading it as text will name the cause.
            return false;
        }
    }

    /** Returns the sheets in order, each as CSV with a line for each row. */
    public static List<Worksheet> read(Path file) {
        ZipLimits.check(file);
        try {
            return new WorkbookReader(file).read();
        } catch (NoClassDefFoundError missing) {
            throw withoutLibrary(file);
        }
    }

    /** Writes sheets by name. The first row of each is its header. A cell is a number, a {@link Moment} or text. */
    public static void write(Path file, Map<String, List<? extends List<?>>> sheets) {
        try {
            OutputFiles.write(file, WorkbookWriter.bytes(sheets));
        } catch (NoClassDefFoundError missing) {
            throw withoutLibrary(file);
        }
    }

    private static InputException withoutLibrary(Path file) {
        return new InputException(
                file,
                "workbooks need org.dhatim:fastexcel and org.dhatim:fastexcel-reader on the class path; add them, or use CSV");
    }
}
