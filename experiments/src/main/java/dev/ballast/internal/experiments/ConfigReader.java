package dev.ballast.internal.experiments;

import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Algorithm;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.catalog.Generator;
import dev.ballast.internal.catalog.Option;
import dev.ballast.internal.catalog.Problem;
import dev.ballast.internal.catalog.Settings;
import dev.ballast.solver.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a YAML config into a {@link Study}. */
final class ConfigReader {
    private static final List<String> KEYS = List.of(
            "formatVersion",
            "problem",
            "instances",
            "options",
            "algorithms",
            "backends",
            "timeLimit",
            "threads",
            "seed");
    private static final int MOST_RUNS = 1_000_000;

    private final TextFile text;
    private final YamlValue root;
    private final Map<String, YamlValue> top;
    private final Problem<?, ?> problem;

    ConfigReader(TextFile text) {
        this.text = text;
        this.root = YamlValue.parse(text);
        this.top = root.entries(KEYS);
        this.problem = required("problem").read(Catalog::problem);
    }

    Study study() {
        value(top, "formatVersion", Option.whole("formatVersion", "", 1, 1));
        Limits limits = Limits.of(required("timeLimit").read(Option.TIME_LIMIT::parse))
                .withThreads(value(top, "threads", Option.THREADS).orElse(1))
                .withSeed(value(top, "seed", Option.SEED).orElse(0L));
        List<Study.Entrant> entrants = entrants();
        Map<List<String>, Study.Instance> instances = new LinkedHashMap<>();
        for (YamlValue entry : required("instances").items()) {
            for (Study.Instance instance : instances(entry, MOST_RUNS / entrants.size() - instances.size())) {
                if (instances.put(List.of(instance.name(), instance.variant()), instance) != null) {
                    throw entry.fault("two instances are named " + Words.quote(instance.name())
                            + "; rename one, or list it once");
                }
            }
        }
        return new Study(text.text(), problem, List.copyOf(instances.values()), entrants, limits);
    }

    private List<Study.Entrant> entrants() {
        YamlValue algorithms = required("algorithms");
        YamlValue listed = top.get("backends");
        List<String> backends =
                listed == null ? List.of(Algorithm.DEFAULT_BACKEND) : listed.readDistinct(Catalog::backend);
        List<Study.Entrant> entrants = new ArrayList<>();
        for (String name : algorithms.readDistinct(problem::algorithm)) {
            Algorithm<?, ?> algorithm = problem.algorithm(name);
            if (!algorithm.usesBackend()) {
                entrants.add(new Study.Entrant(name, Optional.empty()));
                continue;
            }
            for (String backend : backends) {
                // Making the solver shows whether the back end can serve it.
                (listed == null ? algorithms : listed)
                        .located(() -> algorithm.solver().apply(Catalog.backend(backend), Settings.NONE));
                entrants.add(new Study.Entrant(name, Optional.of(backend)));
            }
        }
        return entrants;
    }

    private List<Study.Instance> instances(YamlValue entry, int room) {
        Map<String, YamlValue> keys = entry.entries(List.of("generate", "files", "options"));
        YamlValue generate = keys.get("generate");
        YamlValue files = keys.get("files");
        List<Study.Instance> plain;
        if (generate != null && files == null) {
            plain = generated(generate);
        } else if (files != null && generate == null) {
            plain = stored(files);
        } else {
            throw entry.fault("each item of 'instances' needs either 'generate' or 'files'");
        }
        Map<String, List<String>> choices = options(top.get("options"));
        Map<String, List<String>> own = options(keys.get("options"));
        choices.putAll(own);
        List<Settings> sweep = entry.located(() -> Settings.combinations(choices));
        if ((long) plain.size() * sweep.size() > room) {
            throw entry.fault("the study has more than " + MOST_RUNS + " runs; split it");
        }
        return plain.stream()
                .flatMap(instance -> sweep.stream()
                        .map(settings -> new Study.Instance(
                                instance.name(), variant(settings), instance.traits(), settings, instance.source())))
                .toList();
    }

    private static String variant(Settings settings) {
        return new TreeMap<>(settings.values())
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining(" "));
    }

    private Map<String, List<String>> options(@Nullable YamlValue options) {
        List<Option<?>> known = problem.options();
        return options == null
                ? new LinkedHashMap<>()
                : lists(options.entries(known.stream().map(Option::name).toList()), known);
    }

    private List<Study.Instance> generated(YamlValue generate) {
        Generator generator = problem.generator();
        List<Option<?>> parameters = generator.parameters().stream()
                .<Option<?>>map(Generator.Parameter::option)
                .toList();
        Map<String, YamlValue> keys =
                generate.entries(Stream.concat(parameters.stream().map(Option::name), Stream.of("replicates", "seed"))
                        .toList());
        Map<String, List<String>> given = lists(keys, parameters);
        int replicates = value(keys, "replicates", Generator.REPLICATES).orElse(1);
        long seed = value(keys, "seed", Option.SEED).orElse(1L);
        return generate.located(() -> generator.draws(given, replicates, seed)).stream()
                .map(draw -> new Study.Instance(
                        draw.name(), "", draw.parameters(), Settings.NONE, folder -> generator.write(draw, folder)))
                .toList();
    }

    private List<Study.Instance> stored(YamlValue files) {
        Path base = Objects.requireNonNullElse(text.path().getParent(), Path.of("."));
        return files.items().stream()
                .flatMap(pattern -> pattern.read(glob -> Globs.files(base, glob)).stream())
                .map(file -> new Study.Instance(
                        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""),
                        "",
                        Settings.NONE,
                        Settings.NONE,
                        folder -> file))
                .toList();
    }

    private static Map<String, List<String>> lists(Map<String, YamlValue> keys, List<Option<?>> options) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        for (Option<?> option : options) {
            YamlValue values = keys.get(option.name());
            if (values != null) {
                lists.put(option.name(), values.readDistinct(option::parse));
            }
        }
        return lists;
    }

    private static <T> Optional<T> value(Map<String, YamlValue> keys, String key, Option<T> option) {
        return Optional.ofNullable(keys.get(key)).map(value -> value.read(option::parse));
    }

    private YamlValue required(String key) {
        return Optional.ofNullable(top.get(key)).orElseThrow(() -> root.fault("the key '" + key + "' is missing"));
    }
}
