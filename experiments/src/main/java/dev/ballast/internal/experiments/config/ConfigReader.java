package dev.ballast.internal.experiments.config;

import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.experiments.store.KnownValues;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a YAML config into a {@link Study}. */
final class ConfigReader {
    private static final List<String> KEYS = List.of(
            "formatVersion",
            "title",
            "optima",
            "problem",
            "instances",
            "options",
            "algorithms",
            "backends",
            "timeLimit",
            "threads",
            "seed",
            "seeds",
            "heap");
    private static final int MOST_RUNS = 1_000_000;
    private static final Option<Long> HEAP = new Option<>(
            "heap",
            "SIZE",
            "",
            text -> Optional.of(Pattern.compile("(?i)(\\d{1,7}) ?([mg])b?").matcher(text))
                    .filter(Matcher::matches)
                    .map(size -> Long.parseLong(size.group(1)) << (size.group(2).equalsIgnoreCase("g") ? 10 : 0))
                    .filter(megabytes -> megabytes >= 16),
            "a size of 16m or more, such as 512m or 4g");

    private final TextFile text;
    private final YamlValue root;
    private final Map<String, YamlValue> top;
    private final Problem<?, ?> problem;
    private final Path base;
    private final StoredInstances stored;
    private final Consumer<String> notes;

    ConfigReader(TextFile text, Consumer<String> notes) {
        this.notes = notes;
        this.text = text;
        this.root = YamlValue.parse(text);
        this.top = root.entries(KEYS);
        this.problem = root.required(top, "problem").read(Catalog::problem);
        this.base = Objects.requireNonNullElse(text.path().getParent(), Path.of("."));
        this.stored = new StoredInstances(problem, base);
    }

    Study study() {
        value(top, "formatVersion", Option.whole("formatVersion", "", 1, 1));
        Duration timeLimit = root.required(top, "timeLimit").read(Option.TIME_LIMIT::parse);
        List<Study.AlgorithmChoice> choices =
                new AlgorithmReader(problem, top.get("backends"), base).read(root.required(top, "algorithms"));
        List<Long> seeds = seeds();
        Map<List<String>, Study.Instance> instances = new LinkedHashMap<>();
        for (YamlValue entry : root.required(top, "instances").items()) {
            for (Study.Instance instance :
                    instances(entry, MOST_RUNS / choices.size() / seeds.size() - instances.size())) {
                if (instances.put(List.of(instance.name(), instance.variant()), instance) != null) {
                    throw entry.fault("two instances are named " + Words.quote(instance.name())
                            + "; rename one, or list it once");
                }
            }
        }
        return new Study(
                text.text(),
                value(top, "title", Option.text("title", "", "")).orElse(""),
                optima(),
                problem,
                List.copyOf(instances.values()),
                choices,
                seeds,
                timeLimit,
                value(top, "threads", Option.THREADS).orElse(1),
                value(top, "heap", HEAP));
    }

    private Optional<KnownValues> optima() {
        return Optional.ofNullable(top.get("optima"))
                .map(name -> name.read(base::resolve))
                .map(file -> KnownValues.read(file, problem, notes));
    }

    private List<Long> seeds() {
        YamlValue listed = top.getOrDefault("seeds", top.get("seed"));
        if (listed == null) {
            return List.of(0L);
        }
        if (top.containsKey("seeds") && top.containsKey("seed")) {
            throw listed.fault("both 'seed' and 'seeds' are given; keep one");
        }
        return listed.readDistinct(Option.SEED::parse).stream()
                .map(Option.SEED::parse)
                .distinct()
                .toList();
    }

    private List<Study.Instance> instances(YamlValue entry, int room) {
        Map<String, YamlValue> keys = entry.entries(List.of("generate", "files", "options"));
        YamlValue generate = keys.get("generate");
        YamlValue files = keys.get("files");
        List<Study.Instance> plain;
        if (generate != null && files == null) {
            plain = generated(generate);
        } else if (files != null && generate == null) {
            plain = files.items().stream()
                    .flatMap(pattern -> pattern.read(stored::matching).stream())
                    .toList();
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
                        .flatMap(settings -> entry.located(() -> stored.under(instance, settings)).stream()))
                .toList();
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
                        draw.name(), draw.parameters(), Settings.NONE, folder -> generator.write(draw, folder)))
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
}
