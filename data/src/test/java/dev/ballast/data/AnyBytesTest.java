package dev.ballast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.cyclic.CyclicFiles;
import dev.ballast.data.flowshop.FlowShopFiles;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.internal.Seeds;
import dev.ballast.data.jobshop.JobShopFiles;
import dev.ballast.data.lateness.LatenessFiles;
import dev.ballast.data.project.ProjectFiles;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectSamples;
import dev.ballast.data.tardiness.TardinessFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a file holds, every reader gives an instance, or one short line that names the file. */
class AnyBytesTest {
    private static final List<String> PLAIN = List.of(
            "2\n3 4\n5 6\nRDD=0.6\n",
            "c graph\np tiny 2 2\na 1 2 3 0\na 2 1 4 1\n",
            "instance tiny\n2 2\n0 3 1 4\n1 2 0 5\n",
            "number of jobs, number of machines\n3 2 1 1 1\nprocessing times :\n1 2 3\n4 5 6\n",
            "2 3\n0 2 3\n1 2 3\n",
            "machine,before,after\n*,A,B\nM1,B,C\n",
            "before,after,why\nIsolate,Scaffold,the area must be safe first\nDrain oil,Align,both need the same fitters\n",
            ProjectSamples.PATTERSON,
            ProjectSamples.PSPLIB);
    private static final List<String> SPLINTERS = List.of(
            ",",
            ";",
            "\t",
            "|",
            "@",
            "\"",
            "\n",
            "\r",
            " ",
            "#",
            "-",
            ".",
            "0",
            "e9",
            "e-999",
            "'",
            "=",
            "*",
            "++",
            "TF=",
            "\0",
            "\uFEFF",
            "\u2212",
            "é",
            "\u00A0",
            "\u2003",
            "99999999999",
            "999999999999999",
            "0.000000001",
            "NaN",
            "# budget: ",
            "\nTotal",
            "(h)",
            "due",
            "_min",
            "\n1 1\n");
    private static final FlowShopInstance SHOP = FlowShopFiles.read(Path.of("examples/flowshop.csv"));
    private static final ProjectInstance OVERHAUL = ProjectFiles.read(Path.of("examples/overhaul.csv"));
    private static final List<Function<Path, Object>> READERS = List.of(
            TardinessFiles::read,
            CyclicFiles::read,
            JobShopFiles::read,
            FlowShopFiles::read,
            LatenessFiles::read,
            ProjectFiles::read,
            file -> ProjectFiles.readPlan(OVERHAUL, file, note -> {}),
            file -> FlowShopFiles.readPrecedences(SHOP, file, note -> {}));

    @Test
    void damagedFilesAndNoiseGiveAnInstanceOrAClearError(@TempDir Path folder) throws IOException {
        List<String> samples = Stream.concat(Examples.READERS.keySet().stream().map(Examples::text), PLAIN.stream())
                .toList();
        Path file = folder.resolve("any.csv");
        int[] instances = new int[READERS.size()];
        for (int seed = 0; seed < 2400 * Integer.getInteger("ballast.effort", 1); seed++) {
            Files.write(file, damage(samples.get(seed % samples.size()), Seeds.random(seed)));
            for (int reader = 0; reader < instances.length; reader++) {
                try {
                    instances[reader] += READERS.get(reader).apply(file) == null ? 0 : 1;
                } catch (InputException refusal) {
                    assertThat(refusal.getMessage().lines())
                            .as("seed %d", seed)
                            .hasSizeBetween(1, 51)
                            .allMatch(line -> line.length() < 500
                                    && (line.startsWith(file.toString()) || line.matches("and \\d+ more")));
                } catch (RuntimeException | StackOverflowError crash) {
                    throw new AssertionError("Seed " + seed + " crashes reader " + reader, crash);
                }
            }
        }
        assertThat(IntStream.of(instances).min().orElseThrow())
                .as("the damage is light enough to reach each reader's depths")
                .isGreaterThan(10);
    }

    @Test
    void aFileBeyondALimitIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("large.csv");
        Map<String, String> files = Map.of(
                "job,M1\n" + "a,1\n".repeat(1001),
                "line 1002: the table has more rows than the limit of 1000",
                "1001 2\n",
                "line 1: the number of jobs '1001' is out of range",
                "job,M1\n" + ",".repeat(20_000_001),
                "line 2: the limit is");
        for (Map.Entry<String, String> large : files.entrySet()) {
            Files.writeString(file, large.getKey());
            assertThatThrownBy(() -> FlowShopFiles.read(file)).hasMessageContaining(large.getValue());
        }
    }

    private static byte[] damage(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 200 : 3));
            text.replace(
                    at,
                    end,
                    switch (random.nextInt(4)) {
                        case 0 -> "";
                        case 1 -> text.substring(at, end).repeat(2);
                        default -> SPLINTERS.get(random.nextInt(SPLINTERS.size()));
                    });
        }
        byte[] bytes =
                text.toString().getBytes(random.nextInt(10) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        switch (random.nextInt(12)) {
            case 0 -> random.nextBytes(bytes);
            case 1 ->
                IntStream.range(0, bytes.length)
                        .filter(index -> random.nextInt(60) == 0)
                        .forEach(index -> bytes[index] = (byte) random.nextInt());
            default -> {}
        }
        return bytes;
    }
}
