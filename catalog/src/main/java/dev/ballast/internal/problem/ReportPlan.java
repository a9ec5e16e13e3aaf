package dev.ballast.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What a problem's report shows beyond the parts that every report has.
 * @param paper the paper whose tables it follows, if there is one
 * @param groups classes of instances, each with a summary and a profile of its own
 * @param comparisons sets of algorithms with a profile of their own
 * @param breakdowns its tables
 * @param trends its charts
 * @param terms columns on which two runs must agree to have solved the same problem
 * @param tolerance the share by which a bound may pass another run's solution, where objectives are floating-point
 */
public record ReportPlan(
        Optional<Paper> paper,
        List<Group> groups,
        List<Comparison> comparisons,
        List<Breakdown> breakdowns,
        List<Trend> trends,
        List<String> terms,
        double tolerance) {
    /** 100 for a run with a proof, and otherwise 0. The report adds this column. */
    public static final String SOLVED = "percentSolved";

    /** For a run without a proof, how many percent it is from the best solution of any run. The report adds this column. */
    public static final String OFF_BEST = "percentOffBest";

    public static ReportPlan of(Breakdown... breakdowns) {
        return new ReportPlan(Optional.empty(), List.of(), List.of(), List.of(breakdowns), List.of(), List.of(), 0);
    }

    public ReportPlan following(String citation, String address) {
        return new ReportPlan(
                Optional.of(new Paper(citation, address)), groups, comparisons, breakdowns, trends, terms, tolerance);
    }

    public ReportPlan withGroups(Group... values) {
        return new ReportPlan(paper, List.of(values), comparisons, breakdowns, trends, terms, tolerance);
    }

    public ReportPlan withComparisons(Comparison... values) {
        return new ReportPlan(paper, groups, List.of(values), breakdowns, trends, terms, tolerance);
    }

    public ReportPlan withTrends(Trend... values) {
        return new ReportPlan(paper, groups, comparisons, breakdowns, List.of(values), terms, tolerance);
    }

    public ReportPlan withTerms(String... values) {
        return new ReportPlan(paper, groups, comparisons, breakdowns, trends, List.of(values), tolerance);
    }

    public ReportPlan withTolerance(double share) {
        return new ReportPlan(paper, groups, comparisons, breakdowns, trends, terms, share);
    }

    /** A citation, and where the paper is on the web; or the empty text. */
    public record Paper(String citation, String address) {}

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
        MIN,
        MAX,
        SUM,
        /** For decimal logarithms: the logarithm of the mean of the numbers themselves. */
        LOG_OF_MEAN
    }

    /** A column of a breakdown. Runs whose value is NaN do not count. */
    public record Measure(String title, Summary summary, ToDoubleFunction<Numbers> value) {
        public static Measure of(String title, Summary summary, String column) {
            return new Measure(title, summary, run -> run.get(column));
        }
    }

    /**
     * A table with a row for each solver and each value of some columns. Rows with no value for the first measure are
     * left out. With only one measure, the solvers stand side by side.
     *
     * @param id the name of its file
     * @param title its heading
     * @param caption how to read it
     * @param by the columns to group by
     * @param measures its columns
     */
    public record Breakdown(String id, String title, String caption, List<String> by, List<Measure> measures) {}

    public record Group(String id, String title, String caption, Predicate<Numbers> holds) {}

    public record Comparison(String id, String title, String caption, List<String> algorithms) {}

    /** For each solver, a chart of the mean time against one column, with a curve for each value of another. */
    public record Trend(String id, String title, String caption, String along, String by) {}
}
