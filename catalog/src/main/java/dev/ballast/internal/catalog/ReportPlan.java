package dev.ballast.internal.catalog;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a problem's report shows beyond the summary and the performance profile.
 *
 * @param breakdowns its tables
 */
public record ReportPlan(List<Breakdown> breakdowns) {
    /** The numbers of one run, by their column in the results table. NaN stands for an empty cell. */
    @FunctionalInterface
    public interface Numbers {
        double get(String column);
    }

    /** How the values of several runs become one cell. */
    public enum Summary {
        MEAN,
        MEAN_AND_DEVIATION,
        MEDIAN,
        MAX,
        SUM
    }

    /** A column of a breakdown. Runs whose value is NaN do not count. */
    public record Measure(String title, Summary summary, ToDoubleFunction<Numbers> value) {
        static Measure of(String title, Summary summary, String column) {
            return new Measure(title, summary, run -> run.get(column));
        }
    }

    /**
     * A table with a row for each solver and each value of some columns. Rows with no value for the first measure are
     * left out.
     *
     * @param id the name of its file
     * @param title its heading
     * @param caption how to read it
     * @param by the columns to group by
     * @param measures its columns
     */
    public record Breakdown(String id, String title, String caption, List<String> by, List<Measure> measures) {}
}
