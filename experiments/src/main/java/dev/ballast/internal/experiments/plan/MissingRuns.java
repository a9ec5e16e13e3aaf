package dev.ballast.internal.experiments.plan;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.LockedFolder;
import dev.ballast.internal.experiments.store.Preface;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.InstanceFiles;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a folder still lacks of a study. */
public final class MissingRuns {
    // Stands for the file that no option names.
    private static final String FIRST = "";

    private final Study study;
    private final StudyFolder folder;
    private final Conditions conditions;
    private final Set<List<String>> done;

    private MissingRuns(Study study, StudyFolder folder, List<RunRow> stored) {
        this.study = study;
        this.folder = folder;
        this.conditions = new Conditions(study, folder, stored);
        this.done = RunRow.doneAmong(stored);
    }

    /** Counts the missing runs, and refuses an algorithm that cannot do its own. It writes nothing that stays. */
    public static int count(Study study, Optional<StudyFolder> given, boolean redo, Consumer<String> notes) {
        List<RunRow> stored = given.map(StudyFolder::rows).orElse(List.of());
        MissingRuns comparison = new MissingRuns(
                study,
                given.orElseGet(() -> new StudyFolder(Path.of(""))),
                redo
                        ? stored.stream()
                                .filter(Conditions.isOutdated(study).negate())
                                .toList()
                        : stored);
        comparison.rehearse();
        comparison.conditions.tellOfOtherBuilds(notes);
        return (int) study.instances().stream()
                .flatMap(study::rows)
                .filter(row -> !comparison.done.contains(row.key()))
                .count();
    }

    /**
     * Makes a folder ready, and lists its missing runs. Every instance is read now, so that a bad one stops the study
     * before it starts.
     *
     * @param redo whether runs of another build or program count as missing
     */
    public static List<Run> prepare(
            Study study, LockedFolder locked, long heapMegabytes, boolean redo, Consumer<String> notes) {
        StudyFolder folder = locked.folder();
        if (folder.preface().isComparison()) {
            throw new InputException(folder.root(), "this folder holds a comparison; choose another");
        }
        locked.sweep();
        Predicate<RunRow> isOutdated = Conditions.isOutdated(study);
        Map<Boolean, List<RunRow>> stored =
                locked.merge().stream().collect(Collectors.partitioningBy(row -> redo && isOutdated.test(row)));
        List<RunRow> kept = stored.getOrDefault(false, List.of());
        List<RunRow> outdated = stored.getOrDefault(true, List.of());
        MissingRuns comparison = new MissingRuns(study, folder, kept);
        Set<String> said = new HashSet<>();
        List<Run> planned = comparison.plan(heapMegabytes, note -> {
            if (said.add(note)) {
                notes.accept(note);
            }
        });
        List<Run> missing = planned.stream()
                .filter(run -> !comparison.done.contains(run.facts().key()))
                .toList();
        if (!outdated.isEmpty()) {
            notes.accept(
                    outdated.size() + " runs of another build or program are moved to " + locked.archive(outdated));
            locked.replace(kept);
        }
        locked.write(comparison.preface(locked));

        comparison.conditions.tellOfOtherRows(planned, notes);
        comparison.conditions.tellOfOtherBuilds(notes);
        if (!missing.isEmpty()) {

            comparison.conditions.tellOfChange("heapMegabytes", Long.toString(heapMegabytes), notes);
        }
        if (!missing.isEmpty() || folder.plannedRuns() > study.runs()) {
            locked.describe(study.config(), study.runs(), study.seeds());
        }
        return missing;
    }

