package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.combinatorial.cyclic.CyclicSolver;
import dev.ballast.data.cyclic.CyclicFiles;
import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.internal.Seeds;
import dev.ballast.solver.Limits;
import dev.ballast.testing.Benchmarks;
import dev.ballast.testing.TinyCyclic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CyclicCommandsTest {
    private static final Path EXAMPLE = Cli.example("cyclic.csv");

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("graph.txt"), lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bs", "ncc", "howard", "lp"})
    void solvesThePapersExample(String algorithm) {
        JsonNode result = Cli.json("solve", "cyclic", EXAMPLE, "--algorithm", algorithm);
        assertThat(result.get("exact").asText()).isEqualTo("7");
        assertThat(result.at("/solution/circuit")).hasToString("[\"1\",\"2\",\"4\"]");
        assertThat(result.at("/solution/worstCase")).hasToString("[\"1\"]");
        assertThat(result.at("/solution/starts")).hasSize(4);
    }

    @Test
    void anInfeasibleGraphNamesTheCircuitAtFault() throws IOException {
        Path graph = file("task,nominal,predecessors/a@b,1,c@1/c,1, a@b@-1 | d/d,1,");
        JsonNode result = Cli.json("solve", "cyclic", graph);
        assertThat(result.get("status").asText()).isEqualTo("infeasible");
        assertThat(result.at("/solution/circuit")).hasToString("[\"a@b\",\"c\"]");
        assertThat(Cli.run("solve", "cyclic", graph).out()).contains("No schedule exists");
    }

    @Test
    void readsDimacsWithAndWithoutCircuits() throws IOException {
        assertThat(Cli.json("solve", "cyclic", file("c two/p x 2 2/a 1 2 10 1/a 2 1 3 1"))
                        .get("exact")
                        .asText())
                .isEqualTo("13/2");
        assertThat(Cli.run("solve", "cyclic", file("p x 2 1/a 1 2 10 1")).out()).contains("no circuit", "objective  0");
    }

    @Test
    void aGeneratedFileHoldsTheGeneratedGraph() {
        Path file = Path.of(Cli.json("generate", "cyclic", "--tasks", 12, "--family", "sparse", "--output", folder)
                .at("/files/0")
                .asText());
        CyclicInstance drawn =
                new CyclicGenerator(CyclicGenerator.Family.SPARSE, 12, 50).generate(Seeds.replicate(1, 1));
        assertThat(TinyCyclic.answer(CyclicFiles.read(file))).isEqualTo(TinyCyclic.answer(drawn));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            task,nominal,predecessors/cut,1,/pack,1,cutt ; line 3: the predecessor 'cutt' is not a task
            task,nominal,predecessors/cut,1,cut@1.5      ; '1.5' is not a whole number
            task,nominal,predecessors/cut,1,cut@         ; line 2: the height
            task,nominal,deviation,predecessors/a,1,1,   ; deviations but no budget
            task,nominal,machine,predecessors/a,1,x,     ; would change the problem
            p x 2 1/a 1 3 10 1                           ; line 2: the node '3' is out of range
            p x 2 2/a 1 2 10 1                           ; announces 2 arcs but lists 1
            """)
    void badInputGetsOneMessage(String lines, String message) throws IOException {
        Cli.run("solve", "cyclic", file(lines)).assertRefused(message);
    }

    @Test
    @Tag("benchmarks")
    @EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
    void theIscasGraphsHaveTheirPublishedRatios() {
        assertThat(Benchmarks.references("cyclic/optima.csv")).hasSize(33).allSatisfy(reference -> {
            CyclicInstance graph = CyclicFiles.read(Benchmarks.path("cyclic/" + reference.get(0) + ".d"));
            assertThat(new CyclicSolver()
                            .solve(graph, Limits.none())
                            .objective()
                            .orElseThrow()
                            .doubleValue())
                    .isCloseTo(Double.parseDouble(reference.get(1)), within(0.00501));
        });
    }
}
