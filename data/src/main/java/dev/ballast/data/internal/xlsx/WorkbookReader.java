package dev.ballast.data.internal.xlsx;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.time.Moment;
import dev.ballast.data.internal.time.Unit;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns a workbook's sheets into CSV. A formula gives the value that was stored with it, and is never run. */
final class WorkbookReader {
    private static final int MOST_SHEETS = 250;
    private static final int MOST_ROWS = 1 << 20;
    private static final long MOST_CELLS = 20_000_000;
    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final double LAST_SERIAL = 2_958_465;
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|am/pm|general");

    private static final Pattern SHOWN_TEXT = Pattern.compile("\"[^\"]*\"|\\\\.");

    private final Path file;
    private long cells;
    private long letters;
    private int serialShift;

    WorkbookReader(Path file) {
        this.file = file;
    }

    List<Worksheet> read() {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            serialShift = workbook.isDate1904() ? DAYS_FROM_1900_TO_1904 : 0;
            requireWithin(workbook.getSheets().count(), MOST_SHEETS, "sheets");
            List<Worksheet> sheets = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheets.add(read(sheet));
            }
            return sheets;
        } catch (InputException tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException broken) {
            throw ZipLimits.damaged(file);
        }
    }

    private Worksheet read(Sheet sheet) throws IOException {
        StringBuilder csv = new StringBuilder();
        int hidden = 0;
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                Row row = each.next();
                requireWithin(row.getRowNum(), MOST_ROWS, "rows in a sheet");
                int skipped = Math.max(0, row.getRowNum() - line);
                cells += row.getCellCount() + skipped;
                requireWithin(cells, MOST_CELLS, "cells");
                line += skipped;
                String text = line(row);
                hidden += row.isHidden() && !text.isEmpty() ? 1 : 0;
                csv.append("\n".repeat(skipped)).append(text).append('\n');
            }
        }
        return new Worksheet(
                sheet.getName(),
                sheet.getVisibility() == SheetVisibility.VISIBLE,
                hidden,
                Normalizer.normalize(csv, Normalizer.Form.NFC));
    }

    private String line(Row row) {
        StringBuilder line = new StringBuilder();
        int column = 0;
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty()) {
                letters += text.length();
                requireWithin(letters, ZipLimits.MOST_BYTES, "characters");
                line.append(",".repeat(cell.getColumnIndex() - column));
                // A line break within a cell would make the lines' numbers differ from the rows'.
                line.append('"')
                        .append(Words.printable(text).replace("\"", "\"\""))
                        .append('"');
                column = cell.getColumnIndex();
            }
        }
        return line.toString();
    }

    private String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(
                    number.doubleValue(),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        if (value == null) {
            return cell.getType() == CellType.FORMULA
                    ? Worksheet.NO_VALUE
                    : Objects.requireNonNullElse(cell.getRawValue(), "");
        }
        return value.toString();
    }

    /** Only its format tells a date or a duration from a number. The built-in formats have fixed numbers. */
    private String number(double value, int id, String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean inRange = value >= 0 && value <= LAST_SERIAL;
        boolean isDate =
                (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || codes.matches(".*(?:[dy]|mmm).*");
        if (inRange && isDate && value >= 366) {
            return Moment.ofSerial(value + serialShift).toString();
        }
        if (inRange && (isDate || (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || codes.matches(".*[hms].*"))) {
            long seconds = Math.round(value * 86_400);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                    .replaceFirst(":00$", "");
        }
        boolean isShare = id == 9 || id == 10 || codes.contains("%");
        String digits = BigDecimal.valueOf(value)
                .round(SHOWN_DIGITS)
                .movePointRight(isShare ? 2 : 0)
                .stripTrailingZeros()
                .toPlainString();
        return isShare ? digits + "%" : digits + unitShownBy(format);
    }

    /** A format such as {@code 0" min"} shows a unit that is not in the value. A lone m may be metres. */
    private static String unitShownBy(String format) {
        String text = SHOWN_TEXT
                .matcher(format.replaceFirst(";.*", ""))
                .results()
                .map(literal -> literal.group().replaceAll("[\"\\\\]", ""))
                .collect(Collectors.joining())
                .strip();
        return text.equalsIgnoreCase("m")
                ? ""
                : Unit.named(text).map(unit -> " " + unit.symbol()).orElse("");
    }

    private void requireWithin(long count, long most, String what) {
        if (count > most) {
            throw new InputException(
                    file,
                    "the workbook has more than the limit of " + most + " " + what
                            + "; save the sheet alone, or as CSV");
        }
    }
}
