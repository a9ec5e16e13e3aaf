package dev.ballast.internal.problem;

import dev.ballast.data.sheet.SheetOptions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The options for reading a sheet, in groups that a problem takes whole. */
public final class ReadingOptions {
    public static final Option<String> SHEET =
            Option.text("sheet", "NAME", "Which sheet of a workbook (default: the first with a header).");
    public static final Option<String> WHERE =
            Option.text("where", "COLUMN=VALUE", "Only these rows, such as one machine's. May be repeated.");
    public static final Option<String> MAP =
            Option.text("map", "TITLE=COLUMN", "What a column is, or 'ignore'. May be repeated.");
    public static final Option<String> HOURS =
            Option.text("hours", "SPANS", "Working time, like \"Mon-Fri 08:00-16:00\", or 24/7.");
    public static final Option<String> DATES =
            Option.text("dates", "dmy|mdy", "Whether 03/04/2027 has the day or the month first.");
    public static final Option<String> START =
            Option.text("start", "T", "When the plan begins: a number, or a date like 2027-01-04T08:00.");
    public static final Option<String> DEVIATIONS =
            Option.text("deviations", "LIST", "Deviations by category, like Weld=40%,*=25%.");
    public static final Option<String> PRIORITIES =
            Option.text("priorities", "LIST", "The weight of each priority, like High=3,Medium=2,Low=1.");
    public static final Option<String> ROWS =
            Option.text("rows", "jobs|machines", "What each row of a bare matrix is (default machines).");

    private static final Option<String> UNIT =
            Option.text("unit", "h|min|d", "The unit of bare numbers and of the result.");
    private static final Option<String> HOLIDAYS =
            Option.text("holidays", "DATE,DATE", "Days off; FIRST..LAST is a range.");

    /** What every table takes. */
    public static final List<Option<?>> TABLE = List.of(SHEET, WHERE, MAP, UNIT, HOURS);

    /** What a table takes whose plan can have dates. */
    public static final List<Option<?>> DATED = Stream.<Option<?>>concat(
                    TABLE.stream(), Stream.of(START, HOLIDAYS, DATES))
            .toList();

    private ReadingOptions() {}

    /** Returns some options with a group behind them. */
    public static List<Option<?>> with(List<Option<?>> group, Option<?>... own) {
        return Stream.concat(Stream.of(own), group.stream()).toList();
    }

    public static boolean contains(Option<?> option) {
        return SheetOptions.names().contains(option.name());
    }

    public static boolean isRepeatable(Option<?> option) {
        return option.equals(WHERE) || option.equals(MAP);
    }

    public static SheetOptions in(Settings settings) {
        SheetOptions options = SheetOptions.none();
        for (Map.Entry<String, String> value : settings.values().entrySet()) {
            options = SheetOptions.names().contains(value.getKey())
                    ? options.with(value.getKey(), value.getValue())
                    : options;
        }
        return options;
    }
}
