package dev.ballast.internal.experiments.slurm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The options that the user passes on to {@code sbatch}.
 *
 * @param words as they were typed
 */
record SbatchOptions(List<String> words) {
    Optional<String> clusters() {
        return value("-M", "--clusters?").or(() -> variable("SBATCH_CLUSTERS")).or(() -> variable("SLURM_CLUSTERS"));
    }

    Optional<String> partitions() {
        return value("-p", "--part(ition)?").or(() -> variable("SBATCH_PARTITION"));
    }

    Optional<String> time() {
        return value("-t", "--time");
    }

    /** A quality of service or a reservation may lift a partition's limit. */
    boolean mayLiftLimits() {
        return value("-q", "--(qos|reservation)").isPresent();
    }

    /** The last of an option's values counts. It may follow an equals sign, the letter, or stand in the next word. */
    private Optional<String> value(String letter, String name) {
        Pattern option = Pattern.compile("(?s)(?:" + letter + "|" + name + "(?:=|$))(?<value>.*)");
        Optional<String> value = Optional.empty();
        for (int index = 0; index < words.size(); index++) {
            Matcher word = option.matcher(words.get(index));
            if (word.matches()) {
                value = word.group("value").isEmpty()
                        ? words.stream().skip(index + 1L).findFirst()
                        : Optional.of(word.group("value"));
            }
        }
        return value;
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
