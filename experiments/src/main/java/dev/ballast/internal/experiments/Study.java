package dev.ballast.internal.experiments;

import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.catalog.Problem;
import dev.ballast.internal.catalog.Settings;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * An experiment's config, checked and expanded: every entrant runs on every instance.
 *
 * @param config the text it was read from
 * @param problem the problem
 * @param instances the instances, each with its options
 * @param entrants the algorithms, each on its back end
 * @param limits the limits of one run
 */
public record Study(
        String config, Problem<?, ?> problem, List<Instance> instances, List<Entrant> entrants, Limits limits) {
    /**
     * An instance under one choice of options.
     *
     * @param name its name in the results
     * @param variant the options that tell it from others of its name, such as "budget=2"; often empty
     * @param traits the parameters it was generated with
     * @param settings its options
     * @param source gives its file, having generated it into the given folder if need be
     */
    public record Instance(
            String name, String variant, Settings traits, Settings settings, UnaryOperator<Path> source) {}

    /** An algorithm, with its back end if it uses one. */
    public record Entrant(String algorithm, Optional<String> backend) {}

    public static Study read(Path config, Consumer<String> notes) {
        return new ConfigReader(TextFile.read(config, notes)).study();
    }

    public int runs() {
        return instances.size() * entrants.size();
    }
}
