package dev.ballast.data;

import dev.ballast.data.cyclic.CyclicFiles;
import dev.ballast.data.flowshop.FlowShopFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.jobshop.JobShopFiles;
import dev.ballast.data.lateness.LatenessFiles;
import dev.ballast.data.project.ProjectFiles;
import dev.ballast.data.tardiness.TardinessFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The shipped examples, each with its reader. */
final class Examples {
    /** Reads a file, and writes the instance as clean CSV. */
    interface Reader {
        void copy(Path from, Path to, Consumer<String> notes);
    }

    static final Map<String, Reader> READERS = new TreeMap<>(Map.of(
            "orders",
            (from, to, notes) -> TardinessFiles.write(TardinessFiles.read(from, notes), to),
            "cyclic",
            (from, to, notes) -> CyclicFiles.write(CyclicFiles.read(from, notes), to),
            "workshop",
            (from, to, notes) -> JobShopFiles.write(JobShopFiles.read(from, notes), to),
            "flowshop",
            (from, to, notes) ->
                    FlowShopFiles.write(FlowShopFiles.readAll(from, notes).get(0), to),
            "rush-orders",
            (from, to, notes) -> TardinessFiles.write(TardinessFiles.read(from, notes), to),
            "overhaul",
            (from, to, notes) -> ProjectFiles.write(ProjectFiles.read(from, notes), to),
            "lateness",
            (from, to, notes) -> LatenessFiles.write(LatenessFiles.read(from, notes), to),
            "lateness-intervals",
            (from, to, notes) -> LatenessFiles.write(LatenessFiles.read(from, notes), to)));

    private Examples() {}

    static String text(String name) {
        return TextFile.read(Path.of("examples", name + ".csv"), note -> {}).text();
    }
}
