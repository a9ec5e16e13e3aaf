package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TardinessCommandsTest {
    private static final Path ORDERS = Cli.example("orders.csv");

    @TempDir
    Path folder;

    @Test
    void solvePrintsAScheduleThatAPlannerCanRead() {
        assertThat(Cli.run("solve", "tardiness", ORDERS).out())
                .contains("nominal", "worst", "runs long", "Annual report", "Running long in the worst case (budget 3)")
                .contains("status     optimal", "objective  45.5");
    }

    @Test
    void theJsonResultHasEveryPromisedField() {
        JsonNode result = Cli.json("solve", "tardiness", ORDERS, "--algorithm", "lin1", "--budget", 1);
        assertThat(result.fieldNames())
                .toIterable()
                .contains("formatVersion", "problem", "algorithm", "backend", "parameters", "status", "stoppedBy")
                .contains("objective", "bound", "exact", "seconds", "statistics", "solution");
        assertThat(result.at("/backend").asText()).isEqualTo("highs");
        assertThat(result.at("/parameters/budget").asInt()).isEqualTo(1);
        assertThat(result.at("/solution/worstCase")).hasSize(1);
        assertThat(result.at("/statistics/history"))
                .hasSize(result.at("/statistics/iterations").asInt());
        assertThat(result.get("objective"))
                .isEqualTo(Cli.json("solve", "tardiness", ORDERS, "--budget", 1).get("bound"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adjustable", "static"})
    void evaluateAgreesWithSolve(String model) {
        JsonNode solved = Cli.json("solve", "tardiness", ORDERS, "--model", model);
        StringJoiner sequence = new StringJoiner(", ");
        solved.at("/solution/sequence").forEach(name -> sequence.add(name.asText()));
        JsonNode judged = Cli.json("evaluate", "tardiness", ORDERS, "--sequence", sequence, "--model", model);
        assertThat(judged.get("exact")).isEqualTo(solved.get("exact"));
        assertThat(judged.get("bound").isNull()).isTrue();
    }

    @Test
    void outputSavesJsonOrTheScheduleButNeverOverTheInput() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "job,nominal,due\n=1+1,2,-1\n");
        Cli.run("solve", "tardiness", input, "--output", folder.resolve("a/plan.csv"));
        Cli.run("solve", "tardiness", input, "--output", folder.resolve("plan.json"));
        assertThat(folder.resolve("a/plan.csv")).content().contains("\n1,'=1+1,-1,2,3,2,3,,0,2,yes\n");
        assertThat(folder.resolve("plan.json")).content().contains("\"objective\": 3,");
        Cli.run("solve", "tardiness", input, "--output", input).assertRefused("this is the input file");
    }

    @Test
    void generateWritesEveryCombinationAndKeepsEditedFiles() throws IOException {
        JsonNode files = Cli.json("generate", "tardiness", "--jobs", "5,6", "--range", "1.0", "--output", folder)
                .get("files");
        assertThat(files).hasSize(2 * 3 * 2);
        assertThat(Cli.json("solve", "tardiness", files.get(11).asText()).at("/solution/sequence"))
                .hasSize(6);
        Files.writeString(Path.of(files.get(0).asText()), "edited");
        Cli.run("generate", "tardiness", "--jobs", 5, "--range", 1, "--output", folder)
                .assertRefused("other content");
    }

    @Test
    void exportWritesBothFormats() {
        for (String name : List.of("model.lp", "model.mps")) {
            Cli.json(
                    "export",
                    "tardiness",
                    ORDERS,
                    "--algorithm",
                    "lin1",
                    "--budget",
                    1,
                    "--output",
                    folder.resolve(name));
            assertThat(folder.resolve(name)).content().contains("y_1_2", "triangle_", "late_w_1_1");
        }
        Cli.run("export", "tardiness", ORDERS, "--algorithm", "bb1", "--output", folder.resolve("x.lp"))
                .assertRefused("no model");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            job,nominal,due/a,-1,3             | line 2: nominal '-1' is negative
            job,nominal,due/a,1,3/a,1,3        | line 3: job 'a' is a duplicate
            job,nominal/a,1                    | line 1: the column 'due' is missing
            job,nominal,due/a,1,soon           | line 2: due 'soon' is not a number
            job,nominal,due/a,9e18,3           | line 2: nominal '9e18' is too large
            job,nominal,deviation,due/a,1,1,3  | deviations but no budget
            """)
    void badInputGetsOneMessage(String lines, String message) throws IOException {
        Cli.run("solve", "tardiness", Files.writeString(folder.resolve("bad.csv"), lines.replace('/', '\n')))
                .assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve tardines FILE                                  | did you mean 'tardiness'?
            solve tardiness missing.csv                          | missing.csv: there is no such file
            solve tardiness FILE --algorithm seq9                | unknown algorithm 'seq9'
            solve tardiness FILE --backend gurobi                | unknown back end 'gurobi'
            solve tardiness FILE --algorithm seq1 --backend clp  | needs integers
            solve tardiness FILE --budget -1                     | budget '-1' is not a whole number
            solve tardiness FILE --time-limit NaN                | time-limit 'NaN' is not a number
            solve tardiness FILE --threads 0                     | threads '0'
            solve tardiness FILE --budgte 2                      | did you mean '--budget'?
            evaluate tardiness FILE                              | 'sequence' is missing
            evaluate tardiness FILE --sequence Menus,Menus       | 'Menus' twice
            evaluate tardiness FILE --sequence Menus             | leaves out 'Wedding cards' and 8 more
            experiment report nowhere                            | there is no such file
            """)
    void badArgumentsGetOneMessage(String arguments, String message) {
        Cli.run((Object[]) arguments.replace("FILE", ORDERS.toString()).split(" +"))
                .assertRefused(message);
    }
}
