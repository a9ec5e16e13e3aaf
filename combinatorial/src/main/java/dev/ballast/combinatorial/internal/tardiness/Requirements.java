package dev.ballast.combinatorial.internal.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;

/** What the algorithms ask of an instance. */
public final class Requirements {
    private Requirements() {}

    /** The paper's rules and bounds are false with weights or release dates. */
    public static void plain(TardinessInstance instance, String algorithm) {
        if (instance.hasWeights() || instance.hasReleaseDates()) {
            throw new InputException("the algorithm " + algorithm + " cannot handle "
                    + (instance.hasWeights() ? "weights" : "release dates") + "; use auto or milp");
        }
    }

    public static void sameJobs(TardinessInstance instance, Sequence start) {
        if (start.size() != instance.size()) {
            throw new InputException("the sequence to start from has " + start.size() + " jobs, but the instance has "
                    + instance.size());
        }
    }
}
