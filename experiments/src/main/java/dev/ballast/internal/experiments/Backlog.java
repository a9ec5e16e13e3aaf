package dev.ballast.internal.experiments;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Digests;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Case;
import dev.ballast.internal.catalog.Fields;
import dev.ballast.internal.catalog.Settings;
import dev.ballast.internal.experiments.slurm.Batch;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a folder still lacks of a study. It refuses a folder whose rows were made under other conditions. */
public final class Backlog {
    // The prefix keeps a spreadsheet from reading the digits as a number.
    private static final String DIGEST = "sha256:";
    private static final Pattern NUMBER = Pattern.compile("(?<==)[-+]?\\d*\\.?\\d+\\.?([eE][-+]?\\d{1,2})?(?= |$)");

    private final Study study;
    private final StudyFolder folder;
    private final List<RunRow> stored;
    private final Set<List<String>> done;
    private final Map<String, String> digests = new HashMap<>();

    private Backlog(Study study, StudyFolder folder, List<RunRow> stored) {
        this.study = study;
        this.folder = folder;
        this.stored = stored;
        this.done =
                stored.stream().filter(row -> !row.isError()).map(RunRow::key).collect(Collectors.toSet());
        stored.stream()
                .filter(row -> !row.isError())
                .forEach(row -> digests.put(row.text("instance"), row.text("digest")));
        requireSameSettings();
        requireOneSpelling();
    }

    /** Counts the missing runs, and writes nothing. It reads the user's files, but generates none. */
    public static int count(Study study, Optional<StudyFolder> given) {
        StudyFolder folder = given.orElseGet(() -> new StudyFolder(Path.of("")));
        Backlog backlog =
                new Backlog(study, folder, given.map(StudyFolder::rows).orElse(List.of()));
        study.instances().stream().filter(instance -> !instance.isGenerated()).forEach(instance -> {
            Path file = instance.source().apply(folder.root());
            study.problem().open(file, instance.settings(), note -> {});
            backlog.requireUnchanged(instance, Digests.brief(TextFile.bytes(file)));
        });
        return (int) study.instances().stream()
                .flatMap(study::rows)
                .filter(row -> !backlog.done.contains(row.key()))
                .count();
    }

    /**
     * Makes a folder ready, and lists its missing runs. Every instance is read now, so that a bad one stops the study
     * before it starts. The caller holds the lock.
     */
    public static List<Run> prepare(Study study, StudyFolder folder, long heapMegabytes, Consumer<String> notes) {
        Batch.requireNoneQueued(folder, notes);
        folder.sweep();
        Backlog backlog = new Backlog(study, folder, folder.merge());
        Set<String> said = new HashSet<>();
        List<Run> planned = backlog.plan(heapMegabytes, note -> {
            if (said.add(note)) {
                notes.accept(note);
            }
        });
        List<Run> missing = planned.stream()
                .filter(run -> !backlog.done.contains(run.facts().key()))
                .toList();
        backlog.tellOfOtherRows(planned, notes);
        if (!missing.isEmpty()) {
            backlog.tellOfChange("version", Machine.version(), notes);
            backlog.tellOfChange("heapMegabytes", Long.toString(heapMegabytes), notes);
        }
        if (!missing.isEmpty() || folder.plannedRuns() > study.runs()) {
            folder.describe(study);
        }
        return missing;
    }

    private List<Run> plan(long heapMegabytes, Consumer<String> notes) {
        Map<String, Settings> options = new HashMap<>();
        study.entrants().forEach(entrant -> options.put(entrant.options().spelled(), entrant.options()));
        Path instances = folder.root().resolve("instances");
        String config = StudyFolder.configName(study);
        List<Run> runs = new ArrayList<>();
        for (Study.Instance instance : study.instances()) {
            Path file = instance.source().apply(instances);
            Case<?, ?> opened = study.problem().open(file, instance.settings(), notes);
            byte[] content = TextFile.bytes(file);
            String brief = Digests.brief(content);
            requireUnchanged(instance, brief);
            // Runs read a copy, so that the folder is complete and a later edit cannot reach them.
            String given = String.valueOf(file.getFileName());
            String kept = instance.isGenerated() ? given : "copies/" + brief + "-" + RunRow.safe(given);
            if (!Files.exists(instances.resolve(kept))) {
                OutputFiles.write(instances.resolve(kept), content);
            }
            Map<String, Object> facts = Fields.of("size", opened.size());
            facts.putAll(instance.traits().values());
            // A parameter with the name of a result's column, such as the job shop's objective, must not take that
            // column.
            opened.parameters()
                    .forEach((name, value) ->
                            facts.putIfAbsent(RunRow.LEADING.contains(name) ? name + "Option" : name, value));
            facts.putAll(Fields.of(
                    "digest",
                    DIGEST + brief,
                    "instanceFile",
                    "instances/" + kept,
                    "configFile",
                    config,
                    "heapMegabytes",
                    heapMegabytes));
            study.rows(instance).forEach(row -> {
                Map<String, String> settings =
                        new LinkedHashMap<>(instance.settings().values());
                settings.putAll(
                        options.getOrDefault(row.text("options"), Settings.NONE).values());
                runs.add(new Run(settings, row.with(facts)));
            });
        }
        return runs;
    }

