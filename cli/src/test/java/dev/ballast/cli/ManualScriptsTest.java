package dev.ballast.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each command of the manual that is too slow for {@link ManualExamplesTest}, or needs more, has a script that runs it. */
class ManualScriptsTest {
    private static final String ZIP = "distribution/test.sh";
    private static final String JMH = "jmh/test.sh";

    /** A script, and the text with which it runs a command. */
    private record Call(String script, String text) {}

    private static final Map<String, Call> ASSIGNED = Map.ofEntries(
            entry("mvn verify", new Call(".ci/run", "mvn --batch-mode --no-transfer-progress verify")),
            entry("mvn -DskipTests install", new Call(ZIP, "mvn --batch-mode -DskipTests install")),
            verbatim("unzip -q distribution/target/ballast-0.1.0-SNAPSHOT.zip -d results", ZIP),
            verbatim("results/ballast-0.1.0-SNAPSHOT/bin/ballast list", ZIP),
            verbatim("source <(ballast completion)", ZIP),
            entry("./ballast experiment report results/quick", new Call(ZIP, "ballast experiment report 'my results'")),
            entry(
                    "./ballast experiment report results/cluster",
                    new Call("experiments/slurm-test.sh", "\"$ballast\" experiment report \"$out\"")),
            entry(
                    "javac -cp 'cli/target/launcher/lib/*' -d experiments/examples/classes experiments/examples/RandomSwaps.java",
                    new Call(ZIP, "examples/RandomSwaps.java")),
            entry(
                    "./ballast experiment run experiments/examples/study.yaml --output results/own",
                    new Call(ZIP, "examples/study.yaml")),
            entry(
                    "./ballast experiment compare results/before results/after --output results/comparison",
                    new Call(ZIP, "ballast experiment compare")),
            verbatim("mvn -DskipTests package", JMH),
            verbatim("java -cp 'jmh/target/*:jmh/target/lib/*' org.openjdk.jmh.Main", JMH),
            verbatim("java -Xmx1g -Xss512m -cp 'jmh/target/*:jmh/target/lib/*' dev.ballast.jmh.CyclicStudy", JMH),
            verbatim("java -Xms2g -Xmx2g -cp 'jmh/target/*:jmh/target/lib/*' dev.ballast.jmh.ModelBuildingStudy", JMH));

    @Test
    void everyCommandIsRunOrAssigned() throws IOException {
        List<String> notRun = ManualPage.all().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(ManualPage.Block::isShell)
                .flatMap(block -> ManualShell.commands(block).stream())
                .filter(command -> !ManualShell.canRun(command))
                .distinct()
                .toList();
        assertThat(notRun).containsExactlyInAnyOrderElementsOf(ASSIGNED.keySet());
    }

    @Test
    void eachScriptHoldsItsCommand() throws IOException {
        for (Call call : ASSIGNED.values()) {
            assertThat(Files.readAllLines(ManualPage.ROOT.resolve(call.script())))
                    .as("%s", call)
                    .anyMatch(
                            line -> line.contains(call.text()) && !line.strip().startsWith("#"));
        }
    }

    @Test
    void noBlockEscapesUnderAnotherLanguage() throws IOException {
        for (ManualPage page : ManualPage.all()) {
            assertThat(page.blocks())
                    .as("%s", page)
                    .extracting(ManualPage.Block::language)
                    .isSubsetOf("sh", "bash", "java", "yaml", "csv", "text", "json", "xml");
        }
    }

    private static Map.Entry<String, Call> verbatim(String command, String script) {
        return entry(command, new Call(script, command));
    }
}
