package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.xlsx.Workbooks;
import dev.ballast.data.jobshop.JobShopFiles;
import dev.ballast.data.lateness.LatenessFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planners' sheets, from the command line. */
class SheetCommandsTest {
    private static final Path WORKBOOK = Cli.example("press-room.xlsx");
    private static final String CALENDAR = "# start: 2027-01-04T08:00~# hours: Mon-Fri 08:00-16:00~";

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "sheet", ".csv"),
                lines.replace("CALENDAR~", CALENDAR).replace('~', '\n'));
    }

    private static Object[] command(String problem, Path file, String options) {
        return Stream.concat(
                        Stream.of("solve", problem, file),
                        Pattern.compile("\"([^\"]*)\"|\\S+")
                                .matcher(options)
                                .results()
                                .map(word -> word.group(1) == null ? word.group() : word.group(1)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tardiness | 4    | --budget 1          | job,nominal,worst case,due~a,3,7,3
            tardiness | 1.5  | --budget 100%       | job,nominal,deviation,due~a,3,50%,3
            tardiness | 3    | --budget 1 --deviations weld=100%,*=0% | job,type,nominal,due~a,Weld,3,3~b,Cut,1,9
            tardiness | 7    | ''                  | job_id,Arrival,processing_time,due_date~a,8,2,3
            tardiness | 1    | ''                  | Job Code,Processing time (p),Due date (d)~a,3,2
            tardiness | 0.5  | ''                  | job,nominal (min),due (h)~a,90,1
            tardiness | 30   | --unit min          | job,nominal,due~-,h,(hours)~a,1.5,1
            tardiness | 60   | ''                  | job,nominal (min),due~a,90,30
            tardiness | 2    | --hours 8-16        | job,nominal,due (d)~a,1 d 2 h,1
            tardiness | 0.333333 | ''              | job,nominal,due~a,1.33333333333333,1
            tardiness | 0    | ''                  | job,nominal,due~a,0:40,2~b,0:40,2~c,40 min,2
            tardiness | 4    | ''                  | CALENDAR~job,nominal,due~a,20,46392
            tardiness | 0    | --start 0           | job,nominal,due~a,20,46392
            tardiness | 4    | --dates mdy         | CALENDAR~job,nominal,due~a,20,01/05/2027
            tardiness | 1    | ''                  | # start: 2027-01-04~# hours: many~job,nominal,due~a,2,1
            tardiness | 3    | --start 5           | job,nominal,due~a,2,4
            tardiness | 2    | --where m=x --where m=y --map Time=ignore --map "Cut, h=nominal" | job,m,Time,"Cut, h",due~a,x,9,1,1~b,y,9,2,1~c,z,9,5,1
            tardiness | 12   | --budget 1          | job,nominal,deviation,due,status,remaining~a,9,,1,done,~b,8,6,99,running,5~c,1,,0,,
            lateness  | 2    | ''                  | CALENDAR~job,processing,due~a,10:00,2027-01-04
            lateness  | 9    | --instance 2        | one:~1~0 1 1~two:~1~2 3 4
            project   | 2.5  | --budget 1          | task,duration,max,predecessors~a,1:00,90 min,~b,60 min,,a
            project   | 3    | ''                  | task,nominal,predecessors,status~a,9,,done~b,1,a,~c,2,"a,b",open
            project   | 3    | ''                  | task,nominal,predecessors,status~a,1,,~b,9,a,cancelled~c,9,b,done~d,2,c,
            cyclic    | 1.5  | ''                  | task,nominal,predecessors~a,90 min,a@1
            cyclic-jobshop | 8 | --instance 2      | ~1.~2.~3.~4.~5.~6.~7.~8.~instance one~1 1~0 3~instance two~1 2~0 3 1 5
            """)
    void isReadAsMeant(String problem, BigDecimal objective, String options, String lines) throws IOException {
        assertThat(Cli.json(command(problem, file(lines), options))
                        .get("objective")
                        .decimalValue())
                .isEqualByComparingTo(objective);
    }

    /** Each message's first piece of advice is taken as it is printed. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Order,Priority,Due date,Duration,Machine,Setup~a,High,03/04/2027,1:30,Press 1,1~b,Low,04/04/2027,90 min,Press 2,1",
                "job,nominal,due,Prio~a,1,1,1~b,1,1,2",
                "job,nominal,due~a,3,46392",
                "job,nominal,due~a,1 d,4 h",
                "job,nominal,Deadline,Due date~a,1,1,2",
                "job,nominal,due,devation~a,1,1,2",
                "# budget: 1~job,nominal,due,max~a,3,1,2"
            })
    void oneRunGivesAllTheAdviceAndItWorks(String lines) throws IOException {
        Path sheet = file(lines);
        Cli refused = Cli.run("solve", "tardiness", sheet);
        assertThat(refused.exit()).isEqualTo(2);
        String advice = refused.err()
                .lines()
                .flatMap(line -> Pattern.compile("--[a-z]+ (\"[^\"]*\"|[^\\s;]*[^\\s;,])")
                        .matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .limit(line.contains("--start") ? 2 : 1))
                .collect(Collectors.joining(" "));
        Cli again = Cli.run(command("tardiness", sheet, advice));
        assertThat(again.exit()).as("%s after %s", again.err(), advice).isZero();
    }

    @Test
    void theFaultsOfAllRowsComeTogetherInTheUsersWords() throws IOException {
        assertThat(Cli.run(
                                "solve",
                                "tardiness",
                                file("Order,Duration,Deadline~a,soon,1~b,-1,2~a,1,~c,#REF!,2027-02-30"))
                        .err())
                .contains(
                        "line 2: Duration 'soon'",
                        "line 3: Duration '-1' is negative",
                        "line 4: Order 'a' is a duplicate",
                        "line 4: Deadline is empty",
                        "line 5: Duration '#REF!'",
                        "line 5: Deadline '2027-02-30'")
                .hasLineCount(6);
    }

    @Test
    void whatIsIgnoredIsSaidBesideTheResultAndCarried() throws IOException {
        Path sheet = file("Order,Duration,due,Slack,Customer~a,2,1,7,=cmd");
        Path plan = folder.resolve("plan.csv");
        assertThat(Cli.run("solve", "tardiness", sheet, "--output", plan).out())
                .contains("'Duration' as nominal", "no part in the plan: 'Slack', 'Customer'");
        assertThat(Cli.json("solve", "tardiness", sheet).at("/input/ignored")).hasToString("[\"Slack\",\"Customer\"]");
        assertThat(Files.readString(plan))
                .contains("promise,can be late,Slack,Customer\n")
                .endsWith(",2,yes,7,'=cmd\n");
        assertThat(Cli.run("solve", "tardiness", sheet, "--budget", 1).err()).contains("the budget changes nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.xlsx", "plan.json"})
    void aSavedPlanIsReadBack(String name) {
        Path plan = folder.resolve(name);
        JsonNode solved = Cli.json("solve", "tardiness", WORKBOOK, "--output", plan);
        assertThat(solved.at("/solution/table/0/nominal start").asText()).isEqualTo("2027-01-04T08:00");
        assertThat(Cli.json("evaluate", "tardiness", WORKBOOK, "--sequence", plan)
                        .get("solution"))
                .isEqualTo(solved.get("solution"));
        assertThat(Cli.json("solve", "tardiness", WORKBOOK, "--initial", plan, "--time-limit", "0s")
                        .get("objective"))
                .isEqualTo(solved.get("objective"));
        assertThat(Cli.run("verify", WORKBOOK, plan).out()).startsWith("Verified");
        assertThat(Cli.run("verify", WORKBOOK, plan, "--budget", 5).exit()).isEqualTo(name.endsWith(".json") ? 2 : 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.xlsx", "plan.json"})
    void aSavedProjectIsReadBack(String name) {
        Path project = Cli.example("overhaul.csv");
        Path plan = folder.resolve(name);
        JsonNode solved = Cli.json("solve", "project", project, "--output", plan);
        assertThat(Cli.json("evaluate", "project", project, "--precedences", plan)
                        .get("objective"))
                .isEqualTo(solved.get("objective"));
        assertThat(Cli.run("verify", project, plan).out()).startsWith("Verified");
        assertThat(Cli.run("verify", project, plan, "--budget", 0).exit()).isEqualTo(name.endsWith(".json") ? 2 : 1);
    }

    @Test
    void aProjectsPlanOutlivesItsFinishedTasks() throws IOException {
        Path plan = file("task,also waits for~a,~b,a~c,b");
        Path noon = file("# capacity: crane=1~task,nominal,crane,status~a,9,1,done~b,2,1,~c,3,1,");
        assertThat(Cli.json("evaluate", "project", noon, "--precedences", plan)
                        .get("objective")
                        .asInt())
                .isEqualTo(5);
        assertThat(Cli.run("evaluate", "project", noon, "--precedences", file("task,also waits for~b,~c,x"))
                        .err())
                .contains("line 3", "'x' is not a task");
    }

    /** Every name but one in .csv once got JSON. */
    @ParameterizedTest
    @CsvSource({"plan.xlsx,UTF-8", "plan.csv,UTF-16"})
    void jsonIsKnownUnderAnyName(String name, Charset encoding) throws IOException {
        Path jobs = file("job,nominal,due~a,2,3~b,2,1");
        Path plan = Files.writeString(
                folder.resolve(name),
                Cli.run("solve", "tardiness", jobs, "--json").out(),
                encoding);
        assertThat(Cli.run("verify", jobs, plan).out()).startsWith("Verified");
        assertThat(Cli.json("evaluate", "tardiness", jobs, "--sequence", plan)
                        .get("objective")
                        .asInt())
                .isEqualTo(2);
    }

    /** LibreOffice saved this workbook. Its durations are plain numbers, with the format 0" min". */
    @Test
    void aUnitThatOnlyTheFormatShowsIsRead() {
        JsonNode solved = Cli.json("solve", "tardiness", Path.of("src/test/resources/minutes-by-format.xlsx"));
        assertThat(solved.get("objective").asDouble()).isZero();
    }

    @Test
    void aBareDurationBesideAnotherUnitGetsANote() throws IOException {
        assertThat(Cli.run(
                                "solve",
                                "tardiness",
                                file("job,nominal (min),deviation,due~a,90,30,9"),
                                "--unit",
                                "h",
                                "--budget",
                                1)
                        .err())
                .contains("deviation '30' is read in hours");
    }

    @Test
    void aDeadlineMayBeADate() throws IOException {
        Path shop = file("CALENDAR~job,Saw,Drill~a,5,1~b,0:20,4");
        Path plan = folder.resolve("plan.json");
        JsonNode solved = Cli.json("solve", "flowshop", shop, "--deadline", "2027-01-05T10:20", "--output", plan);
        assertThat(solved.at("/parameters/deadline").decimalValue()).isEqualByComparingTo("10.333333");
        assertThat(Cli.run("verify", shop, plan).exit()).isZero();
        JsonNode judged = Cli.json("evaluate", "flowshop", shop, "--deadline", "5 Jan 2027", "--precedences", plan);
        assertThat(judged.at("/parameters/deadline").asInt()).isEqualTo(16);
        assertThat(judged.get("objective")).isEqualTo(solved.get("objective"));
        assertThat(Cli.run("solve", "flowshop", file("job,Saw~a,1"), "--deadline", "2027-01-05")
                        .err())
                .contains("--start", "--hours");
    }

    @Test
    void aLibraryUserIsToldOfFurtherInstances() throws IOException {
        List<String> notes = new ArrayList<>();
        LatenessFiles.read(file("one:~1~0 1 1~two:~1~2 3 4"), notes::add);
        JobShopFiles.read(file("instance one~1 1~0 3~instance two~1 2~0 3 1 5"), notes::add);
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("the first of 2"));
    }

    @Test
    void theMorningsPlanServesAtNoon() throws IOException {
        Path plan = file("position,job~2,b~1,a~3,c~4,d");
        Path noon = file("job,nominal,due,status~a,1,9,done~new,1,9,~d,1,9,~b,1,9,~c,1,9,running");
        JsonNode result = Cli.json("evaluate", "tardiness", noon, "--sequence", plan, "--start", 4);
        assertThat(result.at("/solution/sequence")).hasToString("[\"c\",\"b\",\"d\",\"new\"]");
        assertThat(result.at("/solution/jobs/0/nominalStart").asInt()).isEqualTo(4);
        assertThat(Cli.run("evaluate", "tardiness", noon, "--sequence", "b,c,d,new")
                        .err())
                .contains("'c' is running");
    }

    @ParameterizedTest
    @CsvSource({
        "tardiness,rush-orders.csv",
        "project,overhaul.csv",
        "cyclic,cyclic.csv",
        "cyclic-jobshop,workshop.csv",
        "flowshop,flowshop.csv",
        "lateness,lateness-intervals.csv"
    })
    void anExampleAsAWorkbookIsTheSameInstance(String problem, String name) throws IOException {
        Path workbook = folder.resolve("example.xlsx");
        List<List<Object>> rows = Files.readAllLines(Cli.example(name)).stream()
                .map(line -> Stream.concat(CsvText.split(line).stream(), Stream.generate(() -> ""))
                        .limit(12)
                        .<Object>map(cell -> cell.matches("-?[\\d.]+") ? new BigDecimal(cell) : cell)
                        .toList())
                .toList();
        Workbooks.write(workbook, Map.of("Sheet1", rows));
        assertThat(Cli.json("solve", problem, workbook, "--time-limit", 0).get("instanceDigest"))
                .isEqualTo(Cli.json("solve", problem, Cli.example(name), "--time-limit", 0)
                        .get("instanceDigest"));
    }

    @Test
    void aHistoryIsAppliedAndTheResultIsCheckedWithoutIt() throws IOException {
        Path sheet = file("job,category,nominal,due~a,Foil,4,4~b,Digital,4,8");
        Path result = folder.resolve("result.json");
        JsonNode solved = Cli.json("solve", "tardiness", sheet, "--history", WORKBOOK, "--output", result);
        JsonNode estimate = Cli.json("estimate", WORKBOOK, "--jobs", 2);
        assertThat(solved.at("/parameters/budget")).isEqualTo(estimate.get("budget"));
        assertThat(solved.at("/parameters/deviations").asText())
                .contains("Foil=" + estimate.at("/deviations/1/percent") + "%");
        assertThat(solved.get("objective").asDouble()).isPositive();
        assertThat(Cli.run("verify", sheet, result).exit()).isZero();
    }

    @Test
    void aSquareShopSaysHowItIsReadAndMayLackItsCorner() throws IOException {
        Path square = file("2 2~1 5~9 2");
        assertThat(Cli.run("solve", "flowshop", square, "--time-limit", 0).err())
                .contains("--rows jobs");
        assertThat(Cli.json("solve", "flowshop", square, "--rows", "jobs", "--time-limit", 0)
                        .get("instanceDigest"))
                .isEqualTo(Cli.json("solve", "flowshop", file("job,1,2~1,1,5~2,9,2"), "--time-limit", 0)
                        .get("instanceDigest"));
        assertThat(Cli.json("solve", "flowshop", file(",Saw,Drill~a,1,5"), "--time-limit", 0)
                        .at("/input/columns/column 1")
                        .asText())
                .isEqualTo("job");
    }

    @Test
    void manyJobsAreDrawnInPanelsWithDatesAndAllTheirNames() throws IOException {
        Path sheet = file("CALENDAR~job,nominal,due~"
                + IntStream.range(0, 150)
                        .mapToObj(job -> "job" + job + ",1," + (job == 0 ? "0.5" : job + 1))
                        .collect(Collectors.joining("~")));
        Path picture = folder.resolve("plan.svg");
        Cli.json("solve", "tardiness", sheet, "--time-limit", 0, "--plot", picture);
        assertThat(Files.readString(picture))
                .contains("! job0<", "Tue 5 Jan", "Working time from 20 Jan 2027")
                .contains(IntStream.range(0, 150)
                        .mapToObj(job -> "job" + job + "<")
                        .toList());
    }

    @Test
    void helpCanSpeakOfOneProblem() {
        assertThat(Cli.run("solve", "lateness", "--help").out())
                .contains("--dominant", "Columns: job, release")
                .doesNotContain("--budget", "flowshop");
        assertThat(Cli.run("help", "solve").out()).contains("--dominant", "--budget");
    }
}
