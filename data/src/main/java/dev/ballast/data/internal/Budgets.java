package dev.ballast.data.internal;

import dev.ballast.data.InputException;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;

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

    /** Without deviations the budget cannot matter, so none need be given. */
    public static OptionalInt initial(LongStream deviations) {
        return deviations.allMatch(deviation -> deviation == 0) ? OptionalInt.of(0) : OptionalInt.empty();
    }

    /** Returns the line above a file's header, or nothing if there is no budget. */
    public static String line(boolean isGiven, IntSupplier budget) {
        return isGiven ? "# budget: " + budget.getAsInt() + "\n" : "";
    }

    public static int require(OptionalInt budget) {
        return budget.orElseThrow(() -> new InputException("there are deviations but no budget; call withBudget"));
    }
}
