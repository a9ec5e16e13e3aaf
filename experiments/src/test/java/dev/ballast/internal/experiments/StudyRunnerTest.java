package dev.ballast.internal.experiments;

import static dev.ballast.internal.experiments.Studies.CONFIG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.data.Sequence;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.experiments.report.Report;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** With real workers. The tests take turns, since each looks at all of this process's children. */
@Execution(ExecutionMode.SAME_THREAD)
class StudyRunnerTest {
    private Studies studies;

    @BeforeEach
    void start(@TempDir Path root) {
        studies = new Studies(root);
    }

    @Test
    void oneWorkerDoesEachRunAndRecordsItAtOnce() throws IOException {
        Set<Long> workers = new HashSet<>();
        studies.afterEachRun = () -> {
            assertThat(studies.folder.rows()).containsExactlyInAnyOrderElementsOf(studies.finished);
            ProcessHandle.current().children().forEach(child -> workers.add(child.pid()));
            OutputFiles.write(studies.orders, "spoilt while the study runs");
        };
        assertThat(studies.run(
                        CONFIG.replace("lin1", "{name: lin1, label: greedy, options: {adversary: greedy}}")
                                + "seeds: [7, 8]\n",
                        1))
                .isZero();
        assertThat(workers).hasSize(1);
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(studies.finished)
                .hasSize(12)
                .allMatch(row -> row.isSolved() && row.text("check").equals("passed"));
        assertThat(Files.readString(studies.folder.resultsFile()))
                .startsWith("instance,algorithm,backend,status,objective,bound,seconds,")
                .contains("\nn4_R0.2_T0.6_G10_s3_1,lin1,highs,optimal,", "\n'=week 1,bb1,,optimal,");
        assertThat(studies.folder.root().resolve(studies.finished.get(2).text("solutionFile")))
                .content()
                .contains("\"adversary\": \"greedy\"", "\"seed\": 8", "\"sequence\"");
    }

    @Test
    void anInterruptKeepsTheFinishedRunsAndNoOthers() {
        studies.afterEachRun = studies.interrupt::request;
        assertThat(studies.run(CONFIG.replace("lin1, ", ""), 1)).isEqualTo(2);
        assertThat(studies.folder.rows()).hasSize(1);
    }

