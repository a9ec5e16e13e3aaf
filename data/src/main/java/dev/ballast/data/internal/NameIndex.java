package dev.ballast.data.internal;

import dev.ballast.data.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Some names that are all different, and the number of each. */
public final class NameIndex {
    private final String kind;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** The kind, such as "job", is for the error message. */
    public NameIndex(String kind, List<String> names) {
        this.kind = kind;
        names.forEach(name -> numbers.put(name, numbers.size()));
    }

    /** Returns a name's number, or fails with the nearest name. */
    public int of(String name) {
        return numberOf(kind, name, numbers);
    }

    /** Does the same for names that are still being collected. */
    public static int numberOf(String kind, String name, Map<String, Integer> numbers) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw new InputException("there is no " + kind + " " + Words.quote(name)
                    + Words.nearest(name, numbers.keySet(), 2)
                            .map(near -> "; did you mean " + Words.quote(near) + "?")
                            .orElse(""));
        }
        return number;
    }
}
