package dev.ballast.internal.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.experiments.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        assertThat(report.summary().toCsv().lines().skip(1))
                .containsExactly("<b>/highs,60,80,50,12.5,0,2", "a,60,80,50,40,20,2");
    }

    @Test
    void thePageIsSelfContainedAndNamesStayText() throws IOException {
        Document page = Jsoup.parse(write(RESULTS).page());
        assertThat(page.select("#summary td").eachText()).contains("<b>/highs");
        assertThat(page.select("#profile svg text").eachText()).contains("<b>/highs", "a");
        assertThat(page.select("b, script, link, [src], [href]")).isEmpty();
    }

    @Test
    void aBoundAboveAnotherRunsSolutionIsAFault() {
        assertThat(write(RESULTS.replace("feasible,10,6", "feasible,10,9")).faults())
                .containsExactly("a on five claims the bound 9, but <b>/highs has a solution of value 8");
    }

    @Test
    void aBrokenTableNamesItsLine() {
        assertThatThrownBy(() -> write(RESULTS + "six,a\n")).hasMessageContaining("results.csv, line 12");
    }
}
