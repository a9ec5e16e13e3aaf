package dev.ballast.internal.problem;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.Seeds;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem's random instances.
 *
 * @param parameters what describes a class of instances
 * @param writer draws one instance of a class, and writes it: as CSV to the path given, or else to that path with each ending added
 * @param ending that of an instance's first file
 * @param otherEndings those of its further files, by the option that names each
 */
public record Generator(
        List<Parameter> parameters, InstanceWriter writer, String ending, Map<String, String> otherEndings) {
    public static final int MOST_INSTANCES = 100_000;
    public static final Option<Integer> REPLICATES =
            Option.whole("replicates", "Instances of each class (default 1).", 1, MOST_INSTANCES);

    public Generator(List<Parameter> parameters, InstanceWriter writer) {
        this(parameters, writer, ".csv", Map.of());
    }

    /**
     * One parameter of a class.
     *
     * @param option its name and its range
     * @param symbol what stands for it in an instance's name
     * @param defaults its values if none are given; empty if it must be given
     * @param isExtra whether it is left out of a class unless it is given, so that it changes no other class's name
     */
    public record Parameter(Option<?> option, String symbol, List<String> defaults, boolean isExtra) {
        public Parameter(Option<?> option, String symbol, List<String> defaults) {
            this(option, symbol, defaults, false);
        }

        public static Parameter extra(Option<?> option, String symbol) {
            return new Parameter(option, symbol, List.of(), true);
        }

        /** Returns the option, with its defaults in its description. */
        public Option<?> documented() {
            return defaults.isEmpty()
                    ? option
                    : option.describedAs(option.description() + " Default " + String.join(",", defaults) + ".");
        }
    }

    /** Draws and writes one instance. */
    @FunctionalInterface
    public interface InstanceWriter {
        void write(Settings parameters, long seed, Path file);
    }

    /** One instance, named and seeded but not yet drawn. */
    public record Draw(String name, Settings parameters, long seed) {}

    /** Lists the instances for every combination of the values given. */
    public List<Draw> draws(Map<String, List<String>> given, int replicates, long seed) {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Option<?> option = parameter.option();
            List<String> values = given.getOrDefault(option.name(), parameter.defaults());
            if (values.isEmpty() && parameter.isExtra()) {
                continue;
            }
            if (values.isEmpty()) {
                Settings.NONE.require(option);
            }
            choices.put(
                    option.name(),
                    values.stream()
                            .map(text -> spell(option.parse(text)))
                            .distinct()
                            .toList());
        }
        List<Settings> classes = Settings.combinations(choices);
        if ((long) classes.size() * replicates > MOST_INSTANCES) {
            throw new InputException("that makes more than " + MOST_INSTANCES + " instances; ask for fewer");
        }
        return classes.stream()
                .flatMap(values -> IntStream.rangeClosed(1, replicates)
                        .mapToObj(copy ->
                                new Draw(stem(values) + "_s" + seed + "_" + copy, values, Seeds.replicate(seed, copy))))
                .toList();
    }

    /** Writes an instance into a folder. A file of that name with other content is the user's, and is never replaced. */
    public InstanceFiles write(Draw draw, Path folder) {
        Path draft = OutputFiles.draftOf(folder.resolve(draw.name()));
        writer.write(draw.parameters(), draw.seed(), draft);
        Function<String, Path> drafted =
                own -> otherEndings.isEmpty() ? draft : draft.resolveSibling(draft.getFileName() + own);
        Map<String, Path> others = new TreeMap<>();
        try {
            otherEndings.forEach((option, own) ->
                    others.put(option, keep(drafted.apply(own), folder.resolve(draw.name() + own))));
            return new InstanceFiles(keep(drafted.apply(ending), folder.resolve(draw.name() + ending)), others);
        } finally {
            Stream.concat(Stream.of(ending), otherEndings.values().stream())
                    .forEach(own -> drafted.apply(own).toFile().delete());
        }
    }

    private static Path keep(Path draft, Path file) {
        try {
            if (Files.exists(file) && Files.mismatch(file, draft) >= 0) {

                throw new InputException(
                        file, "this file exists with other content; move it, or choose another folder");
            }
            return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new InputException(file, "it cannot be written: " + OutputFiles.cause(failure));
        }
    }

    private String stem(Settings values) {
        return parameters.stream()
                .filter(parameter ->
                        values.values().containsKey(parameter.option().name()))
                .map(parameter -> parameter.symbol()
                        + values.values().get(parameter.option().name()))
                .collect(Collectors.joining("_"));
    }

    private static String spell(Object value) {
        if (value instanceof Enum<?> constant) {
            return Option.word(constant);
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
