package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.internal.xlsx.Worksheet;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One value in a user's file, and where it stands.
 *
 * @param file the file
 * @param line its line, from 1
 * @param label what the value is, for messages
 * @param text the value, trimmed
 */
public record Cell(Path file, long line, String label, String text) {
    private static final int LONGEST_NUMBER = 60;
    private static final int PLAIN_LENGTH = 10;
    private static final BigDecimal LARGEST = new BigDecimal("1e15");
    private static final Set<String> SHEET_ERRORS =
            Set.of("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern CALENDAR =
            Pattern.compile("\\d{1,4}[-/. ](\\d{1,2}|\\p{L}{3,9})[-/. ]\\d{1,4}.*|\\d+:\\d\\d.*|\\d{1,2}-\\p{L}{3}");

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Returns an error that quotes this cell, for example with "is negative". */
    public InputException fault(String what) {
        return new InputException(file, line, Words.printable(label) + " " + Words.quote(text) + " " + what);
    }

    boolean isSheetError() {
        return SHEET_ERRORS.contains(text) || text.equals(Worksheet.NO_VALUE);
    }

    /** Returns quickly whether some text is a small number in its simplest form, or is empty. */
    static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int index = 0; index < text.length(); index++) {
            if (index != point && (text.charAt(index) < '0' || text.charAt(index) > '9')) {
                return false;
            }
        }
        return text.length() <= PLAIN_LENGTH && !text.equals(".");
    }

    boolean isNumber() {
        return isPlain(text)
                ? !isEmpty()
                : text.length() <= LONGEST_NUMBER
                        && NUMBER.matcher(text.replace('\u2212', '-')).matches();
    }

    Cell withText(String other) {
        return new Cell(file, line, label, other);
    }

    /** Refuses a cell that is empty, or that holds what a spreadsheet shows in place of a value. */
    void requireValue() {
        requirePresent();
        if (text.equals(Worksheet.NO_VALUE)) {
            throw new InputException(
                    file,
                    line,
                    Words.printable(label)
                            + " is a formula without a stored value; open the workbook in a spreadsheet, and save it again");
        }
        if (isSheetError()) {
            throw fault("is a spreadsheet's error; mend the formula there, and save again");
        }
    }

    public String name() {
        requireValue();
        return CsvText.unguard(text);
    }

    /** Reads a decimal. A comma counts as a decimal point; {@link DecimalMarks} rules out the doubtful cases. */
    public BigDecimal number() {
        BigDecimal value = decimal();
        if (value.abs().compareTo(LARGEST) > 0) {
            throw fault("is too large and would overflow; use a larger unit of time");
        }
        if (value.scale() > TimeScale.MOST_DECIMALS) {
            throw fault("has too many decimals; round it to " + TimeScale.MOST_DECIMALS + " or fewer");
        }
        return value;
    }

    /** Reads a decimal that is no time, and so may have any digits that a double holds. */
    public double real() {
        double value = decimal().doubleValue();
        if (Math.abs(value) >= 1e20) {
            throw fault("is too large; keep it below 1e20");
        }
        return value;
    }

    public BigDecimal duration() {
        BigDecimal value = number();
        if (value.signum() < 0) {
            throw fault("is negative; a duration is zero or more");
        }
        return value;
    }

    /** Reads a whole number within limits. */
    public int whole(int least, int most) {
        BigDecimal value = number();
        if (value.scale() > 0) {
            throw fault("is not a whole number");
        }
        if (value.longValue() < least || value.longValue() > most) {
            throw fault("is out of range; give " + least
                    + (most == Integer.MAX_VALUE && value.signum() <= 0 ? " or more" : " to " + most));
        }
        return value.intValue();
    }

    BigDecimal decimal() {
        requirePresent();
        if (isPlain(text) && text.indexOf('.') < 0) {
            return BigDecimal.valueOf(Long.parseLong(text)).stripTrailingZeros();
        }
        String plain = text.replace('\u2212', '-');
        if (!isNumber()) {
            throw fault(
                    CALENDAR.matcher(plain).matches()
                            ? "is a date or a clock time; give a number, such as the hours from the start of the plan"
                            : "is not a number; write it like 12 or 1.25, with no unit and no thousands separator");
        }
        return new BigDecimal(plain.replace(',', '.')).stripTrailingZeros();
    }

    private void requirePresent() {
        if (isEmpty()) {
            throw new InputException(file, line, Words.printable(label) + " is empty; fill it in or remove the row");
        }
    }
}
