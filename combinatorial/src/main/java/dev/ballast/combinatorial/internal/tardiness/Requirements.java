package dev.ballast.combinatorial.internal.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.Sequence;
import dev.ballast.data.internal.Words;
import dev.ballast.data.tardiness.TardinessInstance;

/** What the algorithms ask of an instance. */
public final class Requirements {
    private Requirements() {}

    public static void runningFirst(TardinessInstance instance, Sequence sequence) {
        instance.running().ifPresent(job -> {
            if (sequence.jobAt(0) != job) {
                throw new InputException(
                        "the job " + Words.quote(instance.names().get(job)) + " is running, so it must come first");
            }
        });
    }

    /** The paper's rules and bounds are false with weights or release dates. */
    public static void plain(TardinessInstance instance, String algorithm) {
        if (instance.hasWeights()
                || instance.hasReleaseDates()
                || instance.running().isPresent()) {
            throw new InputException("the algorithm " + algorithm + " cannot handle "
                    + (instance.hasWeights()
                            ? "weights"
                            : instance.hasReleaseDates() ? "release dates" : "a running job")
                    + "; use auto or milp");
        }
    }

    public static void sameJobs(TardinessInstance instance, Sequence start) {
        if (start.size() != instance.size()) {
            throw new InputException("the sequence to start from has " + start.size() + " jobs, but the instance has "
                    + instance.size());
        }
    }
}
