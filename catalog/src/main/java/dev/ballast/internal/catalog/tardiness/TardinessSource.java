package dev.ballast.internal.catalog.tardiness;

import dev.ballast.data.internal.Instances;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.tardiness.TardinessFiles;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads the jobs from a file, which may be one of the OR-Library's with many instances in it. */
final class TardinessSource {
    private static final Option<Integer> JOBS = Option.whole(
            "jobs",
            "For a weighted file of the OR-Library: the jobs in each instance.",
            1,
            TardinessInstance.MOST_WEIGHTED_JOBS);
    private static final Option<Integer> INSTANCE =
            Option.whole("instance", "Which of that file's instances, from 1.", 1, 1_000_000);

    static final List<Option<?>> OPTIONS = ReadingOptions.with(
            ReadingOptions.DATED, JOBS, INSTANCE, ReadingOptions.PRIORITIES, ReadingOptions.DEVIATIONS);

    private TardinessSource() {}

    static Reading<TardinessInstance> read(Path file, Settings settings, Consumer<String> notes) {
        List<Reading<TardinessInstance>> all = settings.get(JOBS)
                .map(jobs -> TardinessFiles.readWeighted(file, jobs, notes).stream()
                        .map(Reading::of)
                        .toList())
                .orElseGet(() -> List.of(TardinessFiles.read(file, ReadingOptions.in(settings), notes)));
        return Instances.pick(all, settings.get(INSTANCE), file, notes);
    }
}
