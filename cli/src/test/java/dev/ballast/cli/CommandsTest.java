package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.data.tardiness.TardinessFiles;
import dev.ballast.data.tardiness.TardinessGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "evaluate",
                "tradeoff",
                "assess",
                "verify",
                "experiment submit",
                "generate",
                "export",
                "list",
                "experiment run",
                "experiment report"
            })
    void everyCommandHasHelpAndJson(String command) {
        Cli help = Cli.run((Object[]) (command + " --help").split(" "));
        assertThat(help.exit()).isZero();
        assertThat(help.out()).contains("Usage: ballast " + command, "--json");
    }

    @Test
    void withoutItsJarCplexSaysHowToEnableIt() {
        assumeTrue(System.getenv("BALLAST_CPLEX_JAR") == null);
        assertThat(Cli.run("list").out()).containsPattern("cplex .*not available: set BALLAST_CPLEX_JAR");
        Cli.run("solve", "tardiness", Cli.example("orders.csv"), "--algorithm", "seq1", "--backend", "cplex")
                .assertRefused("set BALLAST_CPLEX_JAR");
    }

    @Test
    void completionKnowsTheProblemsAndTheirOptions() {
        assertThat(Cli.run("completion").out())
                .contains("complete -F _complete_ballast", "cyclic-jobshop", "--wip", "seq1", "highs", "submit");
    }

    @Test
    void listNamesAlgorithmsAndBackEnds() {
        assertThat(Cli.json("list").findValuesAsText("name"))
                .contains("tardiness", "auto", "seq1", "bb2", "highs", "cpsat");
    }

    @Test
    void aStudyLeavesResultsAndAReportAndAContradictionFailsIt() throws IOException {
        Path config = Files.writeString(folder.resolve("study.yaml"), """
                problem: tardiness
                instances:
                  - generate: {jobs: 5, range: 0.2, tardiness: 0.6}
                algorithms: [lin1, bb1]
                backends: [highs, scip]
                timeLimit: 30
                """);
        Path out = folder.resolve("out");
        assertThat(Cli.json("experiment", "run", config, "--output", out, "--workers", 2)
                        .get("runs")
                        .asInt())
                .isEqualTo(6);
        assertThat(out.resolve("report.html"))
                .content()
                .contains("<svg", "lin1/scip", "% pruned by dominance", "Master (s)");
        Path results = out.resolve("results.csv");
        Files.writeString(results, Files.readString(results).replaceFirst("optimal,\\d+,\\d+", "optimal,99999,99999"));
        Cli report = Cli.run("experiment", "report", out);
        assertThat(report.exit()).isEqualTo(1);
        assertThat(report.err()).contains("claims the bound 99999");
    }

    @Test
    @Timeout(60)
    @EnabledOnOs(OS.LINUX)
    void ctrlCPrintsTheBestResultSoFar() throws Exception {
        Path file = folder.resolve("hard.csv");
        TardinessFiles.write(new TardinessGenerator(60, 0.2, 0.6, 10).generate(1), file);
        // A process started in the background inherits an ignored SIGINT; env puts the default back.
        Process solve = new ProcessBuilder(
                        "env",
                        "--default-signal=INT",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        "tardiness",
                        file.toString(),
                        "--algorithm",
                        "seq2",
                        "--backend",
                        "scip",
                        "--time-limit",
                        "40",
                        "--json")
                .start();
        assertThat(solve.errorReader()
                        .lines()
                        .filter(line -> line.contains("best"))
                        .findFirst())
                .isPresent();
        assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + solve.pid())
                        .start()
                        .waitFor())
                .isZero();
        JsonNode result = new ObjectMapper().readTree(solve.getInputStream().readAllBytes());
        assertThat(solve.waitFor()).isZero();
        assertThat(result.get("stoppedBy").asText()).isEqualTo("interrupt");
        assertThat(result.at("/solution/sequence")).hasSize(60);
    }
}
