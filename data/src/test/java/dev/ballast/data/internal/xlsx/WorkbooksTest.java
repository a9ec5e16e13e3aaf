package dev.ballast.data.internal.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.data.tardiness.TardinessFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbooksTest {
    private static final Path EXAMPLE = Path.of("examples/press-room.xlsx");

    @TempDir
    Path folder;

    /** Returns the example with a change in the parts whose names end in some way. */
    private Path changed(String ending, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve("changed.xlsx");
        try (ZipFile in = new ZipFile(EXAMPLE.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : in.stream().toList()) {
                String text = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(ending) ? change.apply(text) : text)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String row(Path file, int number) {
        return Workbooks.read(file)
                .get(1)
                .csv()
                .lines()
                .toList()
                .get(number - 1)
                .replace("\"", "");
    }

    @Test
    void formatsMakeDatesAndDurationsAndAFormulaGivesItsStoredValue() {
        assertThat(row(EXAMPLE, 11)).isEqualTo("SO-2103,Theatre,Medium,2027-01-05,2027-01-07 12:00,100,3,5:00,7:00");
    }

    @Test
    void daysMayCountFrom1904() throws IOException {
        assertThat(row(
                        changed("workbook.xml", xml -> xml.replace("<sheets>", "<workbookPr date1904=\"1\"/><sheets>")),
                        9))
                .contains("2031-01-05");
    }

    @Test
    void aFormulaWithoutAValueIsNamed() throws IOException {
        Path file = changed("sheet2.xml", xml -> xml.replaceAll("</f><v>[^<]*</v>", "</f>"));
        assertThatThrownBy(() -> TardinessFiles.read(file))
                .hasMessageContaining("line 9: Duration is a formula without a stored value");
    }

    @Test
    void aSmallFileCannotTakeMuchMemory() throws IOException {
        Map<String, UnaryOperator<String>> attempts = Map.of(
                "unpacks to more than the limit", xml -> xml + " ".repeat(ZipLimits.MOST_BYTES),
                "rows in a sheet", xml -> xml.replace("<row r=\"18\"", "<row r=\"2000000000\""),
                "damaged", xml -> xml.replace("r=\"A9\"", "r=\"ZZZZZZ9\""),
                "20000000 cells",
                        xml -> xml.replace(
                                "</sheetData>", "<row r=\"30\"><c r=\"XFD30\"/></row>".repeat(1300) + "</sheetData>"));
        for (Map.Entry<String, UnaryOperator<String>> attempt : attempts.entrySet()) {
            Path file = changed("sheet2.xml", attempt.getValue());
            assertThat(Files.size(file)).isLessThan(200_000);
            assertThatThrownBy(() -> Workbooks.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(attempt.getKey());
        }
    }

    @Test
    void aCutOffFileIsDamaged() throws IOException {
        Path file = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(EXAMPLE), 3000));
        assertThatThrownBy(() -> TardinessFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void writtenTextStaysText() throws IOException {
        Path file = folder.resolve("out.xlsx");
        Workbooks.write(
                file,
                Map.of(
                        "Plan",
                        List.of(
                                List.of("a", "b", "c", "d"),
                                List.of(
                                        "=1+1 <&>",
                                        "007",
                                        new BigDecimal("1.5"),
                                        Moment.of(LocalDateTime.of(2027, 1, 4, 8, 5))))));
        assertThat(Workbooks.read(file).get(0).csv()).endsWith("\"=1+1 <&>\",\"007\",\"1.5\",\"2027-01-04 08:05\"\n");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .doesNotContain("<f>");
        }
    }
}
