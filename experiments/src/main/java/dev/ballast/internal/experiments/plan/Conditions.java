package dev.ballast.internal.experiments.plan;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a folder's rows from being mixed, unseen, with runs under other conditions. */
final class Conditions {

    private static final Pattern NUMBER = Pattern.compile("(?<==)[-+]?\\d*\\.?\\d+\\.?([eE][-+]?\\d{1,2})?(?= |$)");

    private final Study study;
    private final StudyFolder folder;
    private final List<RunRow> stored;
    private final Map<List<String>, String> digests = new HashMap<>();

    /** Refuses a config whose settings differ from those of the rows. */
    Conditions(Study study, StudyFolder folder, List<RunRow> stored) {
        this.study = study;
        this.folder = folder;
        this.stored = stored;
        stored.stream()
                .filter(row -> !row.isError())
                .forEach(row -> digests.put(files(row.text("instance"), row.text("variant")), row.text("digest")));
        requireSameSettings();
        requireOneSpelling();
    }

    /** Returns the test for a row that another build of Ballast, or another version of its program, has made. */
    static Predicate<RunRow> isOutdated(Study study) {
        Map<String, String> programs = study.rows(study.instances().get(0))
                .collect(Collectors.toMap(RunRow::algorithmLabel, row -> row.text("program"), (one, same) -> one));
        return row -> programs.containsKey(row.algorithmLabel())
                && !(row.text("version").equals(Host.version())
                        && row.text("program").equals(programs.get(row.algorithmLabel())));
    }

    void tellOfOtherBuilds(Consumer<String> notes) {
        List<RunRow> others = stored.stream()
                .filter(row -> !row.isError() && !row.text("version").equals(Host.version()))
                .toList();
        if (!others.isEmpty()) {
            notes.accept(others.size() + " earlier runs had version "
                    + Words.quote(others.get(0).text("version")) + ", another build than this one, "
                    + Words.quote(Host.version()) + "; --redo does them again");
        }
    }

    void requireUnchanged(Study.Instance instance, String digest) {
        if (!digests.getOrDefault(files(instance.name(), instance.variant()), RunRow.digestCell(digest))
                .equals(RunRow.digestCell(digest))) {
            throw refusal("the instance " + Words.quote(instance.name()) + " has changed since its runs");
        }
    }

    void tellOfOtherRows(List<Run> planned, Consumer<String> notes) {
        Set<List<String>> keys = planned.stream().map(run -> run.facts().key()).collect(Collectors.toSet());
        List<RunRow> others =
                stored.stream().filter(row -> !keys.contains(row.key())).toList();
        if (!others.isEmpty()) {
            notes.accept("the folder also holds " + others.size() + " runs that this config no longer names, such as "
                    + others.get(0).solver() + " on " + others.get(0).instance()
                    + "; they stay in the table and the report until you delete their rows");
        }
    }

    void tellOfChange(String column, String now, Consumer<String> notes) {
        stored.stream()
                .filter(row -> !row.isError() && !row.text(column).equals(now))
                .findFirst()
                .ifPresent(row -> notes.accept("earlier runs had " + column + " " + Words.quote(row.text(column))
                        + " and the new ones have " + Words.quote(now) + "; the report counts the runs of each"));
    }

    /** Returns what tells one instance's files from another's. Options count only where they can name files. */
    private List<String> files(String name, String variant) {
        return List.of(name, study.problem().fileOptions().isEmpty() ? "" : variant);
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
        Map<String, RunRow> byLabel =
                wanted.stream().collect(Collectors.toMap(RunRow::algorithmLabel, row -> row, (one, other) -> one));
        Set<String> seeds = wanted.stream().map(row -> row.text("seed")).collect(Collectors.toSet());
        for (RunRow row : stored) {
            Stream.of("problem", "timeLimit", "threads")
                    .forEach(column -> requireSame(row, wanted.get(0), column, "its runs"));
            if (!seeds.contains(row.text("seed"))) {
                throw refusal("its runs had seed " + Words.quote(row.text("seed"))
                        + ", which the config lacks; list it under 'seeds' to keep them");
            }
            RunRow namesake = byLabel.getOrDefault(row.algorithmLabel(), row);
            Stream.of("algorithm", "options")
                    .forEach(column ->
                            requireSame(row, namesake, column, "the runs of " + Words.quote(row.algorithmLabel())));
            if (!row.isError() && !row.text("program").equals(namesake.text("program"))) {
                throw new InputException(
                        folder.resultsFile(),
                        "the program of " + Words.quote(row.algorithmLabel())
                                + " has changed since its runs; give --redo to do them again, or a new label to keep both."
                                + " If a file that its command names is no part of it, list those that are under 'sources'");
            }
        }
    }

    private void requireSame(RunRow stored, RunRow wanted, String column, String whose) {
        if (!stored.text(column).equals(wanted.text(column))) {
            throw refusal(whose + " had " + column + " " + Words.quote(stored.text(column)) + ", not "
                    + Words.quote(wanted.text(column)));
        }
    }

    private InputException refusal(String change) {
        return new InputException(folder.resultsFile(), change + "; choose another output folder, or undo the change");
    }
}
