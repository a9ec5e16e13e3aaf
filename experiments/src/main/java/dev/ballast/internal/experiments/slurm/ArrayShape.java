package dev.ballast.internal.experiments.slurm;

import dev.ballast.data.InputException;
import dev.ballast.internal.experiments.store.Run;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a study's runs are dealt out to the tasks of a job array.
 *
 * @param tasks how many there are
 * @param minutes the time that each asks for
 */
public record ArrayShape(int tasks, long minutes) {
    private static final Duration AROUND_EACH_RUN = Duration.ofMinutes(2);
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,6})-)?(\\d{1,9})(?::(\\d{1,9}))?(?::(\\d{1,9}))?");

    /** Shapes the array for some runs. Where Slurm can be asked, it refuses one that would wait in the queue for ever. */
    public static ArrayShape of(int runs, Duration timeLimit, int mostTasks, List<String> sbatchOptions) {
        SbatchOptions options = new SbatchOptions(sbatchOptions);
        Slurm slurm = new Slurm(options.clusters());
        int tasks = Math.min(runs, Math.min(mostTasks, slurm.largestArray()));
        if (tasks == 0) {
            throw new InputException("this cluster allows no job arrays; use 'experiment run' inside one job");
        }
        Duration each = Run.killedAfter(timeLimit).plus(AROUND_EACH_RUN);
        long needed =
                each.multipliedBy((runs + tasks - 1) / tasks).plus(Run.UNTIMED).toMinutes() + 1;
        long minutes = options.time().flatMap(ArrayShape::minutes).orElse(needed);
        long allowed = options.mayLiftLimits() ? Long.MAX_VALUE : longest(slurm.partitions(), options.partitions());
        if (minutes > allowed) {
            long fitting = Duration.ofMinutes(allowed - 1).minus(Run.UNTIMED).dividedBy(each);
            throw new InputException(
                    "each task would ask for " + minutes + " minutes, but the partition allows " + allowed + "; "
                            + (fitting > 0 && options.time().isEmpty()
                                    ? "that takes " + (runs + fitting - 1) / fitting + " tasks, where there are "
                                            + tasks + ". Raise --tasks if you can, or "
                                    : "")
                            + "choose another --partition after --, or give --time=" + allowed
                            + " there and submit again what is left");
        }
        return new ArrayShape(tasks, minutes);
    }

    /** Returns the most minutes that some partitions allow, or else the default one. The listing is that of {@code scontrol}. */
    static long longest(String listing, Optional<String> wanted) {
        return listing.lines()
                .filter(line -> wanted.map(
                                names -> List.of(names.split(",", -1)).contains(field(line, "PartitionName")))
                        .orElse(field(line, "Default").equals("YES")))
                .mapToLong(line -> minutes(field(line, "MaxTime")).orElse(Long.MAX_VALUE))
                .max()
                .orElse(Long.MAX_VALUE);
    }

    /** Reads Slurm's forms: M, M:S, H:M:S, D-H, D-H:M and D-H:M:S. */
    static Optional<Long> minutes(String time) {
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            return Optional.empty();
        }
        long[] numbers = IntStream.rangeClosed(1, 4)
                .mapToLong(group -> Long.parseLong(Objects.requireNonNullElse(parts.group(group), "0")))
                .toArray();
        long seconds = parts.group(1) != null || parts.group(4) != null
                ? ((24 * numbers[0] + numbers[1]) * 60 + numbers[2]) * 60 + numbers[3]
                : 60 * numbers[1] + numbers[2];
        return Optional.of((seconds + 59) / 60);
    }

    private static String field(String line, String name) {
        return Stream.of(line.split(" ", -1))
                .filter(word -> word.startsWith(name + "="))
                .map(word -> word.substring(name.length() + 1))
                .findFirst()
                .orElse("");
    }
}
