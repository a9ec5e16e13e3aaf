package dev.ballast.data.sheet;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How to read a planner's sheet. The options have the names and values of the command line's, and win over the sheet's own
 * lines {@code # name: value}. Immutable.
 *
 * <pre>{@code
 * SheetOptions.none().with("start", "2027-01-04T08:00").with("hours", "Mon-Fri 08:00-16:00").with("where", "Machine=Press 1")
 * }</pre>
 */
public final class SheetOptions {
    private static final List<String> NAMES = List.of(
            "sheet", "where", "map", "start", "hours", "holidays", "dates", "unit", "priorities", "deviations", "rows");
    private static final SheetOptions NONE = new SheetOptions(Map.of());

    private final Map<String, String> values;

    private SheetOptions(Map<String, String> values) {
        this.values = values;
    }

    /** Returns the options that leave everything to the file. */
    public static SheetOptions none() {
        return NONE;
    }

    /** Returns the names of all options. */
    public static List<String> names() {
        return NAMES;
    }

    /**
     * Returns these options with one more, or with a new value for one. The value is checked when a file is read.
     *
     * @throws InputException if no option has that name
     */
    public SheetOptions with(String name, String value) {
        if (!NAMES.contains(name)) {
            throw new InputException("a sheet has no option " + Words.quote(name) + "; " + Words.suggest(name, NAMES));
        }
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value);
        return new SheetOptions(Collections.unmodifiableMap(more));
    }

    /** Returns these options without one. */
    public SheetOptions without(String name) {
        Map<String, String> fewer = new TreeMap<>(values);
        fewer.remove(name);
        return new SheetOptions(Collections.unmodifiableMap(fewer));
    }

    /** Returns the value of each option that is set. */
    public Map<String, String> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SheetOptions options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
