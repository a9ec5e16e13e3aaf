package dev.ballast.internal.experiments;

import static dev.ballast.internal.experiments.Studies.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.InputException;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.store.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
    private Studies studies;

    @TempDir
    Path root;

    @BeforeEach
    void start() {
        studies = new Studies(root);
    }

    @Test
    void aListOfOptionsSweeps() {
        assertThat(studies.read(CONFIG + "options: {budget: [0, 2]}\n").instances())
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
            bb1          | {name: bb1, label: lin1/highs}        | line 5: the report already has a solver called 'lin1/highs'
            lin1         | {label: mine}      | line 5: the key 'name' is missing
            lin1         | {name: lin1, options: {budget: 1}}    | line 5: 'budget' changes the problem
            lin1         | {name: lin1, options: {adversary: x}} | line 5: adversary 'x' is not one of
            timeLimit: 20| timeLimit: soon    | line 6: time-limit 'soon' is not a number
            timeLimit: 20| threads: 1         | the key 'timeLimit' is missing
            [4, 5]       | [4, -5]            | line 3: jobs '-5' is not a whole number from 1
            [4, 5]       | [4, 5              | this is not valid YAML
            orders/      | lost/              | line 4: no file matches 'lost/*.csv'
            orders/*.csv | *.csv              | line 4: this is not valid YAML
            orders/*.csv | *.csv              | in quotes
            lin1         | {label: a, class: no.Such}            | line 5: there is no class 'no.Such'
            lin1         | {label: a, class: java.lang.String}   | does not implement
            lin1         | {label: a, command: run it}           | give its words as a list
            lin1         | {label: a, command: [./none, '{result}']} | there is no program './none'
            lin1         | {label: a, command: [sh, {result}]}   | in quotes
            lin1         | {label: a, command: [sh, '{reslt}']}  | did you mean {result}?
            lin1         | {label: a, command: [sh]}             | needs an argument with
            lin1         | {label: a, name: bb2, class: a.B}     | takes no 'name'
            seed: 3      | replicates: 99999  | line 3: that makes more than 100000 instances
            """)
    void aBadConfigNamesLineAndCause(String good, String bad, String message) {
        assertThatThrownBy(() -> studies.read(CONFIG.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("study.yaml", message);
    }

    @Test
    void mergeKeysFillInAndMayNameThemselves() {
        assertThat(studies.read(
                                CONFIG.replace(
                                        "[lin1, bb1]",
                                        "[&a {name: lin1, label: one, <<: *a, options: {adversary: dp}}, {<<: [*a], label: two}]"))
                        .choices())
                .extracting(choice -> choice.solver() + " " + choice.options().spelled())
                .containsExactly("one/highs adversary=dp", "two/highs adversary=dp");
    }

    @Test
    void anEscapeThatIsNoCharacterIsBadInput() {
        for (String escape : List.of("FFFFFFFF", "00110000")) {
            assertThatThrownBy(() -> studies.read(CONFIG + "title: \"\\U" + escape + "\""))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("not valid YAML");
        }
    }

    @Test
    void theShippedConfigsAreValid() throws IOException {
        // Two of them read benchmarks that the user supplies.
        Path library = Files.createDirectory(root.resolve("or-library"));
        for (int jobs : List.of(40, 50, 100)) {
            Files.writeString(library.resolve("wt" + jobs + ".txt"), "1\n".repeat(3 * jobs * 125));
        }
        Files.writeString(Files.createDirectory(root.resolve("j30")).resolve("j301_1.rcp"), "1 0\n5 0\n");
        assertThat(Folders.list(Path.of("configs"), "*.yaml")).isNotEmpty().allSatisfy(config -> {
            // The configs may name back ends that this module's tests do not have.
            assertThat(studies.read(Files.readString(config).replaceAll("backends:.*", ""))
                            .runs())
                    .isPositive();
        });
        assertThat(Study.read(Path.of("configs/tardiness-paper.yaml"), note -> {})
                        .runs())
                .isEqualTo(4320);
    }
}
