package dev.ballast.data.internal.table;

import dev.ballast.data.internal.TextFile;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line {@code # budget: N}, also where a spreadsheet has padded, quoted or split it. */
final class BudgetLine {
    private static final Pattern BUDGET = Pattern.compile(
            "(?i)[\\s,;|]*(?:#\\s*budget\\s*[:=,;\t]|#\\s*budget\\s(?=\\s*[-\\d])|budget\\s*(?:[:=]|[,;\t](?=\\s*-?\\d)))[\\s,;]*(.*)");
    private static final Pattern PADDING = Pattern.compile("(?<![\\s,;|])[\\s,;|]+$");

    private final Path file;
    private OptionalInt budget = OptionalInt.empty();

    BudgetLine(Path file) {
        this.file = file;
    }

    OptionalInt budget() {
        return budget;
    }

    void consider(long line, String text) {
        Matcher matcher = BUDGET.matcher(TextFile.trim(text.replace("\"", "")));
        if (matcher.matches()) {
            Cell cell = new Cell(
                    file,
                    line,
                    "the budget",
                    TextFile.trim(PADDING.matcher(matcher.group(1)).replaceAll("")));
            int value = cell.whole(0, Integer.MAX_VALUE);
            if (budget.orElse(value) != value) {
                throw cell.fault("contradicts the budget of " + budget.getAsInt() + " above; keep one");
            }
            budget = OptionalInt.of(value);
        }
    }
}