    /** Reads the user's files, and one of each kind that is generated. */
    private void rehearse() {
        Suitability suitability = new Suitability(study);
        Path scratch = Folders.temporary("ballast-dry-run-");
        try {
            Set<List<Settings>> kinds = new HashSet<>();
            for (Study.Instance instance : study.instances()) {
                if (!instance.isGenerated() || kinds.add(List.of(instance.traits(), instance.settings()))) {
                    InstanceFiles files = instance.source().apply(scratch);
                    suitability.consider(
                            instance,
                            study.problem().open(files.first(), files.namedIn(instance.settings()), note -> {}));
                    conditions.requireUnchanged(instance, files.digest());
                }
            }
        } finally {
            Folders.delete(scratch);
        }
        if (!suitability.refusals().isEmpty()) {
            throw new InputException(String.join("\n", suitability.refusals()));
        }
    }

    /** An algorithm that the config has dropped keeps its line, as it does its rows. */
    private Preface preface(LockedFolder locked) {
        Map<String, String> descriptions = new TreeMap<>(folder.preface().descriptions());
        study.choices().forEach(choice -> descriptions.put(choice.name(), choice.description()));
        return new Preface(
                study.title(),
                descriptions,
                study.optima().stream()
                        .map(known -> locked.keepOptima(known.file()))
                        .toList(),
                List.of(),
                List.of());
    }

    private List<Run> plan(long heapMegabytes, Consumer<String> notes) {
        Map<String, Study.AlgorithmChoice> choices =
                study.choices().stream().collect(Collectors.toMap(Study.AlgorithmChoice::solver, choice -> choice));
        Path instances = folder.root().resolve("instances");
        String config = StudyFolder.configName(study.config());
        List<Run> runs = new ArrayList<>();
        for (Study.Instance instance : study.instances()) {
            InstanceFiles files = instance.source().apply(instances);
            LoadedInstance<?, ?> opened =
                    study.problem().open(files.first(), files.namedIn(instance.settings()), notes);
            String brief = files.digest();
            conditions.requireUnchanged(instance, brief);

            Map<String, String> kept = keep(
                    files,
                    instance.isGenerated()
                            ? ""
                            : "copies/" + brief + (files.others().isEmpty() ? "-" : "/"));
            String first = Objects.requireNonNull(kept.remove(FIRST));
            Map<String, Object> facts = Fields.of("size", opened.size());
            facts.putAll(kept);
            facts.putAll(instance.traits().values());

            opened.parameters().forEach((name, value) -> facts.putIfAbsent(RunRow.columnOf(name), value));
            facts.putAll(Fields.of(
                    "digest",
                    RunRow.digestCell(brief),
                    "instanceFile",
                    first,
                    "configFile",
                    config,
                    "heapMegabytes",
                    heapMegabytes));
            study.rows(instance).forEach(row -> {
                Study.AlgorithmChoice choice = Objects.requireNonNull(choices.get(row.solver()));
                Settings settings = instance.settings().with(new Settings(kept)).with(choice.options());
                runs.add(new Run(
                        settings.values(), row.with(facts), choice.program().orElse(null)));
            });
        }
        return runs;
    }

    /** Runs read copies, so that the folder is complete and a later edit cannot reach them. Returns where each is, by its option. */
    private Map<String, String> keep(InstanceFiles files, String prefix) {
        Map<String, Path> all = new TreeMap<>(files.others());
        all.put(FIRST, files.first());
        Map<String, String> kept = new TreeMap<>();
        all.forEach((option, file) -> {
            String given = String.valueOf(file.getFileName());
            // A long name is cut short, but a model's format is known by its ending.
            String name = prefix.isEmpty()
                    ? given
                    : prefix.endsWith("/")
                            ? RunRow.safe(given.substring(Math.max(0, given.length() - 60)))
                            : RunRow.safe(given);
            String copy = "instances/" + prefix + (kept.containsValue("instances/" + prefix + name) ? option + "-" : "")
                    + name;
            if (!Files.exists(folder.root().resolve(copy))) {
                OutputFiles.write(folder.root().resolve(copy), TextFile.bytes(file));
            }
            kept.put(option, copy);
        });
        return kept;
    }
}
