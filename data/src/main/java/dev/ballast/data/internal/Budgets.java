package dev.ballast.data.internal;

import dev.ballast.data.InputException;
import java.util.OptionalInt;

/** The rules for a budget of overruns, which several problems share. */
public final class Budgets {
    private Budgets() {}

    /** A budget above the number of tasks means all of them. */
    public static int clamp(int budget, int tasks) {
        if (budget < 0) {
            throw new InputException(
                    "the budget " + budget + " is negative; give the number that may run long at once");
        }
        return Math.min(budget, tasks);
    }

    public static int require(OptionalInt budget) {
        return budget.orElseThrow(() -> new InputException("there are deviations but no budget; call withBudget"));
    }
}
