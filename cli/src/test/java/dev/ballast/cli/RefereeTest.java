package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.json.Json;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.internal.problem.Referee;
import dev.ballast.internal.problem.ResultDocument;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each problem judges a decision from outside as its own solver does, and refuses a wrong one. */
class RefereeTest {
    private static final Limits LIMITS = Limits.of(Duration.ofMillis(300));

    private static LoadedInstance<?, ?> open(String problem, String file, String options) {
        Settings settings = Settings.NONE;
        for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
            String[] sides = option.split("=", 2);
            settings = settings.with(
                    sides[0], sides[1].contains("/") ? Cli.example(sides[1]).toString() : sides[1]);
        }
        return Catalog.problem(problem).open(Cli.example(file), settings, note -> {});
    }

    private static Claim claim(Object json) {
        return Claim.of(
                Json.parse(json instanceof String text ? text.replace('\'', '"') : Json.write(json), Object.class));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            tardiness,      rush-orders.csv,        '',                            sequence
            project,        overhaul.csv,           '',                            precedences
            cyclic,         cyclic.csv,             '',                            circuit
            cyclic-jobshop, workshop.csv,           objective=mean,                shifts
            cyclic-jobshop, workshop.csv,           objective=worst-case budget=1, shifts
            flowshop,       flowshop.csv,           slack=10,                      precedences
            lateness,       lateness-intervals.csv, '',                            jobs
            lateness,       lateness-intervals.csv, '',                            sequence
            two-stage,      two-stage/warehouses.lp, aux=two-stage/warehouses.aux par=two-stage/warehouses.par unc=two-stage/surges.lp, decision
            """)
    void theDecisionAloneGivesTheSolversObjective(String problem, String file, String options, String decision) {
        LoadedInstance<?, ?> instance = open(problem, file, options);
        ResultDocument own = instance.solve(
                "auto",
                Catalog.backend("highs"),
                problem.equals("flowshop") ? LIMITS : Limits.none(),
                ProgressListener.SILENT,
                note -> {});
        Referee.Ruling ruling = new Referee<>(instance)
                .judge(
                        "mine",
                        claim(Map.of(
                                "solution",
                                Map.of(
                                        decision,
                                        own.solution().orElseThrow().fields().get(decision)))),
                        LIMITS);
        assertThat(ruling.document().result().objective().orElseThrow().doubleValue())
                .isCloseTo(own.result().objective().orElseThrow().doubleValue(), withinPercentage(1e-4));
        assertThat(instance.verify(claim(ruling.document().fields())).rejection())
                .isEmpty();
        Referee.Ruling whole = new Referee<>(instance).judge("mine", claim(own.fields()), LIMITS);
        assertThat(whole.complaint()).isEmpty();
        assertThat(whole.document().result().status()).isEqualTo(own.result().status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tardiness | rush-orders.csv | ""         | {'status': 'infeasible'}          | has a solution
            tardiness | rush-orders.csv | ""         | {'sequence': []}                  | should hold the decision
            tardiness | rush-orders.csv | ""         | []                                | should be an object
            project   | overhaul.csv    | ""         | {'solution': {'precedences': []}} | are unordered
            cyclic    | cyclic.csv      | ""         | {'solution': {'circuit': []}}     | another circuit needs 7
            flowshop  | flowshop.csv    | slack=0    | {'solution': {'precedences': []}} | past the deadline
            """)
    void aWrongAnswerIsRefused(String problem, String file, String options, String answer, String cause) {
        assertThatThrownBy(() -> new Referee<>(open(problem, file, options)).judge("mine", claim(answer), LIMITS))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aModelThatAnAlgorithmRefusesIsKnownBeforeAnyRun(@TempDir Path folder) throws IOException {
        LoadedInstance<?, ?> plain = open(
                "two-stage",
                "two-stage/warehouses.lp",
                "aux=two-stage/warehouses.aux par=two-stage/warehouses.par unc=two-stage/surges.lp");
        plain.requireSuitable("kkt");
        Path whole = Files.writeString(
                folder.resolve("whole.lp"),
                Files.readString(Cli.example("two-stage/warehouses.lp"))
                        .replace("Binary", "General\n ship_1_1\nBinary"));
        assertThatThrownBy(() -> plain.problem()
                        .open(whole, plain.settings(), note -> {})
                        .requireSuitable("kkt"))
                .hasMessageContaining("integer recourse");
    }

    @Test
    void precedencesThatFollowFromOthersAreDropped(@TempDir Path folder) throws IOException {
        LoadedInstance<?, ?> project = Catalog.problem("project")
                .open(
                        Files.writeString(
                                folder.resolve("p.csv"),
                                "# capacity: crane=1\ntask,nominal,predecessors,crane\na,1,,1\nb,2,a,1\nc,3,,1\n"),
                        Settings.NONE,
                        note -> {});
        Claim result = claim(new Referee<>(project)
                .judge(
                        "mine",
                        claim(
                                "{'solution': {'precedences': [{'before': 'a', 'after': 'b'}, {'before': 'a', 'after': 'c'}, {'before': 'b', 'after': 'c'}]}}"),
                        LIMITS)
                .document()
                .fields());
        assertThat(project.verify(result).rejection()).isEmpty();
        assertThat(result.get("solution").get("precedences").items()).hasSize(1);
        assertThat(result.get("objective").whole()).isEqualTo(6);
    }

    @Test
    void theShippedExamplesRun(@TempDir Path folder) throws IOException {
        Path examples = ManualPage.ROOT.resolve("experiments/examples");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                folder.resolve("classes").toString(),
                                examples.resolve("RandomSwaps.java").toString()))
                .isZero();
        Files.writeString(folder.resolve("odd.csv"), "job,nominal,due\n=1,2,1\n\"# ö,\",1,1\n");
        Files.copy(examples.resolve("edd.py"), folder.resolve("edd.py"));
        Path config = Files.writeString(
                folder.resolve("study.yaml"),
                Files.readString(examples.resolve("study.yaml"))
                        .replace("[15, 30]", "6")
                        .replace("instances:\n", "instances:\n  - files: odd.csv\n")
                        .replace("  - bb1\n", ""));
        JsonNode report = Cli.json("experiment", "run", config, "--output", folder.resolve("out"));
        assertThat(report.at("/findings/0").asText())
                .isEqualTo(
                        "auto proved all 6 pairs of an instance and a seed within 1 s, and no other solver proved any.");
        assertThat(new StudyFolder(folder.resolve("out")).rows())
                .hasSize(18)
                .allMatch(row -> row.text("check").equals("passed")
                        && !row.text("incumbents").isEmpty());
    }
}
