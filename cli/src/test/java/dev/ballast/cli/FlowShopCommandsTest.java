package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.data.flowshop.FlowShopFiles;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.flowshop.TaillardGenerator;
import dev.ballast.testing.Benchmarks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowShopCommandsTest {
    private static final Path EXAMPLE = Cli.example("flowshop.csv");

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("input.txt"), lines.replace('/', '\n'));
    }

    @Test
    void evaluatesThePapersExample() {
        JsonNode result =
                Cli.json("evaluate", "flowshop", EXAMPLE, "--precedences", Cli.example("flowshop-precedences.csv"));
        assertThat(result.get("objective").asInt()).isEqualTo(3);
        assertThat(result.at("/solution/worstMakespan").asInt()).isEqualTo(20);
        assertThat(result.at("/solution/worstCompletions/M2/C").asInt()).isEqualTo(19);
        assertThat(Cli.json("evaluate", "flowshop", EXAMPLE, "--deadline", 20)
                        .get("status")
                        .asText())
                .isEqualTo("infeasible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "wch", "milp"})
    void aSolutionsPrecedencesEvaluateToItsGuarantee(String algorithm) throws IOException {
        JsonNode solved = Cli.json("solve", "flowshop", EXAMPLE, "--algorithm", algorithm, "--deadline", 20);
        StringBuilder table = new StringBuilder("machine,before,after");
        solved.at("/solution/precedences")
                .forEach(arc -> table.append("/" + arc.get("machine").asText() + ","
                        + arc.get("before").asText() + "," + arc.get("after").asText()));
        JsonNode judged =
                Cli.json("evaluate", "flowshop", EXAMPLE, "--precedences", file(table.toString()), "--deadline", 20);
        assertThat(judged.get("objective")).isEqualTo(solved.get("objective"));
        assertThat(solved.get("objective").asInt()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void aDeadlineBelowTheOptimumIsInfeasibleWithTheBestMakespan() {
        JsonNode result = Cli.json("solve", "flowshop", EXAMPLE, "--deadline", 18);
        assertThat(result.get("status").asText()).isEqualTo("infeasible");
        assertThat(result.at("/solution/makespan").asInt()).isEqualTo(19);
    }

    @Test
    void theTradeOffIsATable() {
        assertThat(Cli.json("tradeoff", "flowshop", EXAMPLE, "--slacks", "100,0", "--time-limit", 1)
                        .at("/rows/1")
                        .toString())
                .startsWith("[100,38,");
        Cli.run("tradeoff", "tardiness", Cli.example("orders.csv")).assertRefused("no trade-off");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 2/1 3/2 4",
                "number of jobs, number of machines, initial seed, upper bound and lower bound :/2 2 9 9 9/processing times :/1 3/2 4",
                "2 2/0 1 1 2/0 3 1 4",
                "job;customer;1;2/1;x;1;2/2;y;3;4"
            })
    void readsEveryFormatAlike(String lines) throws IOException {
        assertThat(Cli.json("evaluate", "flowshop", file(lines)).at("/solution/worstCompletions/2"))
                .isEqualTo(new ObjectMapper().readTree("{\"1\":10,\"2\":10}"));
    }

    @Test
    void badInputGetsOneMessage() throws IOException {
        Cli.run("evaluate", "flowshop", EXAMPLE, "--precedences", file("machine,before,after/*,A,B/M2,B,C/M2,C,A"))
                .assertRefused("machine 'M2' form a cycle through 'A', 'B', 'C'");
        Cli.run("evaluate", "flowshop", EXAMPLE, "--precedences", file("machine,before,after/M1,A,Z"))
                .assertRefused("line 2: after 'Z' is not a job");
        Cli.run("solve", "flowshop", file("job,saw,drill/a,1,2/b,1,x"))
                .assertRefused("line 3: drill 'x' is not a number");
        Cli.run("solve", "flowshop", file("job,saw,due/a,1,2")).assertRefused("would change the problem");
        Cli.run("solve", "flowshop", EXAMPLE, "--deadline", 20, "--slack", 5).assertRefused("choose one");
        Cli.run("solve", "flowshop", EXAMPLE, "--instance", 2).assertRefused("no instance 2");
    }

    @Test
    @Tag("benchmarks")
    @EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
    void taillardsGeneratorAndAllSpellingsOfHisFileAgree() throws IOException {
        Set<String> texts = new HashSet<>();
        List<FlowShopInstance> shops =
                new ArrayList<>(List.of(new TaillardGenerator(20, 5).generate(TaillardGenerator.SEEDS_20_BY_5.get(0))));
        Stream.of("tai20_5.txt", "tai20_5_0.fsp", "ta01-machine-major.txt")
                .forEach(name -> shops.add(FlowShopFiles.read(Benchmarks.path("flowshop/" + name))));
        for (FlowShopInstance shop : shops) {
            FlowShopFiles.write(shop, folder.resolve("shop.csv"));
            texts.add(Files.readString(folder.resolve("shop.csv")));
        }
        assertThat(texts).hasSize(1);
        assertThat(FlowShopFiles.readAll(Benchmarks.path("flowshop/tai20_10.txt"), note -> {}))
                .hasSize(10);
        assertThat(FlowShopFiles.read(Benchmarks.path("flowshop/VFR10_5_1_Gap.txt"))
                        .time(4, 0))
                .isEqualTo(64);
    }
}
