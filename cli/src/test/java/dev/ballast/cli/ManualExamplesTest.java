package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.cli.ManualPage.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's commands, Java, configs and sample files, straight from the Markdown. */
class ManualExamplesTest {
    private static final Pattern EXAMPLE_LINK = Pattern.compile("data/examples/([^)]+\\.csv)\\)");

    @TempDir
    Path folder;

    static Stream<ManualPage> pagesWithCode() throws IOException {
        return ManualPage.all().stream().filter(page -> code(page).stream().anyMatch(ManualExamplesTest::runsHere));
    }

    static Stream<Named<Block>> configs() throws IOException {
        return blocks("yaml");
    }

    static Stream<Named<Block>> tables() throws IOException {
        return blocks("csv");
    }

    /** {@link ManualScriptsTest} accounts for the commands that cannot run here. */
    @ParameterizedTest
    @MethodSource("pagesWithCode")
    void theCodeRunsAndPrintsWhatThePageShows(ManualPage page) throws Throwable {
        ManualShell shell = new ManualShell(folder);
        ManualProgram.run(code(page), shell, (block, printed) -> {
            String output = block.isShell() ? lastOutput(block, shell) : printed;
            block.output()
                    .ifPresent(shown -> assertThat(withoutTimes(output))
                            .as("%s, the output of%n%s", page, block.code())
                            .isEqualTo(withoutTimes(shown)));
        });
    }

    @ParameterizedTest
    @MethodSource("configs")
    void theConfigPassesADryRun(Block config) throws IOException {
        // The configs in docs/two-stage.md and docs/experiments.md read files beside them.
        for (String file :
                List.of("models/warehouses.lp", "models/warehouses.aux", "models/warehouses.par", "sets/surges.lp")) {
            Path copy = folder.resolve(file);
            Files.createDirectories(copy.getParent());
            Files.copy(Cli.example("two-stage/" + copy.getFileName()), copy);
        }
        Files.copy(
                Cli.example("orders.csv"),
                Files.createDirectory(folder.resolve("orders")).resolve("week.csv"));
        Cli run = Cli.run(
                "experiment", "run", Files.writeString(folder.resolve("study.yaml"), config.code()), "--dry-run");
        assertThat(run.exit()).as(run.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theTableIsReadAndMatchesTheExampleThatItShows(Block table) throws IOException {
        Path file = Files.writeString(folder.resolve("sample.csv"), table.code());
        Cli run = Cli.run("solve", problemOf(table.code()), file, "--time-limit", 0.1);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("note:");

        Matcher link = EXAMPLE_LINK.matcher(table.lead().replaceFirst("(?s).*\\n\\n", ""));
        if (link.find()) {
            assertThat(Files.readAllLines(Cli.example(link.group(1))))
                    .containsSequence(table.code().lines().toList());
        }
    }

    /** The whole classes are left to TutorialTest and DualsTest, which build them with their imports. */
    private static List<Block> code(ManualPage page) {
        return page.blocks().stream()
                .filter(block -> block.isShell() || block.isJava())
                .filter(block -> !block.code().matches("(?s).*public final class (Warehouses|CuttingStock).*"))
                .toList();
    }

    private static boolean runsHere(Block block) {
        return block.isJava()
                || block.output().isPresent()
                || ManualShell.commands(block).stream().anyMatch(ManualShell::canRun);
    }

    private static String lastOutput(Block block, ManualShell shell) {
        String output = "";
        for (String command : ManualShell.commands(block)) {
            output = ManualShell.canRun(command) ? shell.run(command) : "";
        }
        return output;
    }

    private static String withoutTimes(String output) {
        return output.replace("\r\n", "\n")
                .replaceAll("([sS]econds(\":)? +)[0-9][0-9.E-]*", "$1")
                .replaceAll("(\"commit\": ).*", "$1");
    }

    private static Stream<Named<Block>> blocks(String language) throws IOException {
        return ManualPage.all().stream()
                .flatMap(page -> page.blocks().stream()
                        .filter(block -> block.language().equals(language))
                        .map(block -> Named.of(page.name(), block)));
    }

    private static String problemOf(String table) {
        String header =
                table.lines().filter(line -> !line.startsWith("#")).findFirst().orElseThrow();
        if (header.contains("predecessors")) {
            return table.contains("# capacity") ? "project" : "cyclic";
        }
        if (header.contains("machine")) {
            return "cyclic-jobshop";
        }
        if (header.contains("processing")) {
            return "lateness";
        }
        return header.contains("due") ? "tardiness" : "flowshop";
    }
}
