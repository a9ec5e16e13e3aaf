package dev.ballast.internal.experiments.report;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.OutputFiles;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.catalog.Problem;
import dev.ballast.internal.catalog.Sheet;
import dev.ballast.internal.experiments.RunRow;
import dev.ballast.internal.experiments.StudyFolder;
import dev.ballast.solver.Sense;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A study's report, as written into its folder.
 *
 * @param page the file {@code report.html}
 * @param runs how many runs it covers
 * @param summary its first table
 * @param faults a line for each failed or contradictory run
 */
public record Report(Path page, int runs, Sheet summary, List<String> faults) {
    /** Writes the page, and each of its figures and tables as a file of its own, from the results table. */
    public static Report write(StudyFolder folder, Consumer<String> notes) {
        List<RunRow> rows = folder.readResults();
        if (rows.isEmpty()) {
            throw new InputException(folder.resultsFile(), "there are no runs to report");
        }
        Optional<Problem<?, ?>> problem = Optional.of(rows.get(0).text("problem"))
                .filter(name -> !name.isEmpty())
                .map(Catalog::problem);
        Outcomes outcomes = new Outcomes(rows, problem.map(Problem::sense).orElse(Sense.MINIMIZE));
        PerformanceProfile profile = new PerformanceProfile(outcomes);
        Page page = new Page(
                problem.map(known -> "Ballast study: " + known.name()).orElse("Ballast study"), introduction(outcomes));
        List<String> faults = outcomes.faults();
        if (!faults.isEmpty()) {
            page.faults(faults);
        }
        Tables.Titled summary = Tables.summary(outcomes, profile);
        addTable(summary, page, folder);
        addProfile(profile, page, folder, notes);
        problem.ifPresent(known -> known.reportPlan()
                .breakdowns()
                .forEach(plan -> addTable(Tables.breakdown(outcomes, plan), page, folder)));
        List<List<Object>> facts = folder.environment().entrySet().stream()
                .map(fact -> List.<Object>of(fact.getKey(), fact.getValue()))
                .toList();
        addTable(
                new Tables.Titled(
                        "environment",
                        "Environment",
                        "Where the latest runs took place.",
                        new Sheet(List.of("Item", "Value"), facts)),
                page,
                folder);
        Path file = folder.root().resolve("report.html");
        OutputFiles.write(file, page.html());
        return new Report(file, rows.size(), summary.sheet(), faults);
    }

    private static String introduction(Outcomes outcomes) {
        RunRow first = outcomes.rows().get(0);
        int missing = outcomes.instances() * outcomes.bySolver().size()
                - outcomes.rows().size();
        return "Instances: " + outcomes.instances() + ". Solvers: "
                + outcomes.bySolver().size() + "."
                + (first.text("timeLimit").isEmpty()
                        ? ""
                        : " Time limit: " + first.text("timeLimit") + " s. Threads a run: " + first.text("threads")
                                + ".")
                + (missing > 0 ? " Runs still missing, and counted as unsolved: " + missing + "." : "");
    }

    private static void addTable(Tables.Titled table, Page page, StudyFolder folder) {
        if (!table.sheet().rows().isEmpty()) {
            page.table(table);
            OutputFiles.write(
                    folder.root().resolve("tables").resolve(table.id() + ".csv"),
                    table.sheet().toCsv());
        }
    }

    private static void addProfile(PerformanceProfile profile, Page page, StudyFolder folder, Consumer<String> notes) {
        Path figures = folder.root().resolve("figures");
        OutputFiles.write(figures.resolve("profile.csv"), profile.points().toCsv());
        String title = "Performance profile";
        String svg;
        try {
            svg = Svg.of(ProfileChart.of(profile), "profile", title);
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            // Java needs a font to lay out the labels, and slim containers have none. The tables should not be lost to
            // that.
            String advice = "the profile could not be drawn (" + noFonts
                    + "); install fontconfig and a font, then run 'ballast experiment report'";
            notes.accept(advice);
            page.section("profile", title, "Missing: " + advice, "");
            return;
        }
        OutputFiles.write(figures.resolve("profile.svg"), svg);
        page.section(
                "profile",
                title,
                "Higher and further left is better. The left edge shows how often a solver is fastest; the right edge, how much it proves"
                        + " at all. Times under " + PerformanceProfile.TIME_FLOOR + " s count as "
                        + PerformanceProfile.TIME_FLOOR + " s.",
                svg);
    }
}
