package dev.ballast.solver;

import java.util.Locale;

/** Why a solve ended before it had a proof. */
public enum StopReason {
    TIME,
    MEMORY,
    INTERRUPT,
    /** Floating-point arithmetic was too coarse to finish the proof. */
    PRECISION;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
