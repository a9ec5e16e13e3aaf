package dev.ballast.internal.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.data.InputException;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.experiments.store.LockedFolder;
import dev.ballast.internal.experiments.store.Preface;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.json.Json;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the runs of several studies into one folder, which is then reported like any other. */
public final class Comparison {
    /** One of the studies, under the name that tells it from the others. */
    private record Source(String name, StudyFolder folder, List<RunRow> rows) {}

    private final List<Source> sources;
    private final Problem<?, ?> problem;
    /** The digest of an instance, by its files' and its options. A failed run has none of its own. */
    private final Map<List<String>, String> digests = new HashMap<>();

    private final List<String> cautions = new ArrayList<>();

    private Comparison(List<Source> sources) {
        this.sources = sources;
        this.problem = Catalog.problem(sources.get(0).rows().get(0).text("problem"));
        for (Source source : sources) {
            if (!source.rows().get(0).text("problem").equals(problem.name())) {
                throw new InputException(
                        source.folder().root(),
                        "this is a study of " + source.rows().get(0).text("problem") + ", but the first is one of "
                                + problem.name());
            }
            source.rows()
                    .forEach(run -> digests.computeIfAbsent(
                            files(run), unused -> instanceDigest(source, run).orElse(null)));
        }
    }

    /** Writes the runs on the instances that all the studies have. It changes none of them. */
    public static void write(List<Path> folders, StudyFolder output) {
        if (output.plannedRuns() > 0
                || (Files.exists(output.resultsFile()) && !output.preface().isComparison())
                || folders.stream().map(Comparison::absolute).anyMatch(absolute(output.root())::equals)) {
            throw new InputException(output.root(), "this folder holds a study; give --output a folder of its own");
        }
        Comparison comparison = new Comparison(sources(folders));
        List<RunRow> rows = comparison.matched(output.root());
        output.locked(locked -> {
            locked.write(comparison.preface(locked));
            locked.replace(rows);
            return rows;
        });
    }

    /** Each is named by as much of the end of its path as it takes to tell them apart. */
    private static List<Source> sources(List<Path> folders) {
        List<Path> paths = folders.stream().map(Comparison::absolute).toList();
        if (Set.copyOf(paths).size() < paths.size()) {
            throw new InputException("a folder is given twice; name each study once");
        }
        int parts = IntStream.iterate(1, count -> count + 1)
                .filter(count ->
                        paths.stream().map(path -> end(path, count)).distinct().count() == paths.size())
                .findFirst()
                .orElseThrow();
        return folders.stream()
                .map(folder -> {
                    StudyFolder study = new StudyFolder(folder);
                    List<RunRow> rows = study.rows();
                    if (rows.isEmpty() || rows.get(0).text("problem").isEmpty()) {
                        throw new InputException(
                                folder, "there are no runs here; give the output folders of 'experiment run'");
                    }
                    return new Source(end(absolute(folder), parts), study, rows);
                })
                .toList();
    }

    private List<RunRow> matched(Path output) {
        List<Map<List<Object>, List<RunRow>>> byInstance =
                sources.stream().map(this::byInstance).toList();
        List<List<Object>> common = byInstance.get(0).keySet().stream()
                .filter(key -> byInstance.stream().allMatch(runs -> runs.containsKey(key)))
                .toList();
        if (common.isEmpty()) {
            throw new InputException(
                    "the studies have no instance in common; instances match if their data and their options are the same");
        }
        long others = byInstance.stream()
                        .flatMap(runs -> runs.keySet().stream())
                        .distinct()
                        .count()
                - common.size();
        if (others > 0) {
            cautions.add("Instances that not every study has are left out: " + others + ".");
        }
        List<Map<String, String>> seeds = pairedSeeds();
        List<RunRow> rows = new ArrayList<>();
        for (int index = 0; index < sources.size(); index++) {
            Source source = sources.get(index);
            Map<String, String> labels = labels(source);
            for (List<Object> key : common) {
                RunRow model =
                        Objects.requireNonNull(byInstance.get(0).get(key)).get(0);
                for (RunRow run : Objects.requireNonNull(byInstance.get(index).get(key))) {
                    Map<String, Object> cells = Fields.of(
                            "study",
                            source.name(),
                            "label",
                            labels.getOrDefault(run.algorithmLabel(), ""),
                            "seed",
                            seeds.get(index).getOrDefault(run.text("seed"), ""));
                    // The first study's name and traits stand for the instance, so that every table groups its runs
                    // alike.
                    Stream.concat(
                                    Stream.of("instance", "variant", "digest"),
                                    problem.generator().parameters().stream()
                                            .map(parameter -> parameter.option().name()))
                            .forEach(column -> cells.put(column, model.text(column)));
                    Stream.of("instanceFile", "configFile", "solutionFile", "logFile")
                            .filter(column -> !run.text(column).isEmpty())
                            .forEach(column -> cells.put(
                                    column,
                                    absolute(output)
                                            .relativize(absolute(source.folder().root())
                                                    .resolve(run.text(column)))
                                            .toString()));
                    if (seeds.get(index).containsKey(run.text("seed"))) {
                        rows.add(run.replacing(cells));
                    }
                }
            }
        }
        return rows;
    }

