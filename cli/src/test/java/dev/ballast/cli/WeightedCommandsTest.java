package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ballast.catalog.JsonResult;
import dev.ballast.catalog.ProblemType;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.data.tardiness.TardinessFiles;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Limits;
import dev.ballast.testing.Benchmarks;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyTardiness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class WeightedCommandsTest {
    private static final Path EXAMPLE = Cli.example("rush-orders.csv");

    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    }

    /** The check goes from the back and the solvers from the front, so each tests the other. */
    @Test
    void verifyAgreesWithEveryEvaluation() {
        Effort.seeds(300).forEach(seed -> {
            TardinessInstance jobs = TinyTardiness.drawWeighted(seed, 25, seed % 3 != 0, seed % 3 != 1);
            Limits none = Limits.of(Duration.ZERO);
            JsonResult result =
                    JsonResult.of(ProblemType.TARDINESS, jobs, new TardinessSolver().solve(jobs, none), "auto", none);
            assertThat(result.verify(ProblemType.TARDINESS, jobs).reason())
                    .as("seed %d", seed)
                    .isEmpty();
        });
    }

    @Test
    void aChangedPromiseOrWeightIsRejected() throws IOException {
        JsonNode result = Cli.json("solve", "tardiness", EXAMPLE);
        Path saved = Files.writeString(folder.resolve("result.json"), result.toString());
        assertThat(Cli.run("verify", EXAMPLE, saved).exit()).isZero();
        assertThat(Cli.run("verify", file("other.csv", Files.readString(EXAMPLE).replace("14,10,7", "14,11,7")), saved)
                        .exit())
                .isEqualTo(1);
        ((ObjectNode) result.at("/solution/jobs/2")).put("promise", 13.5);
        assertThat(Cli.run("verify", EXAMPLE, Files.writeString(saved, result.toString()))
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void columnsThatChangeNothingKeepTheDigestAndNearTitlesStayIgnored() throws IOException {
        JsonNode plain = Cli.json("solve", "tardiness", file("a.csv", "job,nominal (h),due/a,2,1/b,3,2"));
        for (String text : List.of(
                "job,nominal (h),due,Penalty (per h),release/a,2,1,1,0/b,3,2,,",
                "job,nominal,due,height,released/a,2,1,7,yes/b,3,2,8,no")) {
            assertThat(Cli.json("solve", "tardiness", file("b.csv", text)).get("instanceDigest"))
                    .isEqualTo(plain.get("instanceDigest"));
        }
    }

    @Test
    void anOrLibraryFileNeedsItsSizeAndIsVerifiedUnderIt() throws IOException {
        Path two = file("wt2.txt", "1 1 1 1/9 9 2 3/1 5 0 0");
        JsonNode second = Cli.json("solve", "tardiness", two, "--jobs", 2, "--instance", 2);
        assertThat(second.get("objective").asInt()).isEqualTo(5 * 3 + 5);
        assertThat(Cli.run("verify", two, file("result.json", second.toString()))
                        .exit())
                .isZero();
        assertThat(Cli.run("solve", "tardiness", two).err()).contains("--jobs");
        assertThat(Cli.run("solve", "tardiness", two, "--jobs", 3).err())
                .contains("its 12 numbers do not make instances of 3 jobs");
    }

    @Test
    void anAssessmentCountsWeightsAndWaits() {
        JsonNode schedules = Cli.json("assess", "tardiness", EXAMPLE, "--budgets", 2, "--samples", 200)
                .get("schedules");
        assertThat(schedules.at("/1/worstCase/2").decimalValue()).isEqualByComparingTo("33.75");
        assertThat(schedules.at("/1/randomMean").asDouble())
                .isBetween(
                        schedules.at("/1/worstCase/0").asDouble(),
                        schedules.at("/1/worstCase/6").asDouble());
    }

    @Test
    void onlyTheParametersThatAreGivenShowInAGeneratedName() {
        Cli.json(
                "generate",
                "tardiness",
                "--jobs",
                5,
                "--range",
                1,
                "--tardiness",
                0.6,
                "--uncertainty",
                10,
                "--weights",
                10,
                "--output",
                folder);
        TardinessInstance jobs = TardinessFiles.read(folder.resolve("n5_R1_T0.6_G10_W10_s1_1.csv"));
        assertThat(jobs.hasWeights()).isTrue();
        assertThat(jobs.hasReleaseDates()).isFalse();
    }

    @Tag("benchmarks")
    @EnabledIfEnvironmentVariable(named = Benchmarks.VARIABLE, matches = ".+")
    @Test
    void provesTheOrLibrarysOptima() throws IOException {
        List<String> optima = Files.readAllLines(Benchmarks.path("tardiness/weighted/wtopt40.txt"));
        for (int number = 1; number <= 125; number += 13) {
            JsonNode result = Cli.json(
                    "solve",
                    "tardiness",
                    Benchmarks.path("tardiness/weighted/wt40.txt"),
                    "--jobs",
                    40,
                    "--instance",
                    number);
            assertThat(List.of(
                            result.get("objective").asText(),
                            result.get("bound").asText()))
                    .containsOnly(optima.get(number - 1).strip());
        }
    }
}
