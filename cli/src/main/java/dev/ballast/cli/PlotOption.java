package dev.ballast.cli;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.render.PlotFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code --plot}. */
final class PlotOption {
    @CommandLine.Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Also draw the result: a picture for a name in .svg or .png, or a page for .html.")
    private @Nullable Path file;

    boolean isWanted() {
        return file != null;
    }

    /** Returns the file, if any, having checked before a long solve that it could be drawn. */
    @Nullable
    Path check() {
        if (file != null) {
            PlotFile.check(file);
        }
        return file;
    }

    void write(String title, String introduction, List<Exhibit> exhibits) {
        if (file != null) {
            PlotFile.write(file, title, introduction, exhibits);
        }
    }
}
