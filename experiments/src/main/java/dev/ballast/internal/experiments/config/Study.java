package dev.ballast.internal.experiments.config;

import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.experiments.outside.Program;
import dev.ballast.internal.experiments.store.KnownValues;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.InstanceFiles;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An experiment's config, checked and expanded: every algorithm runs on every instance with every seed.
 *
 * @param config the text it was read from
 * @param title the report's heading, or the empty text
 * @param optima what is known of the instances
 * @param problem the problem
 * @param instances the instances, each with its options
 * @param choices the algorithms, each with its options and on its back end
 * @param seeds the seeds of the runs
 * @param timeLimit the time for one run
 * @param threads the threads for one run
 * @param heapMegabytes the heap for one run, if the config says
 */
public record Study(
        String config,
        String title,
        Optional<KnownValues> optima,
        Problem<?, ?> problem,
        List<Instance> instances,
        List<AlgorithmChoice> choices,
        List<Long> seeds,
        Duration timeLimit,
        int threads,
        Optional<Long> heapMegabytes) {
    /**
     * An instance under one choice of options.
     *
     * @param name its name in the results
     * @param traits the parameters it was generated with
     * @param settings its options
     * @param source gives its files, having generated them into the given folder if need be
     */
    public record Instance(String name, Settings traits, Settings settings, Function<Path, InstanceFiles> source) {
        /** Returns the options that tell it from others of its name, such as "budget=2"; often none. */
        public String variant() {
            return settings.spelled();
        }

        public boolean isGenerated() {
            return !traits.values().isEmpty();
        }
    }

    /** An algorithm. The label and the back end are empty where it has none, and so is the program of one that is Ballast's own. */
    public record AlgorithmChoice(
            String algorithm,
            String label,
            Settings options,
            String backend,
            String description,
            Optional<Program> program) {
        public String name() {
            return label.isEmpty() ? algorithm : label;
        }

        public String solver() {
            return RunRow.solver(name(), backend);
        }
    }

    public static Study read(Path config, Consumer<String> notes) {
        return new ConfigReader(TextFile.read(config, notes), notes).study();
    }

    public int runs() {
        return instances.size() * choices.size() * seeds.size();
    }

    /** Returns the columns that the config alone decides, for each run on an instance. */
    public Stream<RunRow> rows(Instance instance) {
        return seeds.stream()
                .flatMap(seed -> choices.stream()
                        .map(choice -> RunRow.EMPTY.with(Fields.of(
                                "instance",
                                instance.name(),
                                "algorithm",
                                choice.algorithm(),
                                "backend",
                                choice.backend(),
                                "variant",
                                instance.variant(),
                                "label",
                                choice.label(),
                                "options",
                                choice.options().spelled(),
                                "program",
                                choice.program()
                                        .map(program -> RunRow.digestCell(program.digest()))
                                        .orElse(""),
                                "seed",
                                seed,
                                "problem",
                                problem.name(),
                                "timeLimit",
                                ResultDocument.seconds(timeLimit),
                                "threads",
                                threads))));
    }
}
