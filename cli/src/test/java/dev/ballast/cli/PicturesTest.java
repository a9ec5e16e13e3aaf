package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.data.tardiness.TardinessFiles;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.json.Json;
import dev.ballast.testing.TinyTardiness;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plots, assessments and reports, with names that would be markup, formulas or commands if they were not kept as text. */
class PicturesTest {
    private static final List<String> NAMES = List.of("<b>", "=1+1", "a_b%", "$(x)");
    private static final Map<String, String> INSTANCES = Map.of(
            "tardiness", "# budget: 1\njob,nominal,deviation,due\n<b>,2,1,1\n=1+1,1,2,2\na_b%,3,0,4\n$(x),1,1,9\n",
            "cyclic",
                    "# budget: 1\ntask,nominal,deviation,predecessors\n<b>,2,1,$(x)@1\n=1+1,1,2,<b>\na_b%,3,0,<b>\n$(x),1,1,a_b%\n",
            "cyclic-jobshop", "job,machine,nominal,deviation\n<b>,a_b%,5,1\n<b>,$(x),5,0\n=1+1,$(x),5,0\n",
            "flowshop", "job,a_b%,$(x)\n<b>,1,2\n=1+1,2,1\n",
            "lateness", "job,release,processing,due\n<b>,0,2,9\n=1+1,1,2,4\na_b%,3,1,6\n$(x),2,2,12\n");

    // Loads each page into a frame, and reports what the browser has laid out.
    private static final String PROBE = """
            <body><pre id=found></pre><script>
            for (const [name, html] of Object.entries(PAGES)) {
              const frame = document.body.appendChild(document.createElement('iframe'));
              frame.width = 1000;
              const page = frame.contentDocument;
              page.open(); page.write(html); page.close();
              const shown = query => [...page.querySelectorAll(query)].filter(part => part.getBoundingClientRect().width > 0);
              found.textContent += name + ' tables=' + shown('table').length
                + ' plots=' + shown('svg').filter(svg => svg.getBoundingClientRect().height > 100 && svg.getBBox().width > 0).length
                + ' foreign=' + page.querySelectorAll('b, script, link, img, [src]').length
                + ' names=' + ['table', 'svg'].map(part => NAMES.every(text => shown(part).some(one => one.textContent.includes(text)))) + ';';
            }
            </script>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tardiness", "cyclic", "cyclic-jobshop", "flowshop", "lateness"})
    void eachProblemHasAPicture(String problem) throws Exception {
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(plot("solve", problem, "svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(NAMES);
    }

    @Test
    void aPlotMayBeAnImageButNothingUnknown() throws IOException {
        assertThat(ImageIO.read(plot("solve", "tardiness", "png").toFile()).getWidth())
                .isEqualTo(1800);
        Cli.run("solve", "tardiness", Cli.example("orders.csv"), "--plot", folder.resolve("plan.gif"))
                .assertRefused(".svg, .png or .html");
    }

    @Test
    void anAssessmentJudgesEachScheduleUnderEveryBudget() {
        Path file = Cli.example("orders.csv");
        TardinessInstance jobs = TardinessFiles.read(file);
        JsonNode found = Cli.json("assess", "tardiness", file, "--budgets", "2,4", "--seed", 5);
        assertThat(found.get("schedules").findValuesAsText("name"))
                .containsExactly("nominal", "robust 2", "static 2", "robust 4", "static 4", "all-long");
        for (JsonNode schedule : found.get("schedules")) {
            int[] order = jobs.sequence(schedule.get("sequence")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList())
                    .toArray();
            JsonNode worst = schedule.get("worstCase");
            for (int budget = 0; budget <= jobs.size(); budget++) {
                assertThat(worst.get(budget).decimalValue())
                        .isEqualByComparingTo(jobs.scale().time(TinyTardiness.cost(jobs.withBudget(budget), order)));
            }
            assertThat(schedule.get("randomMean").asDouble())
                    .isStrictlyBetween(
                            worst.get(0).asDouble(), schedule.get("random95").asDouble());
            assertThat(schedule.get("random95").asDouble())
                    .isLessThan(worst.get(jobs.size()).asDouble());
        }
        assertThat(found.at("/schedules/1/worstCase/2"))
                .isEqualTo(Cli.json("solve", "tardiness", file, "--budget", 2).get("objective"));
        assertThat(Cli.json("assess", "tardiness", file, "--budgets", "2,4", "--seed", 5))
                .isEqualTo(found);
        assertThat(Cli.json("assess", "tardiness", file, "--budgets", "2,4", "--seed", 6)
                        .get("schedules"))
                .isNotEqualTo(found.get("schedules"));
    }

    @Test
    void aBrowserFindsTheTablesAndPlots() throws Exception {
        Optional<File> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(bin -> Stream.of("chromium", "chromium-headless-shell", "google-chrome")
                        .map(name -> new File(bin, name)))
                .filter(File::canExecute)
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not on the PATH");
        Map<String, String> pages = new LinkedHashMap<>();
        for (String problem : INSTANCES.keySet()) {
            pages.put(problem, Files.readString(plot("solve", problem, "html")));
        }
        pages.put("assess", Files.readString(plot("assess", "tardiness", "html")));
        Path study = folder.resolve("study");
        OutputFiles.write(
                study.resolve("results.csv"),
                NAMES.stream()
                        .map(name -> "one,bb1,,optimal,5,5,1,tardiness," + name + "\n")
                        .collect(Collectors.joining(
                                "", "instance,algorithm,backend,status,objective,bound,seconds,problem,label\n", "")));
        Cli.json("experiment", "report", study);
        pages.put("report", Files.readString(study.resolve("report.html")));

        Path probe = Files.writeString(
                folder.resolve("probe.html"),
                PROBE.replace("NAMES", Json.write(NAMES))
                        .replace("PAGES", Json.write(pages).replace("<", "\\u003c")));
        List<String> command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                probe.toUri().toString()));
        // Chromium's sandbox does not start under root.
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dom = folder.resolve("dom.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(dom)
                        .replaceAll("(?s).*?<pre id=\"found\">|</pre>.*", "")
                        .split(";", 0))
                .containsAll(INSTANCES.keySet().stream()
                        .map(problem -> problem + " tables=1 plots=1 foreign=0 names=true,true")
                        .toList())
                .contains(
                        "assess tables=2 plots=2 foreign=0 names=true,false",
                        "report tables=5 plots=3 foreign=0 names=true,true");
    }

    private Path plot(String command, String problem, String ending) throws IOException {
        Path plot = folder.resolve(command + "-" + problem + "." + ending);
        Cli.json(
                command,
                problem,
                Files.writeString(folder.resolve(problem + ".csv"), INSTANCES.get(problem)),
                "--plot",
                plot);
        return plot;
    }
}
