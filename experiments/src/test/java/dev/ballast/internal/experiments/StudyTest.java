package dev.ballast.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.solver.Interrupt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    private static final String CONFIG = """
            problem: tardiness
            instances:
              - generate: {jobs: [4, 5], range: 0.2, tardiness: 0.6, uncertainty: 10, seed: 3}
              - files: orders/*.csv
            algorithms: [lin1, bb1]
            timeLimit: 20
            """;

    @TempDir
    Path root;

    private final Interrupt interrupt = new Interrupt();
    private final List<RunRow> finished = new ArrayList<>();
    private Runnable afterEachRun = () -> {};

    @BeforeEach
    void writeAnInstance() {
        OutputFiles.write(
                root.resolve("orders/=week 1.csv"), "# budget: 1\njob,nominal,deviation,due\na,2,1,1\nb,1.5,2,2\n");
    }

    private StudyFolder folder() {
        return new StudyFolder(root.resolve("out"));
    }

    private Study read(String config) {
        OutputFiles.write(root.resolve("study.yaml"), config);
        return Study.read(root.resolve("study.yaml"), note -> {});
    }

    private int run(String config) {
        finished.clear();
        StudyRunner.Listener listener = new StudyRunner.Listener() {
            @Override
            public void note(String text) {}

            @Override
            public void started(int done, int total) {}

            @Override
            public void finished(RunRow row) {
                finished.add(row);
                afterEachRun.run();
            }
        };
        return new StudyRunner(read(config), folder(), interrupt, listener).run(1);
    }

    @Test
    void eachRunIsOnDiskAsSoonAsItEnds() throws IOException {
        afterEachRun = () -> assertThat(folder().readResults()).isEqualTo(finished);
        assertThat(run(CONFIG)).isZero();
        assertThat(finished).hasSize(6).allMatch(RunRow::isSolved);
        assertThat(Files.readString(folder().resultsFile()))
                .startsWith("instance,algorithm,backend,status,objective,bound,seconds,")
                .contains("\nn4_R0.2_T0.6_G10_s3_1,lin1,highs,optimal,", "\n'=week 1,bb1,,optimal,");
    }

    @Test
    void theSameCommandDoesOnlyWhatIsMissing() {
        run(CONFIG);
        run(CONFIG.replace("bb1]", "bb1, bb2]"));
        assertThat(finished).extracting(RunRow::solver).containsExactly("bb2", "bb2", "bb2");
        assertThat(folder().readResults()).hasSize(9);
    }

    @Test
    void anInterruptKeepsTheFinishedRunsAndNoOthers() {
        afterEachRun = interrupt::request;
        assertThat(run(CONFIG)).isEqualTo(5);
        assertThat(folder().readResults()).hasSize(1);
    }

    @Test
    void changedConditionsAreNeverMixedWithOldRows() {
        run(CONFIG);
        assertThatThrownBy(() -> run(CONFIG.replace("20", "30"))).hasMessageContaining("timeLimit '20', not '30'");
        OutputFiles.write(root.resolve("orders/=week 1.csv"), "job,nominal,due\na,2,1\n");
        assertThatThrownBy(() -> run(CONFIG)).hasMessageContaining("'=week 1' has changed");
        assertThat(folder().readResults()).hasSize(6);
    }

    @Test
    void aFolderTakesOneStudyAtATime() {
        assertThatThrownBy(() -> folder().locked(() -> run(CONFIG))).hasMessageContaining("another study");
    }

    @Test
    void aRunThatFailsCostsOneRow() {
        afterEachRun = () -> OutputFiles.write(root.resolve("orders/=week 1.csv"), "spoilt");
        run(CONFIG);
        assertThat(finished).extracting(RunRow::isError).containsExactly(false, false, false, false, true, true);
    }

    @Test
    void aListOfOptionsSweeps() {
        assertThat(read(CONFIG + "options: {budget: [0, 2]}\n").instances())
                .extracting(Study.Instance::variant)
                .hasSize(6)
                .containsOnly("budget=0", "budget=2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            timeLimit    | timelimit          | line 6: unknown key 'timelimit'; did you mean 'timeLimit'?
            range        | rnage              | line 3: unknown key 'rnage'; did you mean 'range'?
            lin1         | lin9               | line 5: unknown algorithm 'lin9'
            lin1         | bb1                | line 5: 'algorithms' lists 'bb1' twice
            timeLimit: 20| timeLimit: soon    | line 6: time-limit 'soon' is not a number
            timeLimit: 20| threads: 1         | the key 'timeLimit' is missing
            [4, 5]       | [4, -5]            | line 3: jobs '-5' is not a whole number from 1
            [4, 5]       | [4, 5              | this is not valid YAML
            orders/      | lost/              | line 4: no file matches 'lost/*.csv'
            seed: 3      | replicates: 99999  | line 3: that makes more than 100000 instances
            """)
    void aBadConfigNamesLineAndCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(CONFIG.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("study.yaml", message);
    }

    @Test
    void theShippedConfigsAreValid() throws IOException {
        try (Stream<Path> configs = Files.list(Path.of("configs"))) {
            assertThat(configs.filter(file -> !Files.isDirectory(file)))
                    .isNotEmpty()
                    .allSatisfy(config -> {
                        // The configs may name back ends that this module's tests do not have.
                        assertThat(read(Files.readString(config).replaceAll("backends:.*", ""))
                                        .runs())
                                .isPositive();
                    });
        }
    }
}
