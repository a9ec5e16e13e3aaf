package dev.ballast.data.internal.table;

import dev.ballast.data.InputException;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects what is wrong with a file, so that one run can tell of it all. */
public final class Faults {
    private static final int MOST_LISTED = 50;

    private final Set<String> listed = new LinkedHashSet<>();
    private long unlisted;

    public void add(InputException fault) {
        if (listed.size() < MOST_LISTED) {
            listed.add(String.valueOf(fault.getMessage()));
        } else {
            unlisted++;
        }
    }

    /** Runs a check, and goes on if it fails. */
    public void attempt(Runnable check) {
        try {
            check.run();
        } catch (InputException fault) {
            add(fault);
        }
    }

    /** Throws all the faults, a line for each, if there are any. */
    public void raise() {
        if (!listed.isEmpty()) {
            throw new InputException(String.join("\n", listed) + (unlisted > 0 ? "\nand " + unlisted + " more" : ""));
        }
    }
}
