package dev.ballast.data.jobshop;

/** Which cycle time a schedule is judged by. Without deviations the two are the same. */
public enum JobShopObjective {
    /** The mean, when each duration is drawn once, uniformly and independently, and holds for all cycles. */
    MEAN,
    /** The longest, when at most the budget's number of tasks run long. */
    WORST_CASE
}
