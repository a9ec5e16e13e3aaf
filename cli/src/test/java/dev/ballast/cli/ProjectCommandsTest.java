package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.catalog.JsonResult;
import dev.ballast.catalog.ProblemType;
import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import dev.ballast.testing.Benchmarks;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyProject;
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

class ProjectCommandsTest {
    private static final Path EXAMPLE = Cli.example("overhaul.csv");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private Cli verify(Path instance, JsonNode result) throws IOException {
        return Cli.run("verify", instance, Files.writeString(folder.resolve("result.json"), result.toString()));
    }

    private Path allButTheFirstPrecedence(JsonNode result) throws IOException {
        StringBuilder table = new StringBuilder("before,after\n");
        JsonNode arcs = result.at("/solution/precedences");
        for (int index = 1; index < arcs.size(); index++) {
            table.append(arcs.get(index).get("before").asText() + ","
                    + arcs.get(index).get("after").asText() + "\n");
        }
        return Files.writeString(folder.resolve("plan.csv"), table);
    }

    @Test
    void aPlanEvaluatesToItsGuaranteeAndNeedsAllItsPrecedences() throws IOException {
        Path saved = folder.resolve("schedule.csv");
        JsonNode solved = Cli.json("solve", "project", EXAMPLE, "--output", saved);
        assertThat(solved.get("status").asText()).isEqualTo("optimal");
        assertThat(verify(EXAMPLE, solved).exit()).isZero();

        JsonNode judged = Cli.json("evaluate", "project", EXAMPLE, "--precedences", saved);
        assertThat(judged.get("solution")).isEqualTo(solved.get("solution"));

        JsonNode lacking = Cli.json("evaluate", "project", EXAMPLE, "--precedences", allButTheFirstPrecedence(solved));
        assertThat(lacking.get("status").asText()).isEqualTo("infeasible");
        assertThat(lacking.at("/solution/overload/demand").asInt())
                .isGreaterThan(lacking.at("/solution/overload/capacity").asInt());
        assertThat(verify(EXAMPLE, lacking).exit()).isZero();
    }

    /** Each time in the result is right for its precedences, so only the check of the resources can tell. */
    @Test
    void verifyJudgesTheResourcesAsBruteForceDoes() {
        Effort.seeds(60).forEach(seed -> {
            ProjectInstance project = TinyProject.draw(seed, 8);
            List<Precedence> added = TinyProject.oneAtATime(project).stream()
                    .filter(arc -> (arc.before() + seed) % 3 > 0)
                    .toList();
            ProjectPlan plan = ProjectPlan.of(project, added);
            Incumbent<ProjectPlan> claimed = new Incumbent<>(Sense.MINIMIZE, Deadline.NEVER, ProgressListener.SILENT);
            claimed.offer(plan, Rational.of(ProjectSchedule.of(project, plan).worstMakespan()));
            JsonResult result = JsonResult.of(
                    ProblemType.PROJECT, project, claimed.result(Statistics.NONE), "evaluate", Limits.none());
            assertThat(result.verify(ProblemType.PROJECT, project).isVerified())
                    .as("seed %d", seed)
                    .isEqualTo(new TinyProject(project).isFeasible(added));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /solution/tasks/3        | latestEnd       | 1                | latestEnd '1' should be
            /solution/tasks/3        | task            | "Isolate"        | is not in the instance
            /solution                | worstCase       | []               | is not as long as the worst makespan
            /solution                | criticalPath    | ["Align","Isolate"] | does not follow the precedences
            /solution                | precedences     | [{"before":"Align","after":"Isolate"}] | form a cycle
            /solution                | precedences     | [{"before":"Isolate","after":"Align"}] | follows from the others
            """)
    void verifyRejectsAChangedResult(String parent, String field, String value, String reason) throws IOException {
        JsonNode result = Cli.json("solve", "project", EXAMPLE, "--time-limit", 0);
        ((ObjectNode) result.at(parent)).set(field, JSON.readTree(value));
        Cli run = verify(EXAMPLE, result);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out() + run.err()).contains(reason);
    }

    @Test
    void theTableOfBudgetsRisesFromTheNominalProjectToTheLongest() {
        JsonNode rows =
                Cli.json("tradeoff", "project", EXAMPLE, "--budgets", "all,2,0").get("rows");
        assertThat(rows).extracting(row -> row.get(0).asInt()).containsExactly(0, 2, 16);
        assertThat(rows).extracting(row -> row.get(1).asInt()).isSorted().doesNotHaveDuplicates();
        assertThat(rows.get(1).get(1))
                .isEqualTo(Cli.json("solve", "project", EXAMPLE).get("objective"));
    }

    @Tag("benchmarks")
    @EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
    @ParameterizedTest
    @CsvSource({
        "project/j30/j30_1_1.rcp, 3, 56",
        "project/j30/j30_1_1.rcp, 7, 65",
        "project/j30/j30_29_1.rcp, 3, 100",
        "jobshop/ft06.txt, 0, 55"
    })
    void provesKnownOptima(String file, int budget, int optimum) throws IOException {
        JsonNode result = Cli.json(
                "solve", "project", Benchmarks.path(file), "--deviation", 50, "--budget", budget, "--threads", 2);
        assertThat(result.get("bound").asInt())
                .isEqualTo(result.get("objective").asInt())
                .isEqualTo(optimum);
        assertThat(verify(Benchmarks.path(file), result).exit()).isZero();
    }
}
