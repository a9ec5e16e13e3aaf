package dev.ballast.data.tardiness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TardinessFilesTest {
    private static final String HEADER = "job,nominal,deviation,due\n";
    private static final String CLEAN = "# budget: 1\n" + HEADER + "Café,1.5,2,-3\n#2,4,0,10\n";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    private TardinessInstance read(byte[] bytes) throws IOException {
        return TardinessFiles.read(Files.write(folder.resolve("jobs.csv"), bytes), notes::add);
    }

    private TardinessInstance read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private String written(TardinessInstance instance) throws IOException {
        TardinessFiles.write(instance, folder.resolve("out.csv"));
        return Files.readString(folder.resolve("out.csv"));
    }

    @Test
    void decimalsBecomeExactTicks() throws IOException {
        TardinessInstance instance = read(CLEAN);
        assertThat(instance.names()).containsExactly("Café", "#2");
        assertThat(instance.scale().decimals()).isEqualTo(1);
        assertThat(List.of(instance.nominal(0), instance.deviation(0), instance.due(0)))
                .containsExactly(15L, 20L, -30L);
        assertThat(instance.budget()).isEqualTo(1);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF# budget: 1\r\njob,nominal,deviation,due\r\nCafé,1.5,2,-3\r\n#2,4,0,10",
                "# budget: 1\rjob,nominal,deviation,due\rCafé,1.5,2,-3\r#2,4,0,10\r",
                "sep=;\n\"# Budget: 1\";;;\nJob;Nominal;Deviation;Due\nCafé;1,5;2;-3\n;;;\n#2;4;;10\n",
                "Week 12, \"draft\n\n# budget:\t1\nDue date (h)\tName\tDuration (h)\tOverrun\n-3\tCafé\t1.50\t2\n1E1\t#2\t4\t0\n",
                "# budget: 1,,,,\n job , nominal ,deviation,due,customer\n Café ,\"1,5\",2,-3,\"a,\nb\"\n# later, maybe\n#2,4,0,10\n"
            })
    void aFileAsPeopleSaveItReadsLikeAClean(String text) throws IOException {
        assertThat(written(read(text))).isEqualTo(written(read(CLEAN)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodingsAreRecognised(String charset) throws IOException {
        assertThat(written(read(CLEAN.getBytes(Charset.forName(charset))))).isEqualTo(written(read(CLEAN)));
    }

    @Test
    void readsThePlainFormat() throws IOException {
        TardinessInstance instance = read("2\n3 -4\n5\t6\n\nRDD=0.60\nTF=0.6");
        assertThat(written(instance)).isEqualTo("# budget: 0\n" + HEADER + "1,3,0,-4\n2,5,0,6\n");
    }

    @Test
    void anExtraColumnIsNoted() throws IOException {
        assertThat(read("job,nominal,due,customer\na,1,2,x\n").budget()).isZero();
        assertThat(notes).singleElement().asString().contains("'customer' is ignored");
    }

    @Test
    void deviationsNeedABudget() throws IOException {
        TardinessInstance instance = read(HEADER + "a,1,2,3\n");
        assertThatThrownBy(instance::budget).hasMessageContaining("no budget");
        assertThat(instance.withBudget(99).budget()).isEqualTo(1);
    }

    @Test
    void namesThatLookLikeFormulasAreWrittenAsTextAndComeBack() throws IOException {
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        List<String> names = List.of("=1+1", "'=2", "a,\"b\"", "-x");
        names.forEach(name -> jobs.job(name, 1, 0, -1));
        String text = written(jobs.build());
        assertThat(text).contains("\n'=1+1,1,0,-1\n");
        assertThat(read(text).names()).isEqualTo(names);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(HEADER + "a,-1,0,3\n", "line 2: nominal '-1' is negative"),
                Arguments.of(HEADER + "\"a\nb\",1,0,3\n\nc,1,-2,3\n", "line 5: deviation '-2' is negative"),
                Arguments.of("title\n" + HEADER + "a,1,0,3\na,1,0,3\n", "line 4: job 'a' is a duplicate of line 3"),
                Arguments.of("job,nominal\na,1\n", "line 1: the column 'due' is missing"),
                Arguments.of("job,nominal,deviaton,due\na,1,1,1\n", "'deviaton' means it"),
                Arguments.of("job,nominal,due,due\na,1,1,1\n", "both mean 'due'"),
                Arguments.of("job,nominal,due,priority\na,1,1,1\n", "'priority' does not say how much"),
                Arguments.of("job,nominal,due,weight\na,1,1,-1\n", "line 2: weight '-1' is negative"),
                Arguments.of("job,nominal,due,release\na,1,1,-1\n", "line 2: release '-1' is negative"),
                Arguments.of("3 4 5 6\n1 2 3 4\n", "line 1: expected the number of jobs alone; for a weighted file"),
                Arguments.of("job,nominal (weeks),due (h)\na,1,1\n", "check the units"),
                Arguments.of(HEADER + "a,ten,0,3\n", "line 2: nominal 'ten' is not a number"),
                Arguments.of(HEADER + "a,1,0,2026-03-01\n", "is a date"),
                Arguments.of(HEADER + "a,1,0\n", "line 2: due is empty"),
                Arguments.of(HEADER + "a,1,5,0,3\n", "line 2: the row has 5 cells"),
                Arguments.of(HEADER + "a,1,0,\"1,200\"\n", "may count thousands"),
                Arguments.of("job;nominal;due\na;1,5;1.200\n", "use one decimal mark"),
                Arguments.of(HEADER + "a,1,0,3\n\"b,1,0,3\n", "line 3: a quotation mark"),
                Arguments.of(
                        HEADER + "a,9223372036854775807,0,3\n", "line 2: nominal '9223372036854775807' is too large"),
                Arguments.of(HEADER + "a,0.001,0,3\nb,1e14,0,3\n", "line 3: nominal '1e14' is the largest value"),
                Arguments.of(
                        "# budget: 1.5\n" + HEADER + "a,1,0,3\n", "line 1: the budget '1.5' is not a whole number"),
                Arguments.of("# budget: -1\n" + HEADER + "a,1,0,3\n", "line 1: the budget '-1' is out of range"),
                Arguments.of(HEADER + "a,1,0,3\nTotal,1,0,3\n", "line 3: the row 'Total' looks like a sum"),
                Arguments.of(HEADER, "no rows"),
                Arguments.of("a,1,0,3\n", "no header"),
                Arguments.of(" \n", "is empty"),
                Arguments.of("PK\3\4", "workbook"),
                Arguments.of("3\n1 2\n", "line 1: the file announces 3 jobs but lists 1"),
                Arguments.of("1\n1 2 3\n", "line 2: expected 2 values"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultNamesFileLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("jobs.csv", message);
    }
}