    private void requireUnchanged(Study.Instance instance, String digest) {
        if (!digests.getOrDefault(instance.name(), DIGEST + digest).equals(DIGEST + digest)) {
            throw refusal("the instance " + Words.quote(instance.name()) + " has changed since its runs");
        }
    }

    /** Options are recorded as typed, so 5 and 5.0 would be run and counted twice. */
    private void requireOneSpelling() {
        Map<String, String> spellings = new HashMap<>();
        Stream.concat(
                        stored.stream().map(row -> row.text("variant")),
                        study.instances().stream().map(Study.Instance::variant))
                .distinct()
                .forEachOrdered(variant -> {
                    String other = spellings.putIfAbsent(
                            NUMBER.matcher(variant)
                                    .replaceAll(number -> new BigDecimal(number.group())
                                            .stripTrailingZeros()
                                            .toPlainString()),
                            variant);
                    if (other != null) {
                        throw new InputException("the options " + Words.quote(variant) + " are those already spelled "
                                + Words.quote(other) + "; spell them alike");
                    }
                });
    }

    private void requireSameSettings() {
        List<RunRow> wanted = study.rows(study.instances().get(0)).toList();
        Map<String, RunRow> byEntrant =
                wanted.stream().collect(Collectors.toMap(RunRow::entrant, row -> row, (one, other) -> one));
        Set<String> seeds = wanted.stream().map(row -> row.text("seed")).collect(Collectors.toSet());
        for (RunRow row : stored) {
            Stream.of("problem", "timeLimit", "threads")
                    .forEach(column -> requireSame(row, wanted.get(0), column, "its runs"));
            if (!seeds.contains(row.text("seed"))) {
                throw refusal("its runs had seed " + Words.quote(row.text("seed"))
                        + ", which the config lacks; list it under 'seeds' to keep them");
            }
            RunRow namesake = byEntrant.getOrDefault(row.entrant(), row);
            Stream.of("algorithm", "options")
                    .forEach(column -> requireSame(row, namesake, column, "the runs of " + Words.quote(row.entrant())));
        }
    }

    private void requireSame(RunRow stored, RunRow wanted, String column, String whose) {
        if (!stored.text(column).equals(wanted.text(column))) {
            throw refusal(whose + " had " + column + " " + Words.quote(stored.text(column)) + ", not "
                    + Words.quote(wanted.text(column)));
        }
    }

    private void tellOfOtherRows(List<Run> planned, Consumer<String> notes) {
        Set<List<String>> keys = planned.stream().map(run -> run.facts().key()).collect(Collectors.toSet());
        List<RunRow> others =
                stored.stream().filter(row -> !keys.contains(row.key())).toList();
        if (!others.isEmpty()) {
            notes.accept("the folder also holds " + others.size() + " runs that this config no longer names, such as "
                    + others.get(0).solver() + " on " + others.get(0).instance()
                    + "; they stay in the table and the report until you delete their rows");
        }
    }

    private void tellOfChange(String column, String now, Consumer<String> notes) {
        stored.stream()
                .filter(row -> !row.isError() && !row.text(column).equals(now))
                .findFirst()
                .ifPresent(row -> notes.accept("earlier runs had " + column + " " + Words.quote(row.text(column))
                        + " and the new ones have " + Words.quote(now) + "; the report counts the runs of each"));
    }

    private InputException refusal(String change) {
        return new InputException(folder.resultsFile(), change + "; choose another output folder, or undo the change");
    }
}
