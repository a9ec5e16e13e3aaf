package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.time.TimeOptions;
import dev.ballast.data.sheet.SheetOptions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the options that a file gives itself, on lines {@code # name: value}. */
final class OptionLines {
    private static final int LONGEST = 10_000;
    private static final Pattern LINE =
            Pattern.compile("[\\s,;|]*+#\\s*+([A-Za-z]+)\\s*+:[\\s,;|]*+(.*[^\\s,;|])[\\s,;|]*");

    private OptionLines() {}

    /** A line whose value does not fit may be just a comment, so it gets a note and no error. */
    static SheetOptions inForce(TextFile file, SheetOptions given, Consumer<String> notes) {
        Map<String, String> own = new LinkedHashMap<>();
        List<String> lines =
                file.text().lines().limit(Records.HEADER_WITHIN_LINES).toList();
        for (int index = 0; index < lines.size(); index++) {
            Matcher line = LINE.matcher(
                    lines.get(index).length() > LONGEST ? "" : lines.get(index).replace("\"", ""));
            String name = line.matches() ? line.group(1).toLowerCase(Locale.ROOT) : "";
            if (SheetOptions.names().contains(name)
                    && !SheetFile.BESIDE_THE_TABLE.contains(name)
                    && !given.values().containsKey(name)) {
                try {
                    check(name, line.group(2), given.values().getOrDefault("dates", own.getOrDefault("dates", "")));
                    own.merge(name, line.group(2), (earlier, later) -> isList(name) ? earlier + "," + later : later);
                } catch (InputException unfit) {
                    notes.accept(file.path() + ", line " + (index + 1) + ": this is read as a comment, since "
                            + unfit.getMessage());
                }
            }
        }
        SheetOptions options = given;
        for (Map.Entry<String, String> option : own.entrySet()) {
            options = options.with(option.getKey(), option.getValue());
        }
        return options;
    }

    private static void check(String name, String value, String order) {
        Map<String, String> one = new HashMap<>();
        if (order.matches("(?i)dmy|mdy")) {
            one.put("dates", order);
        }
        one.put(name, value);
        TimeOptions.of(one);
        OptionLists.check(SheetOptions.none().with(name, value));
    }

    private static boolean isList(String name) {
        return !List.of("start", "dates", "unit").contains(name);
    }
}
