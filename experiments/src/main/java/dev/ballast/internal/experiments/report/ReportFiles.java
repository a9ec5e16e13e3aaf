package dev.ballast.internal.experiments.report;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.render.Drawing;
import dev.ballast.internal.render.Latex;
import dev.ballast.internal.render.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Adds exhibits to a report's page, and saves each as files of its own. */
final class ReportFiles {
    private final Page page;
    private final Path root;
    private final Consumer<String> notes;
    private final Optional<String> obstacle = Drawing.obstacle();

    ReportFiles(Page page, Path root, Consumer<String> notes) {
        this.page = page;
        this.root = root;
        this.notes = notes;
        obstacle.ifPresent(notes.andThen(
                text -> page.caution("The figures are missing, but their points are in the folder: " + text)));
    }

    /** A table without rows is left out. */
    void add(Exhibit exhibit) {
        if (exhibit.content() instanceof Sheet sheet && !sheet.rows().isEmpty()) {
            page.table(exhibit, sheet, save(exhibit.id(), sheet));
        } else if (exhibit.content() instanceof Chart chart) {
            List<String> files = List.of("figures/" + exhibit.id() + ".svg", "figures/" + exhibit.id() + ".csv");
            save(files.get(1), chart.points().toCsv());
            if (obstacle.isEmpty()) {
                save(files.get(0), page.figure(exhibit, chart, files));
            }
        }
    }

    /** Saves a table, and returns the names of its files. */
    List<String> save(String id, Sheet sheet) {
        List<String> files = List.of("tables/" + id + ".csv", "tables/" + id + ".tex");
        save(files.get(0), sheet.toCsv());
        save(files.get(1), Latex.of(sheet));
        return files;
    }

    /** Writes the page. A figure that it no longer has must not pass for current, but files of the user's own stay. */
    Path finish() {
        Path file = root.resolve("report.html");
        String html = page.html();
        Set<String> outdated = sectionsOf(file);
        outdated.removeAll(Page.sections(html));
        outdated.stream()
                .flatMap(id -> Stream.of(
                        "figures/" + id + ".svg",
                        "figures/" + id + ".csv",
                        "tables/" + id + ".csv",
                        "tables/" + id + ".tex"))
                .forEach(name -> Folders.delete(root.resolve(name)));
        OutputFiles.write(file, html);
        return file;
    }

    /** A spreadsheet may have one of the files open. */
    private void save(String name, String text) {
        try {
            OutputFiles.write(root.resolve(name), text);
        } catch (InputException inUse) {
            notes.accept(inUse.getMessage() + "; it is left as it was");
        }
    }

    private static Set<String> sectionsOf(Path page) {
        try {
            return Page.sections(Files.readString(page));
        } catch (IOException none) {
            return new HashSet<>();
        }
    }
}
