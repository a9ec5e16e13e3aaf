package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.TextFile;
import dev.ballast.data.internal.Words;
import dev.ballast.data.sheet.SheetOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options that are lists of pairs, such as {@code High=3,Low=1}. A title or a value in them may hold commas. */
public final class OptionLists {
    static final String IGNORE = "ignore";

    private OptionLists() {}

    /** Spells the option that makes a table ignore a column. */
    public static String ignoring(String title) {
        return typed("map", title + "=" + IGNORE);
    }

    static void check(SheetOptions options) {
        meanings(options);
        conditions(options);
        priorities(options);
        deviations(options);
    }

    /** Returns the column that each title is mapped to. */
    static Map<String, String> meanings(SheetOptions options) {
        Map<String, String> meanings = new LinkedHashMap<>();
        pairs(options, "map", "(.+?)=([^,=]+)(?:,|$)", "TITLE=COLUMN", meanings::put);
        return meanings;
    }

    /** Returns the values that are wanted under each title. */
    static Map<String, List<String>> conditions(SheetOptions options) {
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        pairs(
                options,
                "where",
                "([^=]+)=(.*?)(?:,(?=[^,=]+=)|$)",
                "COLUMN=VALUE",
                (title, value) -> wanted.computeIfAbsent(title, first -> new ArrayList<>())
                        .add(value));
        return wanted;
    }

    /** Returns the weight of each priority, whatever its case. */
    static Map<String, BigDecimal> priorities(SheetOptions options) {
        return numbers(options, "priorities", "", "a list like High=3,Low=1");
    }

    /** Returns the deviation of each category in percent, with {@code *} for all others. */
    static Map<String, BigDecimal> deviations(SheetOptions options) {
        return numbers(options, "deviations", "%", "a list like Welding=40%,*=25%");
    }

    private static Map<String, BigDecimal> numbers(SheetOptions options, String name, String sign, String expected) {
        Map<String, BigDecimal> numbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        pairs(
                options,
                name,
                "(.+?)=\\s*(\\d{1,9}(?:\\.\\d{1,3})?)\\s*" + sign + "\\s*(?:,|$)",
                expected,
                (key, number) -> numbers.put(key, new BigDecimal(number)));
        return numbers;
    }

    private static void pairs(
            SheetOptions options, String name, String pair, String expected, BiConsumer<String, String> action) {
        String list = options.values().getOrDefault(name, "");
        if (list.isEmpty()) {
            return;
        }
        int end = 0;
        for (Matcher item = Pattern.compile("\\G" + pair).matcher(list); item.find(); end = item.end()) {
            action.accept(TextFile.trim(item.group(1)), TextFile.trim(item.group(2)));
        }
        if (end < list.length()) {
            throw new InputException(name + " " + Words.quote(list) + " is not " + expected);
        }
    }

    /** Spells an option so that a shell takes it as it is. */
    public static String typed(String name, String value) {
        String plain = Words.printable(value);
        if (plain.matches("[\\w=,.:/-]+")) {
            return "--" + name + " " + plain;
        }
        return "--" + name
                + (plain.matches("[^\"$`\\\\!]*") ? " \"" + plain + "\"" : " '" + plain.replace("'", "'\\''") + "'");
    }
}
