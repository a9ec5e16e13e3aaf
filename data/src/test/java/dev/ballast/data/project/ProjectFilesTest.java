package dev.ballast.data.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFilesTest {
    private static final String TABLE = """
            # budget: 2
            # capacity: fitters=3, crane=1
            task,nominal,deviation,predecessors,fitters,crane
            Strip,4,1,,2,
            Lift,2,2,Strip,1,1
            Paint,1.5,,Strip|Lift,1,
            """;

    @TempDir
    Path folder;

    private ProjectInstance read(String text) throws IOException {
        return ProjectFiles.read(Files.writeString(folder.resolve("in.txt"), text));
    }

    private String asCsv(ProjectInstance project) throws IOException {
        ProjectFiles.write(project, folder.resolve("out.csv"));
        return Files.readString(folder.resolve("out.csv"));
    }

    @Test
    void theBenchmarkFormatsGiveOneProject() throws IOException {
        String expected = """
                # budget: 0
                # capacity: R1=3|R2=1
                task,nominal,deviation,predecessors,R1,R2
                1,0,0,,0,0
                2,5,0,1,2,1
                3,3,0,1,2,0
                4,0,0,2|3,0,0
                """;
        assertThat(asCsv(read(ProjectSamples.PATTERSON))).isEqualTo(expected);
        assertThat(asCsv(read(ProjectSamples.PSPLIB))).isEqualTo(expected);
    }

    @Test
    void aJobShopsStepsAreTasksAndItsMachinesResources() throws IOException {
        assertThat(asCsv(read("instance tiny\n2 2\n0 3 1 4\n1 2 0 5\n"))).endsWith("""
                task,nominal,deviation,predecessors,M1,M2
                1,3,0,,1,0
                2,4,0,1,0,1
                3,2,0,,0,1
                4,5,0,3,1,0
                """);
    }

    @Test
    void aShareIsRoundedUpToTheFilesPrecisionAndCallsForABudget() throws IOException {
        ProjectInstance whole = read(ProjectSamples.PSPLIB).withDeviation(BigDecimal.valueOf(50));
        assertThat(IntStream.range(0, 4).mapToLong(whole::deviation)).containsExactly(0L, 3L, 2L, 0L);
        assertThat(whole.hasBudget()).isFalse();
        ProjectInstance tenths = read(TABLE).withDeviation(BigDecimal.valueOf(25));
        assertThat(tenths.scale().time(tenths.deviation(2))).isEqualByComparingTo("0.4");
        assertThat(tenths.budget()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            Strip|Lift                     -> "Strip, Lift"
            Strip|Lift                     -> Strip; Lift
            `# capacity: fitters=3, crane=1` -> `"# Capacity: fitters = 3"," crane=1",,,`
            fitters=3, crane=1             -> fitters=3/# capacity: crane=1
            """)
    void otherSpellingsMeanTheSame(String usual, String other) throws IOException {
        assertThat(asCsv(read(TABLE.replace(usual, other.replace('/', '\n'))))).isEqualTo(asCsv(read(TABLE)));
    }

    @Test
    void predecessorsMayGoByAPlanningToolsIds() throws IOException {
        assertThat(read("ID,Task Name,Duration,Predecessors\n1,a,2,\n2,b,1,1\n5,c,1,\"1,2\"\n")
                        .precedences())
                .containsExactly(new Precedence(0, 1), new Precedence(0, 2), new Precedence(1, 2));
    }

    @Test
    void aResourceMayBeCalledLikeAColumnThatIsOtherwiseRefused() throws IOException {
        assertThat(read(TABLE.replace("crane", "machine")).resources())
                .contains(new ProjectInstance.Resource("machine", 1));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            csv -> Strip,4,1,,  -> Strip,4,1,Paint, -> line 4: the precedences form a cycle: 'Strip' before 'Paint' before 'Strip'
            csv -> 2,2,Strip    -> 2,2,Lift         -> line 5: the precedences form a cycle: 'Lift' before 'Lift'
            csv -> 2,2,Strip    -> 2,2,Stirp        -> line 5: the predecessor 'Stirp' is not a task; did you mean 'Strip'?
            csv -> Strip,1,1    -> Strip,1,2        -> line 5: task 'Lift' needs 2 of 'crane', above its capacity of 1
            csv -> Strip,1,1    -> Strip,1,x        -> line 5: crane 'x' is not a number
            csv -> Strip,1,1    -> Strip,0.5,1      -> line 5: fitters '0.5' is not a whole number
            csv -> crane=1      -> cranes=1         -> line 3: the column 'crane' has no capacity; did you mean 'cranes'?
            csv -> crane=1      -> crane=1, van=2   -> line 2: the capacity of 'van', '2' belongs to no column
            csv -> crane=1      -> crane=1, crane=2 -> line 2: the capacity 'crane=2' is the second for this resource
            csv -> crane=1      -> crane            -> line 2: the capacity 'crane' is not a name and a whole number
            csv -> predecessors -> prerequisites    -> line 3: the column 'prerequisites' lists tasks
            csv -> predecessors -> resource         -> line 3: the column 'resource' cannot be read; give each resource a column
            csv -> deviation    -> due               -> line 3: the column 'due' would change the problem
            sm  -> 2        1   -> 2        3       -> line 12: the number of modes '3' is above 1
            sm  -> 0   N        -> 2   N            -> line 6: the number of nonrenewable resources '2' is not 0
            sm  -> 3    1       -> 1    1           -> line 20: task '2' needs 2 of 'R1', above its capacity of 1
            sm  -> ):  4        -> ):  5            -> line 9: the rows of numbers in this section count 4, not 5
            rcp -> 5 2 1 1 4    -> 5 2 1 1 1        -> line 4: the precedences form a cycle: '1' before '2' before '1'
            rcp -> 5 2 1 1 4    -> 5 2 1 1 9        -> line 4: task 2's successor '9' is out of range
            rcp -> 5 2 1 1 4    -> 5 2 1 1 4 3      -> line 4: the numbers do not add up
            rcp -> 0 0 0 0      -> 0 0              -> line 7: the file ends before task 4's demand
            """)
    void aFaultNamesItsLineAndCause(String format, String good, String bad, String message) {
        String sample = Map.of("csv", TABLE, "sm", ProjectSamples.PSPLIB, "rcp", ProjectSamples.PATTERSON)
                .get(format);
        assertThatThrownBy(() -> read(sample.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("in.txt", message);
    }

    @Test
    void aPlanThatClosesACycleNamesItsLine() throws IOException {
        ProjectInstance project = read(TABLE);
        Path plan = Files.writeString(folder.resolve("plan.csv"), "before,after\nStrip,Paint\nLift,Strip\n");
        assertThatThrownBy(() -> ProjectFiles.readPlan(project, plan, note -> {}))
                .hasMessageContaining("line 3: the precedences form a cycle");
    }

    @Test
    void aGeneratedProjectRepeatsAndSurvivesItsFile() throws IOException {
        ProjectGenerator scarce = new ProjectGenerator(40, 3, 0.5, 0, 2);
        String text = asCsv(scarce.generate(7));
        assertThat(asCsv(read(text)))
                .isEqualTo(text)
                .isEqualTo(asCsv(scarce.generate(7)))
                .isNotEqualTo(asCsv(scarce.generate(8)));
        assertThat(scarce.generate(7).resources()).allMatch(resource -> resource.capacity() <= 10);
        assertThat(new ProjectGenerator(40, 3, 0.5, 1, 2).generate(7).resources())
                .allMatch(resource -> resource.capacity() > 10);
    }
}
