package dev.ballast.internal.experiments;

import static dev.ballast.internal.experiments.Studies.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.internal.TextFile;
import dev.ballast.internal.experiments.outside.Program;
import dev.ballast.internal.experiments.report.Report;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.Host;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingRunsTest {
    private Studies studies;

    @BeforeEach
    void start(@TempDir Path root) {
        studies = new Studies(root);
    }

    @Test
    void onlyNewAlgorithmsInstancesAndSeedsAreRun() {
        assertThat(studies.pretend(CONFIG)).hasSize(6);
        assertThat(studies.pretend(CONFIG)).isEmpty();
        assertThat(studies.count(CONFIG + "seeds: [0, 1, 2]")).isEqualTo(12);
        assertThat(studies.pretend(CONFIG.replace("[4, 5]", "[4, 5, 6]")))
                .extracting(row -> row.text("size"))
                .containsExactly("6", "6");
        assertThat(studies.notes).isEmpty();
        assertThat(studies.pretend(CONFIG.replace("bb1]", "bb1, bb2]")))
                .extracting(RunRow::solver)
                .containsExactly("bb2", "bb2", "bb2");
        assertThat(studies.notes).singleElement().asString().contains("2 runs that this config no longer names");
        assertThat(studies.folder.collect()).hasSize(11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            timeLimit: 20 | timeLimit: 30                          | timeLimit '20', not '30'
            seed: 0       | threads: 2                             | threads '1', not '2'
            seed: 0       | seed: 1                                | seed '0', which the config lacks
            lin1          | {name: lin1, options: {adversary: dp}} | 'lin1' had options '', not 'adversary=dp'
            lin1          | {name: lin2, label: lin1}              | 'lin1' had algorithm 'lin1', not 'lin2'
            """)
    void changedSettingsAreNeverMixedWithOldRows(String before, String after, String message) {
        String config = CONFIG + "seed: 0\n";
        studies.pretend(config);
        assertThatThrownBy(() -> studies.pretend(config.replace(before, after))).hasMessageContaining(message);
        assertThat(studies.folder.rows()).hasSize(6);
    }

    @Test
    void aChangedFileIsRefusedEvenUnderNewOptions() {
        studies.pretend(CONFIG);
        OutputFiles.write(studies.orders, "job,nominal,due\na,2,1\n");
        assertThatThrownBy(() -> studies.pretend(CONFIG + "options: {budget: 1}"))
                .hasMessageContaining("'=week 1' has changed");
        assertThatThrownBy(() -> studies.count(CONFIG)).hasMessageContaining("has changed");
    }

    @Test
    void anotherSpellingOfANumberIsNotAnotherOption() {
        studies.pretend(CONFIG + "options: {budget: 1}");
        assertThatThrownBy(() -> studies.pretend(CONFIG + "options: {budget: '01'}"))
                .hasMessageContaining("already spelled 'budget=1'");
    }

    @Test
    void theUsersFilesMayLieInTheFolderItself() {
        OutputFiles.write(studies.folder.root().resolve("instances/own.csv"), TextFile.bytes(studies.orders));
        String config = CONFIG.replaceFirst("  - generate.*\n", "").replace("orders/", "out/instances/");
        assertThat(studies.pretend(config))
                .hasSize(2)
                .allMatch(row -> row.text("instanceFile").startsWith("instances/copies/"));
        assertThat(studies.pretend(config)).isEmpty();
    }

    @Test
    void rowsOfAnotherBuildAreNamedAndCanBeRedone() {
        List<RunRow> rows = studies.pretend(CONFIG);
        studies.folder.locked(locked -> {
            locked.replace(rows.stream()
                    .map(row -> row.solver().equals("bb1") ? row.replacing(Map.of("version", "0.0.1+old")) : row)
                    .toList());
            return rows;
        });
        assertThat(studies.pretend(CONFIG)).isEmpty();
        assertThat(studies.notes)
                .singleElement()
                .asString()
                .contains("3 earlier runs had version '0.0.1+old'", "--redo");
        studies.redo = true;
        assertThat(studies.count(CONFIG)).isEqualTo(3);
        assertThat(studies.pretend(CONFIG)).extracting(RunRow::solver).containsExactly("bb1", "bb1", "bb1");
        assertThat(studies.folder.rows())
                .hasSize(6)
                .allMatch(row -> row.text("version").equals(Host.version()));
        assertThat(new StudyFolder(studies.folder.root().resolve("superseded/1")).rows())
                .hasSize(3);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aChangedProgramIsNeverMixedWithItsOldRows() {
        String config = CONFIG.replace("lin1", "{label: mine, command: [sh, mine.sh, '{result}']}");
        OutputFiles.write(studies.root.resolve("mine.sh"), "one");
        studies.pretend(config);
        assertThat(studies.pretend(config)).isEmpty();
        assertThatThrownBy(() -> studies.pretend(config.replace("mine.sh,", "mine.sh, --fast,")))
                .hasMessageContaining("'mine' has changed");
        OutputFiles.write(studies.root.resolve("mine.sh"), "two");
        assertThatThrownBy(() -> studies.pretend(config)).hasMessageContainingAll("'mine' has changed", "--redo");
        studies.redo = true;
        assertThat(studies.pretend(config)).extracting(RunRow::solver).containsExactly("mine", "mine", "mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tardiness      | jobs: 4, weights: 5  | bb1  | cannot handle weights
            tardiness      | jobs: 4, releases: 1 | seq2 | cannot handle release dates
            tardiness      | jobs: 4              | {name: seq1, options: {backend-options: no_such=1}} | no_such
            cyclic-jobshop | tasks: 6             | milp | cannot minimise the mean
            cyclic-jobshop | tasks: 6             | {label: a, class: dev.ballast.combinatorial.tardiness.TardinessSolver} | solves a TardinessInstance
            """)
    void aDryRunNamesTheAlgorithmThatWouldRefuse(String problem, String generate, String algorithm, String cause) {
        assertThatThrownBy(() ->
                        studies.count("{problem: %s, instances: {generate: {%s}}, algorithms: [auto, %s], timeLimit: 1}"
                                .formatted(problem, generate, algorithm)))
                .hasMessageContainingAll("cannot run on", cause)
                .hasMessageNotContaining("auto cannot");
    }

    @Test
    void whatRunningWritesIntoAProgramsFolderIsNoChange() {
        OutputFiles.write(studies.root.resolve("lib/part.py"), "one");
        OutputFiles.write(studies.root.resolve("lib/Part.class"), "one");
        List<Path> lib = List.of(studies.root.resolve("lib"));
        Map<String, String> ofCommand = Program.digests(lib, false);
        Map<String, String> ofClass = Program.digests(lib, true);
        OutputFiles.write(studies.root.resolve("lib/__pycache__/part.pyc"), "cache");
        assertThat(Program.digests(lib, false)).isEqualTo(ofCommand);
        OutputFiles.write(studies.root.resolve("lib/part.py"), "two");
        assertThat(Program.digests(lib, false)).isNotEqualTo(ofCommand);
        assertThat(Program.digests(lib, true)).isEqualTo(ofClass);
        OutputFiles.write(studies.root.resolve("lib/Part.class"), "two");
        assertThat(Program.digests(lib, true)).isNotEqualTo(ofClass);
    }

    @Test
    void aFolderTakesOneStudyAtATime() {
        assertThatThrownBy(() -> studies.folder.locked(locked -> studies.run(CONFIG, 1)))
                .hasMessageContaining("another study");
    }

    @Test
    void aKillHalfwayThroughAMergeDoublesNothing() {
        List<RunRow> rows = studies.pretend(CONFIG);
        studies.folder.collect();
        rows.forEach(studies.folder::addPending);
        Path draft = OutputFiles.draftOf(studies.folder.resultsFile());
        OutputFiles.write(draft, "instance,algo");
        assertThat(studies.pretend(CONFIG)).isEmpty();
        assertThat(studies.folder.rows()).containsExactlyInAnyOrderElementsOf(rows);
        assertThat(draft).doesNotExist();
    }

    @Test
    void aFolderWithoutSolutionsOrLabelsStillResumesAndReports() throws IOException {
        Path stored = Path.of("src/test/resources/stored/format-1");
        Folders.list(stored, "*")
                .forEach(file ->
                        OutputFiles.write(studies.folder.root().resolve(file.getFileName()), TextFile.bytes(file)));
        RunRow old = studies.folder.rows().get(0);
        assertThat(studies.pretend(
                        Files.readString(stored.resolve("study.yaml")).replace("bb1", "bb1, bb2")))
                .extracting(RunRow::solver)
                .containsExactly("bb2");
        assertThat(studies.notes).anyMatch(note -> note.contains("earlier runs had version"));
        assertThat(Report.write(studies.folder, note -> {}).runs()).isEqualTo(2);
        assertThat(studies.folder.rows()).contains(old);
    }
}
