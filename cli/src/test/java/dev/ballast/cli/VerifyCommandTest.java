package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "tardiness,orders.csv",
        "cyclic,cyclic.csv",
        "cyclic-jobshop,workshop.csv",
        "flowshop,flowshop.csv",
        "lateness,lateness.csv"
    })
    void aResultHoldsUntilItOrItsInstanceIsChanged(String problem, String name) throws IOException {
        Path file = Cli.example(name);
        Path result = folder.resolve("result.json");
        Cli.json("solve", problem, file, "--output", result);
        assertThat(Cli.json("verify", file, result).get("checked")).hasSizeGreaterThan(4);

        String text = Files.readString(file);
        assertThat(Cli.run(
                                "verify",
                                Files.writeString(
                                        folder.resolve("saved.csv"), text.replace(',', ';'), StandardCharsets.UTF_16),
                                result)
                        .exit())
                .isZero();
        assertRejected(
                Files.writeString(
                        folder.resolve("other.csv"), text.replaceFirst("(?m)^(\\w+,(\\p{Alpha}+,)?\\d+)", "$11")),
                result,
                "another instance");
        assertRejected(Cli.example(problem.equals("cyclic") ? "orders.csv" : "cyclic.csv"), result, "");
        assertRejected(
                file,
                Files.writeString(
                        result, Files.readString(result).replaceFirst("\"objective\": (-?\\d)", "\"objective\": $11")),
                "objective");
    }

    @Test
    void itSaysWhatItCannotCheck() throws IOException {
        Path file = Cli.example("orders.csv");
        String stored = Cli.run("solve", "tardiness", file, "--json").out().replaceFirst(".*instanceDigest.*", "");
        Cli run = Cli.run("verify", file, Files.writeString(folder.resolve("result.json"), stored));
        assertThat(run.exit()).isZero();
        assertThat(run.out().split("Not checked", -1)[1])
                .contains("that no solution is better", "it has no instanceDigest");
    }

    @Test
    void whatIsNoResultOrNoInstanceIsBadInput() throws IOException {
        Path file = Cli.example("orders.csv");
        Path result = folder.resolve("result.json");
        Cli.run("verify", file, file).assertRefused("this is not a plan");
        Cli.run("verify", file, Files.writeString(result, "job")).assertRefused("line 1: this is not valid JSON");
        Cli.run("verify", file, Files.writeString(result, "[]")).assertRefused("not a result");
        Cli.json("solve", "tardiness", file, "--output", result);
        Cli.run("verify", folder.resolve("lost.csv"), result).assertRefused("no such file");
    }

    private static void assertRejected(Path file, Path result, String reason) {
        Cli run = Cli.run("verify", file, result);
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(run.out().lines().findFirst())
                .get()
                .asString()
                .startsWith("Rejected: ")
                .contains(reason);
    }
}
