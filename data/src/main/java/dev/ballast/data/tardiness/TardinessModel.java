package dev.ballast.data.tardiness;

import java.util.Locale;

/** How the worst case of a sequence is charged. */
public enum TardinessModel {
    /** The total tardiness of the one worst scenario. */
    ADJUSTABLE,
    /** Each job's tardiness in its own worst scenario, summed. More cautious: no single scenario need cost that much. */
    STATIC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
