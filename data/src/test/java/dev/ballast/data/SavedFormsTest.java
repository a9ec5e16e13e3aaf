package dev.ballast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example, as people really save it, is the same instance. */
class SavedFormsTest {
    private static final Map<String, String> SYNONYMS = Map.of(
            "job",
            "Job name",
            "task",
            "Task ID",
            "nominal",
            "Duration (h)",
            "deviation",
            "Max. overrun (h)",
            "due",
            "Due date (h)",
            "release",
            "Release time (h)",
            "machine",
            "Resource",
            "predecessors",
            "Depends on",
            "due_min",
            "Min due",
            "release_max",
            "Release max");

    private static final Map<String, UnaryOperator<String>> FORMS = new TreeMap<>(Map.ofEntries(
            Map.entry("a byte-order mark", text -> "\uFEFF" + text),
            Map.entry("CRLF", text -> text.replace("\n", "\r\n")),
            Map.entry("CR, and none at the end", text -> text.strip().replace('\n', '\r')),
            Map.entry("tabs", text -> text.replace(',', '\t')),
            Map.entry(
                    "semicolons and decimal commas",
                    text -> "sep=;\n" + text.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2")),
            Map.entry("quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
            Map.entry(
                    "spaces",
                    text -> rows(
                            text,
                            (row, cells) -> cells.stream()
                                    .map(cell -> " " + cell + "\u00A0")
                                    .toList())),
            Map.entry(
                    "quotes",
                    text -> rows(
                            text,
                            (row, cells) ->
                                    cells.stream().map(cell -> '"' + cell + '"').toList())),
            Map.entry("capitals", text -> titles(text, title -> title.toUpperCase(Locale.ROOT))),
            Map.entry("synonyms", text -> titles(text, title -> SYNONYMS.getOrDefault(title, title))),
            // A flow shop's machines must keep their order, which is the route.
            Map.entry(
                    "the names last",
                    text -> rows(
                            text,
                            (row, cells) -> Stream.concat(cells.stream().skip(1), Stream.of(cells.get(0)))
                                    .toList())),
            Map.entry("a title", text -> "Job list, week 12\n\n" + text),
            Map.entry("empty rows", text -> text.replace("\n", "\n,,,\n\n")),
            Map.entry("empty columns", text -> text.replaceAll("(?m)^(.+)$", ",$1,,")),
            Map.entry("a padded and quoted budget", text -> text.replaceAll("(# budget: \\d+)", "\"$1\",,,")),
            Map.entry("a budget in two cells", text -> text.replace("# budget: ", "Budget,")),
            Map.entry("a customer", text -> withColumn(text, "Customer", row -> "10" + row))));

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    static Set<String> examples() {
        return Examples.READERS.keySet();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachFormReadsLikeTheCleanFile(String example) {
        // The first name gains an accent, for the encodings to get right.
        String clean = Examples.text(example).replaceFirst("(?m)^(Menus|Frame|A),", "$1é,");
        String expected = read(example, clean, "UTF-8");
        FORMS.forEach((form, save) ->
                assertThat(read(example, save.apply(clean), "UTF-8")).as(form).isEqualTo(expected));

        assertThat(notes).singleElement().asString().contains("'Customer' is ignored");
        for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")) {
            assertThat(read(example, clean, charset)).as(charset).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aPriorityABrokenWorkbookAndADateAsADurationAreRefused(String example) {
        // Beside weights, priorities are just another column.
        String clean = Examples.text(example).replace("weight", "size");
        Map.of(
                        withColumn(clean, "Priority", row -> "1"),
                        "Priority=ignore",
                        "PK\3\4" + clean,
                        "the workbook is damaged",
                        clean.replaceFirst("(?m)^(\\w+,(\\p{Alpha}+,)?)\\d+", "$12026-03-01"),
                        "is a date")
                .forEach((text, message) -> assertThatThrownBy(() -> read(example, text, "UTF-8"))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aColumnIsRefusedOnlyIfItsValuesWouldChangeTheProblem() {
        String orders = Examples.text("orders");
        assertThat(read("orders", withColumn(orders, "machine", row -> "Press"), "UTF-8"))
                .isEqualTo(read("orders", orders, "UTF-8"));
        assertThatThrownBy(() -> read("orders", withColumn(orders, "machine", row -> "M" + row), "UTF-8"))
                .hasMessageContaining("line 5: machine 'M2' differs from 'M1'");
        String shop = Examples.text("workshop");
        assertThat(read("workshop", withColumn(shop, "step", row -> "" + row), "UTF-8"))
                .isEqualTo(read("workshop", shop, "UTF-8"));
        assertThatThrownBy(() -> read("workshop", withColumn(shop, "step", row -> "" + (20 - row)), "UTF-8"))
                .hasMessageContaining("line 5: step '18' follows step 19");
    }

    @Test
    void whatMayBeASlipIsNoted() {
        read("workshop", Examples.text("workshop").replace("Seat,Saw", "Seat,SAW"), "UTF-8");
        read("flowshop", Examples.text("flowshop").replace("M1,M2", "M2,M1"), "UTF-8");
        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note)
                                .contains("line 7: machine 'SAW' is taken to differ from 'Saw' on line 4"),
                        note -> assertThat(note).contains("in route order: M2, M1"));
        assertThatThrownBy(() -> read("orders", Examples.text("orders").replace("Menus", "#REF!"), "UTF-8"))
                .hasMessageContaining("line 4: job '#REF!' is a spreadsheet's error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orders   | no,job,nominal,due/1,a,1,2/,Total,1,2          | line 3: job 'Total' looks like a sum
            orders   | job,nominal,due/a,1,2/b,1,2/Sum,2,4            | line 4: job 'Sum' is scheduled
            orders   | job,nominal %,due/a,50,2                       | check the units of 'nominal %'
            orders   | job,nominal,due/a,1,20260105                   | line 2: due '20260105' is read as a number
            orders   | job,nominal,due/a,1,5-Jan                      | is not a number or a date
            orders   | job,Duration (h),Due (hours),x/a,1,2,3         | 'x' is ignored
            flowshop | job,Saw (weeks),Drill (h)/a,1,2                | check the units
            flowshop | Job,ID,#,Ready,Saw (old),Drill (new)/a,7,1,0,1,2 | route order: Saw (old), Drill (new)
            flowshop | job,M1,,M2/a,1,2,3                             | column 3 has no title
            flowshop | job,M1,M2/a,1,#REF!                            | M2 '#REF!' is a spreadsheet's error
            workshop | job,machine,nominal,seq/a,M,1,OP20/a,N,1,10.0  | line 3: seq '10.0' follows step 20
            workshop | Order,Product,machine,nominal/7,a,M,1          | 'Order' is ignored
            """)
    void whatIsDoubtfulIsNamed(String reader, String rows, String message) {
        try {
            read(reader, rows.replace('/', '\n'), "UTF-8");
        } catch (InputException refusal) {
            notes.add(refusal.getMessage());
        }
        assertThat(notes).anyMatch(note -> note.contains(message));
    }

    private String read(String example, String text, String charset) {
        try {
            Examples.READERS
                    .get(example)
                    .copy(
                            Files.writeString(folder.resolve("in.csv"), text, Charset.forName(charset)),
                            folder.resolve("out.csv"),
                            notes::add);
            return Files.readString(folder.resolve("out.csv"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String withColumn(String text, String title, IntFunction<String> value) {
        return rows(
                text,
                (row, cells) -> Stream.concat(cells.stream(), Stream.of(row == 0 ? title : value.apply(row)))
                        .toList());
    }

    private static String titles(String text, UnaryOperator<String> change) {
        return rows(text, (row, cells) -> row == 0 ? cells.stream().map(change).toList() : cells);
    }

    /** Changes the header, which is row 0, and the rows below it. */
    private static String rows(String text, BiFunction<Integer, List<String>, List<String>> change) {
        AtomicInteger row = new AtomicInteger();
        return text.lines()
                .map(line -> line.startsWith("#")
                        ? line
                        : String.join(",", change.apply(row.getAndIncrement(), List.of(line.split(",", -1)))))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
