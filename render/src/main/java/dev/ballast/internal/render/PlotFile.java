package dev.ballast.internal.render;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The file that {@code --plot} names. Its ending chooses the format. */
public final class PlotFile {
    private PlotFile() {}

    /** Fails now, rather than after a long solve, if the file could not be drawn. */
    public static void check(Path file) {
        if (!List.of(".svg", ".png", ".html", ".htm").contains(OutputFiles.ending(file))) {
            throw new InputException(file, "the name of a plot must end in .svg, .png or .html");
        }
        Drawing.obstacle().ifPresent(obstacle -> {
            throw new InputException(file, obstacle);
        });
    }

    /** Writes all the exhibits as a page, or else the first picture. */
    public static void write(Path file, String title, String introduction, List<Exhibit> exhibits) {
        String ending = OutputFiles.ending(file);
        Page page = new Page(title, introduction);
        for (Exhibit exhibit : exhibits) {
            if (exhibit.content() instanceof Sheet sheet) {
                page.table(exhibit, sheet, List.of());
            } else if (exhibit.content() instanceof Exhibit.Picture picture) {
                if (!ending.startsWith(".htm")) {
                    Drawing drawing = Drawing.of(picture).titled(exhibit.title());
                    OutputFiles.write(
                            file,
                            ending.equals(".png")
                                    ? drawing.png()
                                    : drawing.svg(exhibit.id(), exhibit.title()).getBytes(StandardCharsets.UTF_8));
                    return;
                }
                page.picture(exhibit, picture);
            }
        }
        OutputFiles.write(file, page.html());
    }
}
