package dev.ballast.solver;

/** Hears of each better solution or bound. Calls come one at a time, on any of the solver's threads. */
@FunctionalInterface
public interface ProgressListener {
    ProgressListener SILENT = progress -> {};

    void improved(Progress progress);
}
