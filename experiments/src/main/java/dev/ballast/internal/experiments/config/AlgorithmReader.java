package dev.ballast.internal.experiments.config;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.experiments.outside.Program;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a config's {@code algorithms} and {@code backends}. */
final class AlgorithmReader {
    private static final List<String> KEYS =
            List.of("name", "label", "description", "options", "backends", "class", "classpath", "command", "sources");

    private final Problem<?, ?> problem;
    private final @Nullable YamlValue backends;
    private final ProgramReader programs;

    AlgorithmReader(Problem<?, ?> problem, @Nullable YamlValue backends, Path base) {
        this.problem = problem;
        this.backends = backends;
        this.programs = new ProgramReader(problem, base);
    }

    List<Study.AlgorithmChoice> read(YamlValue algorithms) {
        Set<String> names = new HashSet<>();
        Set<String> solvers = new HashSet<>(Set.of(RunRow.VIRTUAL_BEST));
        List<Study.AlgorithmChoice> choices = new ArrayList<>();
        for (YamlValue item : algorithms.items()) {
            Map<String, YamlValue> keys = item.isMapping() ? item.entries(KEYS) : Map.of("name", item);
            List<Study.AlgorithmChoice> own =
                    ProgramReader.isNamedBy(keys) ? List.of(outside(item, keys)) : builtIn(item, keys);
            if (!names.add(own.get(0).name())) {
                throw item.fault("'algorithms' lists " + Words.quote(own.get(0).name())
                        + " twice; keep one, or give each a label of its own");
            }
            for (Study.AlgorithmChoice choice : own) {
                if (!solvers.add(choice.solver())) {
                    throw item.fault("the report already has a solver called " + Words.quote(choice.solver())
                            + "; choose another label");
                }
            }
            choices.addAll(own);
        }
        return choices;
    }

    private Study.AlgorithmChoice outside(YamlValue item, Map<String, YamlValue> keys) {
        String label = item.required(keys, "label").read(Function.identity());
        // A result of that name would be checked as the evaluation of a given solution.
        if (label.equals("evaluate")) {
            throw item.fault("the label 'evaluate' is Ballast's own; choose another");
        }
        Program program = programs.read(item, keys);
        return new Study.AlgorithmChoice(
                label,
                label,
                Settings.NONE,
                "",
                text(keys, "description").orElse(ProgramReader.describe(program)),
                Optional.of(program));
    }

    private List<Study.AlgorithmChoice> builtIn(YamlValue item, Map<String, YamlValue> keys) {
        Algorithm<?, ?> algorithm = item.required(keys, "name").read(problem::algorithm);
        Stream.of("classpath", "sources").filter(keys::containsKey).findFirst().ifPresent(key -> {
            throw item.fault("an algorithm with 'name' takes no '" + key + "'");
        });
        Settings options = options(algorithm, keys.get("options"));
        String description = text(keys, "description")
                .orElse(algorithm.description() + (options.values().isEmpty() ? "" : "; " + options.spelled()));
        YamlValue listed = keys.getOrDefault("backends", backends);
        List<String> chosen =
                listed == null ? List.of(Algorithm.DEFAULT_BACKEND) : listed.readDistinct(Catalog::backend);
        if (algorithm.usesBackend()) {
            // Making the solver shows whether the back end can serve it.
            chosen.forEach(backend -> (listed == null ? item : listed)
                    .located(() -> algorithm.solver().apply(Catalog.backend(backend), options)));
        }
        return (algorithm.usesBackend() ? chosen : List.of(""))
                .stream()
                        .map(backend -> new Study.AlgorithmChoice(
                                algorithm.name(),
                                text(keys, "label").orElse(""),
                                options,
                                backend,
                                description,
                                Optional.empty()))
                        .toList();
    }

    private static Optional<String> text(Map<String, YamlValue> keys, String key) {
        return Optional.ofNullable(keys.get(key)).map(value -> value.read(Function.identity()));
    }

    private Settings options(Algorithm<?, ?> algorithm, @Nullable YamlValue options) {
        if (options == null) {
            return Settings.NONE;
        }
        List<Option<?>> known = Stream.concat(algorithm.options().stream(), problem.options().stream())
                .toList();
        Map<String, YamlValue> keys =
                options.entries(known.stream().map(Option::name).toList());
        Map<String, String> values = new LinkedHashMap<>();
        for (Option<?> option : known) {
            YamlValue value = keys.get(option.name());
            if (value != null && problem.options().contains(option)) {
                throw value.fault(
                        "'" + option.name()
                                + "' changes the problem, so the runs could not be compared; put it under the config's own 'options'");
            }
            if (value != null) {
                value.read(option::parse);
                values.put(option.name(), value.read(Function.identity()));
            }
        }
        return new Settings(values);
    }
}
