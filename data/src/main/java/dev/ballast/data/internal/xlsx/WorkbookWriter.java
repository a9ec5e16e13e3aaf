package dev.ballast.data.internal.xlsx;

import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.time.Moment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;

/** Writes tables as a workbook. Text is stored as text, so nothing in it is ever a formula. */
final class WorkbookWriter {
    private static final int WIDEST = 60;

    private WorkbookWriter() {}

    static byte[] bytes(Map<String, List<? extends List<?>>> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Ballast", "1.0")) {
            sheets.forEach((name, rows) -> fill(workbook.newWorksheet(name), rows));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void fill(org.dhatim.fastexcel.Worksheet sheet, List<? extends List<?>> rows) {
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = 0;
            for (int row = 0; row < rows.size(); row++) {
                Object cell = rows.get(row).get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (cell instanceof Moment moment) {
                    sheet.value(row, column, moment.earliest());
                    sheet.style(row, column)
                            .format(moment.time().isPresent() ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd")
                            .set();
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(row, column, Words.printable(cell.toString()));
                }
                width = Math.max(width, cell.toString().length());
            }
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.min(WIDEST, width + 2));
        }
        sheet.freezePane(0, 1);
    }
}
