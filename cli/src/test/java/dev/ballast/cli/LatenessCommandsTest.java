package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.testing.Benchmarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatenessCommandsTest {
    private static final Path EXAMPLE = Cli.example("lateness.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bb"})
    void solvesThePapersExample(String algorithm) {
        JsonNode result = Cli.json("solve", "lateness", EXAMPLE, "--algorithm", algorithm);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("objective").asInt()).isEqualTo(-1);
        assertThat(result.at("/solution/count").textValue()).isEqualTo("2");
        assertThat(result.at("/solution/jobs/0").fieldNames())
                .toIterable()
                .contains("job", "release", "due", "bestLateness", "worstLateness");
    }

    @Test
    void dominantShowsTheUntightenedSet() {
        assertThat(Cli.json("solve", "lateness", EXAMPLE, "--dominant")
                        .at("/solution/count")
                        .asText())
                .isEqualTo("24");
        assertThat(Cli.run("solve", "lateness", Cli.example("lateness-intervals.csv"), "--dominant")
                        .out())
                .contains("Sequences in the set: 12", "objective  11");
    }

    @Test
    void aTargetBelowTheOptimumIsInfeasibleWithTheOptimum() {
        JsonNode result = Cli.json("solve", "lateness", EXAMPLE, "--target", -2);
        assertThat(result.get("status").asText()).isEqualTo("infeasible");
        assertThat(result.at("/statistics/optimum").asInt()).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            job,release_min,release_max,processing,due/a,0,3,1,4/b,1,1,2,5 ; line 3: the release interval [1, 1] of job 'b' overlaps [0, 3] of job 'a'
            job,release,processing,due_min/a,0,1,4                         ; both 'due_min' and 'due_max'
            job,release,processing,due_min,due_max/a,0,1,4,3               ; line 2: due_min '4' is above
            job,release,due/a,0,4                                          ; the column 'processing'
            2 3/1 2 3/1 2                                                  ; line 3: expected 3 values
            """)
    void badInputGetsOneMessage(String lines, String message) throws IOException {
        Cli.run("solve", "lateness", Files.writeString(folder.resolve("bad.txt"), lines.replace('/', '\n')))
                .assertRefused(message);
    }

    @Test
    @Tag("benchmarks")
    @EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
    void thePublicInstancesHaveTheirPublishedOptima() {
        assertThat(Benchmarks.references("lateness/optima.csv")).hasSize(13).allSatisfy(reference -> {
            Path file = Benchmarks.path(
                    "lateness/" + reference.get(0) + (reference.get(0).startsWith("in") ? ".txt" : ".DAT"));
            JsonNode result = Cli.json("solve", "lateness", file, "--time-limit", 1);
            assertThat(List.of(
                            result.get("objective").asText(),
                            result.get("bound").asText()))
                    .containsOnly(reference.get(1));
        });
    }
}
