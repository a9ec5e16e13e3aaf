package dev.ballast.data.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A column that a reader knows.
 *
 * @param name its name in the manual
 * @param synonyms the headers that mean it, as {@link #normalize} spells them
 * @param lastResorts headers that mean it only if no other does
 * @param need whether a file must, may or must not have it
 * @param kind what it holds
 */
public record Column(String name, Set<String> synonyms, Set<String> lastResorts, Need need, Kind kind) {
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

    /** What a column holds. */
    public enum Kind {
        TEXT,
        /** Text that differs from row to row. */
        NAME,
        /** A number, 0 or more, that is no time. */
        AMOUNT,
        DURATION,
        /** A time at which something may begin. A day alone means its start. */
        OPENING,
        /** A time by which something should be over. A day alone means its end. */
        CLOSING
    }

    private static final Pattern DECORATION = Pattern.compile("[(\\[][^)\\]]{0,20}[)\\]]$|[^\\p{L}\\p{N}]");

    public static final Column JOB = of(Kind.NAME, "job", "jobname jobid jobno name id task order orderid item")
            .orElse("orderno ordernumber jobcode jobnumber workorder");
    public static final Column NOMINAL = of(
                    Kind.DURATION, "nominal", "nominaltime nominalduration duration processing processingtime time p")
            .orElse(
                    "hours minutes durationhours durationminutes durationdays plannedhours estimatedhours plannedduration runtime");
    public static final Column DEVIATION = of(
                    Kind.DURATION, "deviation", "dev maxdeviation overrun maxoverrun delay maxdelay")
            .optional();
    public static final Column DUE = of(Kind.CLOSING, "due", "duedate dueday duetime dueby deadline d");
    public static final Column RELEASE =
            of(Kind.OPENING, "release", "releasedate releaseday releasetime ready readytime earlieststart r");
    public static final Column WEIGHT = of(Kind.AMOUNT, "weight", "weights jobweight priority penalty w");
    public static final Column SETUP = of(Kind.DURATION, "setup", "setuptime changeover");
    public static final Column MACHINE = text("machine", "machineid resource workcenter workcentre station");
    public static final Column PREDECESSORS = text("predecessors", "predecessor after dependson dependencies preds");

    /** Other words for a release date, where one is read. */
    public static final String ARRIVALS =
            "arrival arrivaltime arrivaldate available availablefrom materialavailable materialdate materialready readydate notbefore";

    // The table works these into the columns above, for a reader that lists them.
    public static final Column WORST_CASE = of(
                    Kind.DURATION,
                    "worst case",
                    "worst max maximum maxduration maxtime worstcaseduration worstcasetime pessimistic")
            .with(Need.ADDED);
    public static final Column CATEGORY =
            text("category", "subcategory type jobtype tasktype family kind").with(Need.IGNORED);
    public static final Column PRIORITY = text("priority", "prio urgency").with(Need.ADDED);
    public static final Column STATUS = text("status", "jobstatus orderstatus").with(Need.ADDED);
    public static final Column REMAINING = of(Kind.DURATION, "remaining", "remainingtime remaininghours timeleft")
            .with(Need.ADDED);

    public static Column of(Kind kind, String name, String synonyms) {
        return new Column(
                name,
                Set.copyOf(List.of((normalize(name) + " " + synonyms).split(" "))),
                Set.of(),
                Need.REQUIRED,
                kind);
    }

    public static Column text(String name, String synonyms) {
        return of(Kind.TEXT, name, synonyms);
    }

    public Column optional() {
        return with(Need.OPTIONAL);
    }

    public Column refused() {
        return with(Need.REFUSED);
    }

    public Column with(Need value) {
        return new Column(name, synonyms, lastResorts, value, kind);
    }

    public Column orElse(String headers) {
        return new Column(name, synonyms, Set.of(headers.split(" ")), need, kind);
    }

    boolean isSynonym(String header) {
        return synonyms.contains(normalize(header));
    }

    /** Returns whether the reader takes values from it. */
    boolean isRead() {
        return need == Need.REQUIRED || need == Need.OPTIONAL || need == Need.ADDED;
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.NAME;
    }

    boolean isTime() {
        return !isText() && kind != Kind.AMOUNT;
    }

    boolean isNamed(String header) {
        return normalize(header).equals(normalize(name));
    }

    boolean matches(String header) {
        return isSpelled(normalize(header));
    }

    /** Takes a header that is already normalized. */
    boolean isSpelled(String plain) {
        return synonyms.contains(plain) || lastResorts.contains(plain);
    }

    /** Drops case, spaces, punctuation and a unit in brackets: "Due date (h)" becomes "duedate". */
    static String normalize(String header) {
        return DECORATION.matcher(header.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
