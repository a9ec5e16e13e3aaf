package dev.ballast.data.internal;

import java.util.Locale;
import java.util.Set;

/**
 * A column that a reader knows.
 *
 * @param name its name in the manual
 * @param synonyms the other headers that mean it, as {@link #normalize} spells them
 * @param need whether a file must, may or must not have it
 * @param numeric whether it holds numbers
 */
public record Column(String name, Set<String> synonyms, Need need, boolean numeric) {
    /** Whether a file must have a column. */
    public enum Need {
        REQUIRED,
        OPTIONAL,
        /** It would change the problem, so it cannot be ignored. */
        REFUSED
    }

    public static final Column JOB = text("job", "jobname jobid jobno name id task order orderid item");
    public static final Column NOMINAL =
            number("nominal", "nominaltime nominalduration duration processing processingtime time p");
    public static final Column DEVIATION = number("deviation", "dev maxdeviation overrun maxoverrun delay maxdelay")
            .optional();
    public static final Column DUE = number("due", "duedate duetime dueby deadline d");
    public static final Column RELEASE = number("release", "releasedate releasetime ready readytime earlieststart r");
    public static final Column WEIGHT = number("weight", "weights priority penalty w");
    public static final Column SETUP = number("setup", "setuptime changeover");
    public static final Column MACHINE = text("machine", "machineid resource workcenter workcentre station");
    public static final Column PREDECESSORS = text("predecessors", "predecessor after dependson dependencies preds");

    public static Column text(String name, String synonyms) {
        return new Column(name, Set.of(synonyms.split(" ")), Need.REQUIRED, false);
    }

    public static Column number(String name, String synonyms) {
        return new Column(name, Set.of(synonyms.split(" ")), Need.REQUIRED, true);
    }

    public Column optional() {
        return new Column(name, synonyms, Need.OPTIONAL, numeric);
    }

    public Column refused() {
        return new Column(name, synonyms, Need.REFUSED, numeric);
    }

    boolean isNamed(String header) {
        return normalize(header).equals(normalize(name));
    }

    boolean matches(String header) {
        return isNamed(header) || synonyms.contains(normalize(header));
    }

    /** Drops case, spaces, punctuation and a unit in brackets: "Due date (h)" becomes "duedate". */
    static String normalize(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[(\\[][^)\\]]{0,20}[)\\]]$|[^\\p{L}\\p{N}]", "");
    }
}
