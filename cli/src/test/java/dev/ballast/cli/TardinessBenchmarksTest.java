package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.testing.Benchmarks;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("benchmarks")
@EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
class TardinessBenchmarksTest {
    private static void assertConsistent(List<String> reference, String algorithm, double seconds) {
        Path file = Benchmarks.path("tardiness/robust/" + reference.get(0) + ".csv");
        JsonNode result = Cli.json("solve", "tardiness", file, "--algorithm", algorithm, "--time-limit", seconds);
        assertThat(result.get("objective").asLong())
                .as("%s", file)
                .isGreaterThanOrEqualTo(Long.parseLong(reference.get(1)));
        assertThat(result.get("bound").asLong()).as("%s", file).isLessThanOrEqualTo(Long.parseLong(reference.get(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bb1", "bb2"})
    void noSearchContradictsTheReference(String algorithm) {
        Benchmarks.references("tardiness/robust.csv")
                .forEach(reference -> assertConsistent(reference, algorithm, 0.03));
    }

    @Test
    void autoMatchesTheDeterministicKeyUpTo200Jobs() {
        for (List<String> reference : Benchmarks.references("tardiness/deterministic.csv")) {
            if (!reference.get(0).matches("[35]00-.*")) {
                JsonNode result = Cli.json(
                        "solve", "tardiness", Benchmarks.path("tardiness/deterministic/" + reference.get(0) + ".dat"));
                assertThat(List.of(
                                result.get("objective").asText(),
                                result.get("bound").asText()))
                        .containsOnly(reference.get(1));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"milp", "lin1"})
    void noMilpContradictsTheReference(String algorithm) {
        Benchmarks.references("tardiness/robust.csv").stream()
                .filter(reference -> reference.get(0).startsWith("n20_"))
                .forEach(reference -> assertConsistent(reference, algorithm, 0.15));
    }
}
