package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.testing.Benchmarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobShopCommandsTest {
    private static final Path EXAMPLE = Cli.example("workshop.csv");

    @TempDir
    Path folder;

    @Test
    void theThreeAlgorithmsAgreeOnTheWorstCase() {
        assertThat(Stream.of("auto", "bb", "milp")
                        .map(algorithm -> Cli.json(
                                "solve",
                                "cyclic-jobshop",
                                EXAMPLE,
                                "--algorithm",
                                algorithm,
                                "--objective",
                                "worst-case",
                                "--wip",
                                2))
                        .map(result -> result.get("status").asText() + " "
                                + result.get("exact").asText() + " "
                                + result.at("/solution/starts").size())
                        .distinct())
                .singleElement()
                .asString()
                .matches("optimal \\S+ 9");
    }

    @Test
    void milpRefusesTheMeanOfVaryingDurations() {
        Cli.run("solve", "cyclic-jobshop", EXAMPLE, "--algorithm", "milp").assertRefused("cannot minimise the mean");
    }

    @Test
    void onlyTheWorstCaseNeedsABudget() throws IOException {
        Path shop = Files.writeString(folder.resolve("shop.csv"), "job,machine,nominal,deviation\na,m,0,2\nb,n,1,0\n");
        assertThat(Cli.json("solve", "cyclic-jobshop", shop).get("exact").asText())
                .isEqualTo("5/4");
        Cli.run("solve", "cyclic-jobshop", shop, "--objective", "worst-case").assertRefused("no budget");
        Cli.run("solve", "cyclic-jobshop", shop, "--wip", 0).assertRefused("wip '0'");
    }

    @Test
    void anEstimateIsLabelledAndHasItsInterval() {
        String file = Cli.json("generate", "cyclic-jobshop", "--tasks", 12, "--varying", 10, "--output", folder)
                .at("/files/0")
                .asText();
        JsonNode result = Cli.json("solve", "cyclic-jobshop", file);
        assertThat(result.get("estimate").asBoolean()).isTrue();
        assertThat(result.get("exact").isNull()).isTrue();
        assertThat(result.get("status").asText()).isEqualTo("feasible");
        assertThat(result.get("objective").asDouble())
                .isStrictlyBetween(
                        result.at("/statistics/confidenceLow").asDouble(),
                        result.at("/statistics/confidenceHigh").asDouble());
    }

    @Test
    void readsTheOrLibraryFormat() throws IOException {
        Path shop = Files.writeString(
                folder.resolve("shop.txt"), " instance two\n +++++\n A shop\n 2 2\n 0 3 1 2\n 1 4 0 1\n +++++\n");
        assertThat(Cli.json("solve", "cyclic-jobshop", shop).get("objective").asInt())
                .isEqualTo(6);
        Cli.run("solve", "cyclic-jobshop", Files.writeString(shop, "1 2\n0 3 2 2\n"))
                .assertRefused("line 2: the machine '2' is out of range");
    }

    @ParameterizedTest
    @CsvSource({"ft06, 55, 43", "la01, 666, 666", "la02, 655, 635", "la03, 597, 588", "la04, 590, 537", "la05, 593, 593"
    })
    @Tag("benchmarks")
    @EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
    void theClassicShopsHaveTheirKnownOptima(String name, int atOne, int atTwo) {
        for (int wip = 1; wip <= 2; wip++) {
            JsonNode result = Cli.json(
                    "solve",
                    "cyclic-jobshop",
                    Benchmarks.path("jobshop/" + name + ".txt"),
                    "--wip",
                    wip,
                    "--time-limit",
                    60);
            assertThat(List.of(
                            result.get("objective").asDouble(),
                            result.get("bound").asDouble()))
                    .containsOnly((double) (wip == 1 ? atOne : atTwo));
        }
    }
}