    @Test
    void aTableThatIsOutOfReachIsMergedLater() {
        Path table = studies.folder.resultsFile();
        Path aside = studies.root.resolve("aside.csv");
        studies.afterEachRun = () -> {
            if (studies.finished.size() == 1) {
                assertThat(table.toFile().renameTo(aside.toFile())
                                && table.toFile().mkdir())
                        .isTrue();
            }
        };
        assertThat(studies.run(CONFIG.replace("lin1, ", ""), 1)).isZero();
        assertThat(studies.notes).singleElement().asString().contains("results.csv", "goes on");
        assertThat(table.toFile().delete() && aside.toFile().renameTo(table.toFile()))
                .isTrue();
        assertThat(studies.folder.collect()).hasSize(3);
        assertThat(studies.folder.hasPending()).isFalse();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void eachFaultOfAnOutsideAlgorithmCostsOneRow() throws IOException {
        OutputFiles.write(studies.root.resolve("mine.sh"), """
                answer() { printf '{"solution": {"sequence": [%s]}%s}' "$1" "$2" > "$result"; }
                result=$2
                setsid sleep 600 & echo $! >> children
                case $1 in
                    right) grep -q '^a,2,1,1' "$3" && printf %s "$4" > word && answer '"b", "a"' ', "bound": 1, "statistics": {"nodes": 7, "error": 2}' ;;
                    short) answer '"a"' ;;
                    boast) answer '"b", "a"' ', "objective": 0' ;;
                    beyond) answer '"b", "a"' ', "bound": 99' ;;
                    false) answer '"b", "a"' ', "status": "optimal"' ;;
                    crash) echo last words; exit 3 ;;
                    hang) sleep 600 ;;
                    flood) cat /dev/zero ;;
                    hog) head -c 300000000 /dev/zero | tail | sleep 600 ;;
                esac
                """);
        List<String> commands =
                List.of("hang", "right", "short", "boast", "beyond", "false", "crash", "flood", "hog", "mute");
        studies.run(
                "problem: tardiness\ninstances: {files: orders/*.csv}\ntimeLimit: 0.1\nheap: 100m\nalgorithms:\n"
                        + commands.stream()
                                .map(name ->
                                        "- {label: %s, command: [sh, mine.sh, %1$s, '{result}', '{instance}', '$(id) {budget} {x} *']}\n"
                                                .formatted(name))
                                .collect(Collectors.joining())
                        + "- {label: own, class: " + TardinessSolver.class.getName() + "}\n- {label: exits, class: '"
                        + Exits.class.getName() + "'}\n",
                2);
        Map<String, RunRow> rows = studies.folder.rows().stream().collect(Collectors.toMap(RunRow::solver, row -> row));
        assertThat(rows.get("right").cells())
                .containsAllEntriesOf(Map.of(
                        "status",
                        "feasible",
                        "objective",
                        "6",
                        "bound",
                        "1",
                        "check",
                        "passed",
                        "nodes",
                        "7",
                        "errorStatistic",
                        "2"));
        assertThat(rows.get("own").cells())
                .containsAllEntriesOf(Map.of("status", "optimal", "objective", "4.5", "check", "passed"));
        assertThat(rows.get("boast").text("objective")).isEqualTo("6");
        assertThat(studies.root.resolve("word")).hasContent("$(id) 1 {x} *");
        assertThat(studies.folder.root().resolve(rows.get("crash").text("logFile")))
                .content()
                .contains("last words");
        List<String> faults = Report.write(studies.folder, note -> {}).faults();
        Map<String, String> causes = Map.of(
                "short",
                "leaves out 'b'",
                "boast",
                "claims the objective 0",
                "beyond",
                "claims the bound 99",
                "false",
                "own has a solution of value 4.5",
                "crash",
                "exit code 3",
                "hang",
                "command was killed after 5 s",
                "flood",
                "MB of output",
                "hog",
                "more than the heap",
                "mute",
                "wrote nothing",
                "exits",
                "exit code 7");
        assertThat(faults).hasSameSizeAs(causes.keySet());
        causes.forEach((solver, cause) -> assertThat(faults)
                .as(solver)
                .anyMatch(fault -> fault.contains(solver + " on ") && fault.contains(cause)));
        assertThat(Files.readAllLines(studies.root.resolve("children")))
                .hasSameSizeAs(commands)
                .allMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                        .flatMap(child -> child.info().command())
                        .isEmpty());
    }

    /** Its child keeps the worker's pipe open. */
    public static final class Exits implements Solver<TardinessInstance, Sequence> {
        @Override
        public Result<Sequence> solve(TardinessInstance jobs, Limits limits, ProgressListener listener) {
            try {
                new ProcessBuilder("sleep", "600").inheritIO().start();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            Runtime.getRuntime().halt(7);
            throw new AssertionError();
        }
    }

    @Test
    void aCrashAHangAndAFullHeapCostOneRowEach() {
        String config = """
                problem: tardiness
                instances: {generate: {jobs: 8, range: 0.2, tardiness: 0.6, uncertainty: 10}}
                algorithms: [lin2, bb1]
                backends: [hang, crash, hog, broken]
                timeLimit: 1
                heap: 100m
                threads: 1024
                """;
        assertThat(studies.run(config, 2)).isZero();
        Map<String, RunRow> rows = studies.folder.rows().stream().collect(Collectors.toMap(RunRow::solver, row -> row));
        assertThat(rows.remove("bb1").isSolved()).isTrue();
        Map.of(
                        "lin2/hang", List.of("killed after 6 s"),
                        "lin2/crash", List.of("exit code", "last words"),
                        "lin2/hog", List.of("OutOfMemoryError", "FaultyBackend"),
                        "lin2/broken", List.of("no licence"))
                .forEach((solver, words) -> {
                    assertThat(rows.get(solver).text("error")).contains(words.get(0));
                    assertThat(studies.folder.root().resolve(rows.get(solver).text("logFile")))
                            .content()
                            .contains(words);
                });
        assertThat(studies.notes).anyMatch(note -> note.contains("workers times threads is 2048"));
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(studies.pretend(config)).as("failed runs are tried again").hasSize(4);
    }
}
