package dev.ballast.data.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column that a reader knows.
 *
 * @param name its name in the manual
 * @param synonyms the other headers that mean it, as {@link #normalize} spells them
 * @param lastResorts headers that mean it only if no other does
 * @param need whether a file must, may or must not have it
 * @param numeric whether it holds numbers
 */
public record Column(String name, Set<String> synonyms, Set<String> lastResorts, Need need, boolean numeric) {
    /** Whether a file must have a column. */
    public enum Need {
        REQUIRED,
        OPTIONAL,
        /** It is optional, and newer than some stored files, so a title that is nearly like it must not be taken for a slip. */
        ADDED,
        /** It is ignored if all rows agree, and would change the problem otherwise. */
        UNIFORM,
        /** It describes a row, and is never one of the user's own columns of times. */
        IGNORED,
        /** It would change the problem, so it cannot be ignored. */
        REFUSED
    }

    private static final Pattern DECORATION = Pattern.compile("[(\\[][^)\\]]{0,20}[)\\]]$|[^\\p{L}\\p{N}]");

    public static final Column JOB =
            text("job", "jobname jobid jobno name id task order orderid item").orElse("orderno");
    public static final Column NOMINAL =
            number("nominal", "nominaltime nominalduration duration processing processingtime time p");
    public static final Column DEVIATION = number("deviation", "dev maxdeviation overrun maxoverrun delay maxdelay")
            .optional();
    public static final Column DUE = number("due", "duedate dueday duetime dueby deadline d");
    public static final Column RELEASE =
            number("release", "releasedate releaseday releasetime ready readytime earlieststart r");
    public static final Column WEIGHT = number("weight", "weights jobweight priority penalty w");
    public static final Column SETUP = number("setup", "setuptime changeover");
    public static final Column MACHINE = text("machine", "machineid resource workcenter workcentre station");
    public static final Column PREDECESSORS = text("predecessors", "predecessor after dependson dependencies preds");

    public static Column text(String name, String synonyms) {
        return new Column(name, Set.of(synonyms.split(" ")), Set.of(), Need.REQUIRED, false);
    }

    public static Column number(String name, String synonyms) {
        return new Column(name, Set.of(synonyms.split(" ")), Set.of(), Need.REQUIRED, true);
    }

    public Column optional() {
        return with(Need.OPTIONAL);
    }

    public Column refused() {
        return with(Need.REFUSED);
    }

    public Column with(Need value) {
        return new Column(name, synonyms, lastResorts, value, numeric);
    }

    public Column orElse(String headers) {
        return new Column(name, synonyms, Set.of(headers.split(" ")), need, numeric);
    }

    boolean isSynonym(String header) {
        return synonyms.contains(normalize(header));
    }

    /** Returns whether the reader takes values from it. */
    boolean isRead() {
        return need == Need.REQUIRED || need == Need.OPTIONAL || need == Need.ADDED;
    }

    /** Returns whether its numbers are times, and so share one unit. */
    boolean isTime() {
        return numeric && !name.equals(WEIGHT.name());
    }

    boolean isNamed(String header) {
        return normalize(header).equals(normalize(name));
    }

    boolean matches(String header) {
        return isSpelled(normalize(header));
    }

    /** Takes a header that is already normalized. */
    boolean isSpelled(String plain) {
        return plain.equals(name.replace("_", "")) || synonyms.contains(plain) || lastResorts.contains(plain);
    }

    /** Drops case, spaces, punctuation and a unit in brackets: "Due date (h)" becomes "duedate". */
    static String normalize(String header) {
        return DECORATION.matcher(header.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
