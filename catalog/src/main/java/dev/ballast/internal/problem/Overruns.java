package dev.ballast.internal.problem;

import dev.ballast.data.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** What the problems with a budget of overruns share. */
public final class Overruns {
    private Overruns() {}

    public static InputException missingBudget(Path file) {
        return new InputException(
                file,
                "there are deviations but no budget; say how many may run long at once,"
                        + " with --budget N or a line '# budget: N' above the header");
    }

    /** Warns of a budget that was asked for, but has nothing to act on. */
    public static void tellIfCertain(int budget, LongStream deviations, Path file, Consumer<String> notes) {
        if (budget > 0 && deviations.allMatch(deviation -> deviation == 0)) {
            notes.accept(
                    file
                            + ": nothing has a deviation, so the budget changes nothing; add a column 'deviation' or 'worst case'");
        }
    }

    /** Words a worst case for the lines below a table. */
    public static String remark(int budget, List<String> runningLong) {
        return "Running long in the worst case (budget " + budget + "): "
                + (runningLong.isEmpty() ? "none" : String.join(", ", runningLong));
    }
}
