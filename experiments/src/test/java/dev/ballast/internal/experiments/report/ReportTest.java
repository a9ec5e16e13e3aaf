package dev.ballast.internal.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.Comparison;
import dev.ballast.internal.experiments.store.Folders;
import dev.ballast.internal.experiments.store.Incumbents;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.render.Latex;
import dev.ballast.solver.Sense;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    /**
     * Worked by hand. The ratios of a are 1, 1 (a tie), 1 (a tie at the time floor), 4 and none; those of b are 3, 1, 1,
     * 1 and none.
     */
    private static final String RESULTS = """
            instance,algorithm,backend,status,objective,bound,seconds,timeLimit,size
            one,a,,optimal,5,5,1,10,20
            one,<b>,highs,optimal,5,5,3,10,20
            two,a,,optimal,5,5,2,10,20
            two,<b>,highs,optimal,5,5,2,10,20
            three,a,,optimal,0,0,0,10,20
            three,<b>,highs,optimal,0,0,0.004,10,20
            four,a,,optimal,5,5,8,10,40
            four,<b>,highs,optimal,5,5,2,10,40
            five,a,,feasible,10,6,10.1,10,40
            five,<b>,highs,feasible,8,7,0.5,10,40
            """;

    @TempDir
    Path folder;

    private Report write(String results) {
        OutputFiles.write(folder.resolve("results.csv"), results);
        return Report.write(new StudyFolder(folder), note -> {});
    }

    @Test
    void theProfileAndTheSummaryMatchACaseWorkedByHand() throws IOException {
        Report report = write(RESULTS);
        assertThat(report.faults()).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("figures/profile.csv")))
                .containsExactly(
                        "solver,ratio,percent",
                        "<b>/highs,1.0,60.0",
                        "<b>/highs,3.0,80.0",
                        "<b>/highs,10.0,80.0",
                        "a,1.0,60.0",
                        "a,4.0,80.0",
                        "a,10.0,80.0");
        assertThat(Files.readAllLines(folder.resolve("tables/summary.csv")).stream()
                        .skip(1))
                .containsExactly("<b>/highs,60,80,50,12.5,0,2", "a,60,80,50,40,20,2");
    }

    @Test
    void thePageIsSelfContainedAndNamesStayText() throws IOException {
        Document page = Jsoup.parse(write(RESULTS).page());
        assertThat(page.select("#summary td").eachText()).contains("<b>/highs");
        assertThat(page.select("#profile svg text").eachText()).contains("<b>/highs (1 unsolved)", "a (1 unsolved)");
        assertThat(page.select("b, script, link, [src], [href~=^(?!#|figures/|tables/)]"))
                .isEmpty();
        assertThat(page.select(".files a").eachAttr("href"))
                .contains("figures/profile.svg", "tables/ranking.tex")
                .allMatch(name -> Files.exists(folder.resolve(name)));
        assertThat(page.select("section").eachAttr("id")).startsWith("profile", "ranking");
    }

    /** The times plus 1 s are 2, 3, 1, 9 and 11 for a; 4, 3, 1.004, 3 and 11 for b; and 2, 3, 1, 3 and 11 at best. */
    @Test
    void theMeansAndCurvesMatchThatCase() throws IOException {
        write(RESULTS);
        assertThat(Files.readAllLines(folder.resolve("tables/means.csv")))
                .endsWith(
                        "<b>/highs,4,0,2.31,1.23,12.5,12.5",
                        "a,4,0,2.59,1.38,40,40",
                        "virtual best,4,0,1.88,1,12.5,12.5");
        assertThat(Files.readString(folder.resolve("figures/solved-over-time.csv")))
                .contains("\na,0.001,20.0\na,1.0,40.0\na,2.0,60.0\na,8.0,80.0\na,10.0,80.0\n");
        assertThat(Files.readString(folder.resolve("figures/gaps.csv"))).contains("\na,0.0,80.0\na,40.0,100.0\n");
        assertThat(Files.readString(folder.resolve("figures/scaling.csv"))).contains("\na,20.0,1.0\na,40.0,9.0\n");
    }

    @Test
    void thePapersGroupsFollowTheGeneratorsParameters() throws IOException {
        write("""
                instance,algorithm,backend,status,objective,bound,seconds,problem,tardiness,range,uncertainty
                hard,bb1,,optimal,5,5,1,tardiness,0.8,0.6,10
                hard,bb2,,feasible,5,4,9,tardiness,0.8,0.6,10
                even,bb1,,optimal,5,5,3,tardiness,0.6,0.6,100
                even,bb2,,optimal,5,5,2,tardiness,0.6,0.6,100
                """);
        assertThat(Files.readString(folder.resolve("tables/groups.csv")))
                .contains(
                        "High hardness,bb1,100,100,",
                        "High hardness,bb2,0,0,",
                        "Low hardness,bb1,0,100,",
                        "Large uncertainty range,bb2,0,0,",
                        "Small uncertainty range,bb2,100,100,");
        assertThat(folder.resolve("figures/profile-branch-and-bound.svg")).exists();
    }

    @Test
    void aSweepIsNotAveragedAndAnOutdatedFigureIsRemoved() throws IOException {
        String header = "instance,algorithm,backend,status,objective,bound,seconds,problem,tasks,percent,variant\n";
        write(header + "g,bs,,optimal,5,5,1,cyclic,30,0,budget=0\ng,bs,,optimal,7,7,3,cyclic,30,0,budget=9\n");
        assertThat(Files.readAllLines(folder.resolve("tables/mean-times.csv")))
                .containsExactly("tasks,percent,swept,bs", "30,0,budget=0,1", "30,0,budget=9,3");
        assertThat(folder.resolve("figures/budgets-bs.csv")).content().contains("percent 0 budget=9,30.0,3.0");
        OutputFiles.write(folder.resolve("figures/mine.svg"), "<svg/>");
        write(header + "g,ncc,,optimal,5,5,1,cyclic,30,0,\n");
        assertThat(folder.resolve("figures"))
                .isDirectoryNotContaining("glob:**/budgets-bs.*")
                .isDirectoryContaining("glob:**/mine.svg");
    }

    @Test
    void namesStayTextInLatexAndCsv() throws IOException {
        write(RESULTS.replace(",a,,", ",=a_b%$(x),,"));
        assertThat(folder.resolve("tables/summary.tex"))
                .content()
                .contains("\n\\textless{}b\\textgreater{}/highs & 60 & 80", "\n=a\\_b\\%\\$(x) & 60");
        assertThat(folder.resolve("tables/summary.csv")).content().contains("\n'=a_b%$(x),60");
        assertThat(folder.resolve("figures/profile.csv")).content().contains("\n'=a_b%$(x),1.0");
    }

    @Test
    void boundsAreComparedAcrossSeedsButNotWithEstimatesOrOtherDeadlines() {
        String header =
                "instance,algorithm,backend,status,objective,bound,seconds,problem,seed,deadline,estimate,check\n";
        String shop = header + "one,a,,optimal,5,5,1,flowshop,1,70,,\none,a,,feasible,6,9,1,flowshop,2,70,,\n";
        assertThat(write(shop).faults()).singleElement().asString().contains("claims the bound 5");
        assertThat(write(shop.replace("2,70", "2,71")).faults()).isEmpty();
        assertThat(write(
                                header
                                        + "one,a,,feasible,4.9,4,1,cyclic-jobshop,1,,true,\none,b,,feasible,7,5,1,cyclic-jobshop,1,,,failed: no\n")
                        .faults())
                .containsExactly("the re-check of b on one failed: no");
    }

    @Test
    void aBoundAboveAnotherRunsSolutionIsAFault() {
        assertThat(write(RESULTS.replace("feasible,10,6", "feasible,10,9")).faults())
                .containsExactly("a on five claims the bound 9, but <b>/highs has a solution of value 8");
    }

    /** The ratios of b's times to a's are 3, 1, 1 and 1/4, whose logarithms have the mean -0.0719 and the deviation 1.018. */
    @Test
    void theFindingsAndTheRankingMatchThatCase() throws IOException {
        Report report = write(RESULTS);
        assertThat(report.findings())
                .containsExactly(
                        "<b>/highs and a each proved 4 of the 5 instances within 10 s.",
                        "In the geometric mean, <b>/highs was 1.07 times as fast as a (95% interval 0.213 to 5.43), which may be chance.",
                        "<b>/highs always found the best solution; a was on average 4% from it.");
        assertThat(report.ranking().toCsv().lines().skip(1))
                .containsExactly("1,<b>/highs,4,0.00,2.310,", "2,a,4,4.00,2.587,");
        assertThat(Jsoup.parse(report.page()).select("#means td[data-decimals]").eachAttr("data-decimals"))
                .contains(".00", ".0");
    }

    @ParameterizedTest
    @CsvSource({"5,2.571", "6,2.447", "10,2.228", "30,2.042", "1000,1.962"})
    void theQuantilesAreThoseOfTheTables(int degrees, double quantile) {
        assertThat(SpeedUp.quantile(degrees)).isCloseTo(quantile, withinPercentage(0.1));
    }

    /** With seed 1 the gap is 100% for 1 s and 50% for 2 s; with seed 2 it is 100% for 5 s and 20% for 5 s. */
    @Test
    void thePrimalIntegralAndTheSpreadMatchACaseWorkedByHand() throws IOException {
        write("""
                instance,algorithm,backend,status,objective,bound,seconds,timeLimit,seed,incumbents
                one,a,,optimal,8,8,4,10,1,1=16 3=8
                one,a,,feasible,10,,5,10,2,
                """);
        assertThat(Files.readAllLines(folder.resolve("tables/primal-integral.csv")))
                .endsWith("a,4,6,3,4,1");
        assertThat(Files.readAllLines(folder.resolve("figures/gap-over-time.csv")))
                .contains("a,0.001,100.0")
                .endsWith("a,10.0,10.0");
        assertThat(Files.readAllLines(folder.resolve("tables/seeds.csv"))).endsWith("a,1,2.5,2.5,20,20,1");
    }

    @Test
    void incumbentsAreThinnedAndAFalseOneIsDropped() {
        Incumbents incumbents = new Incumbents();
        List.of(List.of(1.0, 9.0), List.of(1.1, 8.0), List.of(2.0, 1.0), List.of(3.0, 5.0))
                .forEach(step -> incumbents.add(step.get(0), step.get(1)));
        assertThat(incumbents.spelled(new Incumbents.Step(4, 5), Sense.MINIMIZE))
                .isEqualTo("1.1=8 3=5");
    }

    @Test
    void knownValuesMeasureGapsRefuteRunsAndAreImprovedOn() throws IOException {
        OutputFiles.write(folder.resolve("report.json"), "{\"optima\": [\"known.csv\"]}");
        OutputFiles.write(
                folder.resolve("known.csv"),
                "instance,budget,lower,upper\none.csv,1,4,9\none,2.0,8,8\ntwo,,7,\nthree,,,3\nthirds,,3.333,3.333\n");
        Report report = write("""
                instance,algorithm,backend,status,objective,bound,seconds,problem,budget,variant
                one,a,,feasible,6,5,1,tardiness,1,budget=1
                one,a,,feasible,10,5,1,tardiness,2,budget=2
                two,a,,feasible,6,5,1,tardiness,1,
                three,a,,optimal,4,4,1,tardiness,1,
                thirds,a,,optimal,3.33333333,3.33333333,1,tardiness,1,
                """);
        assertThat(report.faults())
                .containsExactly(
                        "a on two has a solution of value 6, but the known bound is 7",
                        "a on three claims the bound 4, but a solution of value 3 is known");
        assertThat(Files.readAllLines(folder.resolve("tables/improvements.csv")))
                .hasSize(3)
                .endsWith("one (budget=1),solution,a,9,6", "one (budget=1),bound,a,4,5");
        assertThat(folder.resolve("tables/known.csv")).content().contains("\na,4,1,1,2,0,2.92,25,");
        assertThat(report.findings()).contains("The study improves on the known values for 1 of 5 instances.");
    }

    @Test
    void whatComesAfterTheLimitGainsNothing() {
        Report report = write("""
                instance,algorithm,backend,status,objective,bound,seconds,timeLimit,incumbents
                one,late,,optimal,5,5,4,1,0.5=10 4=5
                one,silent,,feasible,5,,4,1,4=5
                one,timely,,feasible,8,1,1.6,1,0.9=8
                """);
        assertThat(report.ranking().toCsv().lines().skip(1))
                .containsExactly("1,timely,0,37.50,1.000,", "2,late,0,50.00,1.000,", "3,silent,0,100.00,1.000,");
        assertThat(report.cautions()).singleElement().asString().contains("after the time limit: 2");
    }

    @Test
    void studiesAreComparedByDigestWithAWarning() {
        String header =
                "instance,algorithm,backend,status,objective,bound,seconds,problem,budget,digest,instanceDigest,timeLimit,seed\n";
        OutputFiles.write(
                folder.resolve("old/results.csv"),
                header
                        + "x,auto,,optimal,5,5,8,tardiness,1,f1,A,10,0\ny,auto,,optimal,6,6,8,tardiness,1,f2,B,10,0\nz,auto,,optimal,7,7,8,tardiness,1,f3,C,10,0\n");
        OutputFiles.write(
                folder.resolve("new/results.csv"),
                header
                        + "y,auto,,optimal,5,5,2,tardiness,1,f4,A,20,0\nx,auto,,optimal,6,6,2,tardiness,1,f2,,20,0\nz,auto,,optimal,9,9,2,tardiness,2,f3,C,20,0\n");
        List<Path> studies = List.of(folder.resolve("old"), folder.resolve("new"));
        StudyFolder both = new StudyFolder(folder.resolve("both"));
        Comparison.write(studies, both);
        Report report = Report.write(both, note -> {});
        assertThat(report.faults()).isEmpty();
        assertThat(report.runs()).isEqualTo(4);
        assertThat(report.findings().get(1)).contains("auto@new was 4 times as fast as auto@old");
        assertThat(String.join(" ", report.cautions()))
                .contains("left out: 2", "different time limits in seconds (10, 20)");
        assertThatThrownBy(() -> Comparison.write(studies, new StudyFolder(studies.get(0))))
                .hasMessageContaining("holds a study");
    }

    @Test
    void thePageDoesNotGrowWithTheRows() throws IOException {
        Path page = write("instance,algorithm,backend,status,objective,bound,seconds,timeLimit\n"
                        + IntStream.range(0, 12_000)
                                .mapToObj(row -> "i" + row / 2 + ",a" + row % 2
                                        + (row % 5 == 0 ? ",,error,,," : ",,optimal,1,1,")
                                        + (1 + row * 7919L % 9973) / 1000.0 + ",10\n")
                                .collect(Collectors.joining()))
                .page();
        assertThat(Files.size(page)).isLessThan(200_000);
        assertThat(Files.readAllLines(folder.resolve("tables/faults.csv"))).hasSize(2401);
    }

    @Test
    void theLatexTablesFitAPlainArticle() throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> new File(place, "pdflatex").canExecute()),
                "pdflatex is not installed");
        write(RESULTS.replace(",a,,", ",Γ≥2 größer ę 中 `x` " + "W".repeat(70) + ",,")
                .replace("five", "a_very_long_name_".repeat(9))
                .replace("feasible,10,6", "feasible,10,9"));
        OutputFiles.write(
                folder.resolve("all.tex"),
                Folders.list(folder.resolve("tables"), "*.tex").stream()
                        .map(file -> "\\input{tables/" + file.getFileName() + "}\n\n")
                        .collect(Collectors.joining(
                                "", "\\documentclass{article}\\begin{document}\n", "\\end{document}\n")));
        Process latex = new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "all.tex")
                .directory(folder.toFile())
                .start();
        assertThat(new String(latex.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Output written")
                .doesNotContain("Overfull", "\n! ");
    }

    @Test
    void latexSpellsWhatItsFontsLack() {
        assertThat(Latex.of(new Sheet(List.of("a"), List.of(List.of("Γ≥ö中")))))
                .contains("$\\Gamma$$\\ge$\\\"{o}{[}U+4E2D]");
    }

    @Test
    void aBrokenTableNamesItsLine() {
        assertThatThrownBy(() -> write(RESULTS + "six,a\n")).hasMessageContaining("results.csv, line 12");
    }
}