    /** An instance that a study has under two names is matched with the first and the second of another. */
    private Map<List<Object>, List<RunRow>> byInstance(Source source) {
        Map<List<Object>, List<RunRow>> matched = new LinkedHashMap<>();
        Map<List<String>, Integer> seen = new HashMap<>();
        source.rows().stream()
                .collect(Collectors.groupingBy(RunRow::instance, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(runs -> {
                    List<String> identity = identity(runs.get(0));
                    matched.put(List.of(identity, seen.merge(identity, 1, Integer::sum)), runs);
                });
        return matched;
    }

    /** A term that a run works out for itself, such as the deadline from a slack, counts only if it was given. */
    private List<String> identity(RunRow run) {
        return Stream.concat(
                        Stream.of(digests.getOrDefault(files(run), files(run).toString())),
                        problem.terms().stream()
                                .map(Option::name)
                                .filter(option -> !problem.reportPlan().terms().contains(option)
                                        || run.text("variant").contains(option + "="))
                                .map(RunRow::columnOf)
                                .map(column -> run.decimal(column)
                                        .map(number ->
                                                number.stripTrailingZeros().toPlainString())
                                        .orElse(run.text(column))))
                .toList();
    }

    private static List<String> files(RunRow run) {
        return List.of(run.text("digest"), run.text("variant"));
    }

    /** An older table has no such column, but its saved results have the digest. */
    private static Optional<String> instanceDigest(Source source, RunRow run) {
        return Optional.of(run.text("instanceDigest"))
                .filter(digest -> !digest.isEmpty())
                .or(() -> Optional.of(source.folder().root().resolve(run.text("solutionFile")))
                        .filter(Files::isRegularFile)
                        .map(file -> Json.read(file, JsonNode.class)
                                .path("instanceDigest")
                                .asText())
                        .filter(digest -> !digest.isEmpty())
                        .map(RunRow::digestCell));
    }

    /** Returns, for each study, the seed under which each of its own is compared. One that has no partner is left out. */
    private List<Map<String, String>> pairedSeeds() {
        List<List<String>> seeds = sources.stream()
                .map(source -> source.rows().stream()
                        .map(run -> run.text("seed"))
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
        List<String> common = seeds.get(0).stream()
                .filter(seed -> seeds.stream().allMatch(own -> own.contains(seed)))
                .toList();
        int count = common.isEmpty() ? seeds.stream().mapToInt(List::size).min().orElseThrow() : common.size();
        if (Set.copyOf(seeds).size() > 1) {
            cautions.add("The studies had different seeds, so "
                    + (common.isEmpty()
                            ? "they are paired in order."
                            : "only those of all are compared: " + String.join(", ", common) + "."));
        }
        return seeds.stream()
                .map(own -> IntStream.range(0, count)
                        .boxed()
                        .collect(Collectors.toMap(
                                (common.isEmpty() ? own : common)::get,
                                (common.isEmpty() ? seeds.get(0) : common)::get)))
                .toList();
    }

    /** Returns each label's new one. A label that several studies have gets the study's name. */
    private Map<String, String> labels(Source source) {
        Set<String> elsewhere = sources.stream()
                .filter(other -> !other.name().equals(source.name()))
                .flatMap(other -> other.rows().stream())
                .map(RunRow::algorithmLabel)
                .collect(Collectors.toSet());
        return source.rows().stream()
                .map(RunRow::algorithmLabel)
                .distinct()
                .collect(Collectors.toMap(
                        label -> label, label -> elsewhere.contains(label) ? label + "@" + source.name() : label));
    }

    private Preface preface(LockedFolder locked) {
        Map<String, String> descriptions = new TreeMap<>();
        Set<String> optima = new LinkedHashSet<>();
        for (Source source : sources) {
            Preface own = source.folder().preface();
            labels(source)
                    .forEach((label, renamed) -> Optional.ofNullable(
                                    own.descriptions().get(label))
                            .ifPresent(text -> descriptions.put(renamed, text)));
            own.optima()
                    .forEach(file ->
                            optima.add(locked.keepOptima(source.folder().root().resolve(file))));
            if (source.rows().stream()
                            .map(run -> run.text("version"))
                            .distinct()
                            .count()
                    > 1) {
                cautions.add("The study " + source.name() + " itself has runs of several builds.");
            }
        }
        List<String> names = sources.stream().map(Source::name).toList();
        return new Preface(
                String.join(" against ", names),
                descriptions,
                List.copyOf(optima),
                sources.stream().map(Comparison::withBuild).toList(),
                cautions);
    }

    private static String withBuild(Source source) {
        RunRow run = source.rows().get(0);
        return source.name() + " ("
                + (run.text("commit").isEmpty() ? "version " + run.text("version") : "commit " + run.text("commit"))
                + ")";
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static String end(Path path, int parts) {
        return path.getNameCount() <= parts
                ? path.toString()
                : path.subpath(path.getNameCount() - parts, path.getNameCount()).toString();
    }
}
