package dev.ballast.internal.experiments.report;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.store.KnownValues;
import dev.ballast.internal.experiments.store.Preface;
import dev.ballast.internal.experiments.store.RunRow;
import dev.ballast.internal.experiments.store.StudyFolder;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReportPlan;
import dev.ballast.internal.render.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study's report, as written into its folder.
 *
 * @param page the file {@code report.html}
 * @param runs how many runs it covers
 * @param missing how many more the study has
 * @param findings what it shows, in a few sentences
 * @param ranking its first table
 * @param cautions a sentence on each thing that may make its figures mislead
 * @param faults a line for each failed or contradictory run
 */
public record Report(
        Path page,
        int runs,
        int missing,
        List<String> findings,
        Sheet ranking,
        List<String> cautions,
        List<String> faults) {
    /** Writes the page, and each of its figures and tables as files of their own, from the runs that have finished. */
    public static Report write(StudyFolder folder, Consumer<String> notes) {
        List<RunRow> rows = finished(folder);
        Preface preface = folder.preface();
        Optional<Problem<?, ?>> problem = Optional.of(rows.get(0).text("problem"))
                .filter(name -> !name.isEmpty())
                .map(Catalog::problem);
        ReportPlan plan = problem.map(Problem::reportPlan).orElseGet(ReportPlan::of);
        CrossCheck check = new CrossCheck(
                rows,
                problem,
                plan,
                problem.stream()
                        .flatMap(named -> preface.optima().stream()
                                .map(file -> KnownValues.read(folder.root().resolve(file), named, note -> {})))
                        .toList());
        Outcomes outcomes = new Outcomes(check.extended());
        Ranking ranking = new Ranking(outcomes);
        KnownResults known = new KnownResults(outcomes, check);
        int missing = Math.max(
                        folder.plannedRuns(),
                        outcomes.trials() * outcomes.bySolver().size())
                - rows.size();
        List<String> findings = Findings.of(outcomes, ranking, known);
        List<String> cautions = new ArrayList<>(preface.cautions());
        cautions.addAll(Cautions.ofMixedRuns(rows, preface.isComparison()));
        LateAnswers.caution(rows).ifPresent(cautions::add);
        if (!preface.optima().isEmpty() && known.covered() == 0) {
            cautions.add("No line of the known values matches an instance; the first here is "
                    + Words.quote(rows.get(0).instance()) + ".");
        }

        Page page = new Page(
                preface.title().isEmpty()
                        ? "Ballast study"
                                + problem.map(named -> ": " + named.name()).orElse("")
                        : preface.title(),
                introduction(outcomes, problem, preface));
        plan.paper().ifPresent(paper -> page.source("The paper is", paper.citation(), paper.address()));
        page.findings(findings);
        if (!check.faults().isEmpty()) {
            page.caution("Failed or contradictory runs: " + check.faults().size() + ". They are listed below.");
        }
        if (missing > 0) {
            page.caution("Runs still missing: " + missing
                    + ". Where another solver has run the instance, they count as unsolved.");
        }
        cautions.forEach(page::caution);
        ReportFiles files = new ReportFiles(page, folder.root(), notes);
        files.add(
                new PerformanceProfile(outcomes)
                        .exhibit(
                                "profile",
                                "Performance profile",
                                "Higher and further left is better. The left edge shows how often a solver is fastest. What a curve lacks of 100% at the right edge, it failed to prove."));
        Exhibit ranked = ranking.exhibit(run -> description(run, problem, preface));
        Sheet table = (Sheet) ranked.content();
        page.ranking(ranked, table, files.save(ranked.id(), table));
        page.endOpening();
        files.add(new Exhibit(
                "faults",
                "Failed or contradictory runs",
                "Do not rely on this study until these are explained. Each counts as unsolved, unless only a known value contradicts it.",
                new Sheet(
                        List.of("#", "Fault"),
                        IntStream.range(0, check.faults().size())
                                .mapToObj(index -> List.<Object>of(
                                        index + 1, check.faults().get(index)))
                                .toList())));
        known.exhibits().forEachOrdered(files::add);
        exhibits(outcomes, ranking, plan).forEachOrdered(files::add);
        Stream.of(Tables.conditions(new Outcomes(rows)), Tables.environment(folder))
                .forEachOrdered(files::add);
        return new Report(files.finish(), rows.size(), missing, findings, table, cautions, check.faults());
    }

    private static List<RunRow> finished(StudyFolder folder) {
        List<RunRow> rows = folder.collect();
        if (rows.isEmpty()) {
            throw new InputException(
                    folder.resultsFile(),
                    folder.plannedRuns() > 0
                            ? "no run has finished yet"
                            : Files.exists(folder.resultsFile())
                                    ? "there are no runs to report"
                                    : "there is no such file; give the output folder of 'experiment run'");
        }
        return rows;
    }

    /** A folder may be older than the record of descriptions. */
    private static String description(RunRow run, Optional<Problem<?, ?>> problem, Preface preface) {
        return Optional.ofNullable(preface.descriptions().get(run.algorithmLabel()))
                .or(() -> problem.stream()
                        .flatMap(named -> named.algorithms().stream())
                        .filter(algorithm -> algorithm.name().equals(run.text("algorithm")))
                        .map(Algorithm::description)
                        .findFirst())
                .orElse("");
    }

    private static Stream<Exhibit> exhibits(Outcomes outcomes, Ranking ranking, ReportPlan plan) {
        return Stream.of(
                        Stream.of(
                                SpeedUp.exhibit(outcomes, ranking),
                                SeedSpread.exhibit(outcomes),
                                Tables.summary(outcomes),
                                Tables.means(outcomes)),
                        Figures.solvedOverTime(outcomes),
                        Figures.finalGaps(outcomes),
                        Figures.scaling(outcomes),
                        new PrimalGaps(outcomes).exhibits(),
                        Stream.of(Tables.groups(outcomes, plan.groups())),
                        plan.groups().stream()
                                .flatMap(group -> profile(
                                        outcomes.where(group.holds()::test),
                                        group.id(),
                                        group.title(),
                                        group.caption())),
                        plan.comparisons().stream()
                                .flatMap(comparison -> profile(
                                        outcomes.where(
                                                run -> comparison.algorithms().contains(run.text("algorithm"))),
                                        comparison.id(),
                                        comparison.title(),
                                        comparison.caption())),
                        plan.trends().stream().flatMap(trend -> Figures.trends(outcomes, trend)),
                        plan.breakdowns().stream().map(breakdown -> Breakdowns.of(outcomes, breakdown)))
                .flatMap(exhibits -> exhibits);
    }

    private static Stream<Exhibit> profile(Outcomes some, String id, String title, String caption) {
        return some.bySolver().size() < 2
                ? Stream.empty()
                : Stream.of(new PerformanceProfile(some).exhibit("profile-" + id, "Profile: " + title, caption));
    }

    private static String introduction(Outcomes outcomes, Optional<Problem<?, ?>> problem, Preface preface) {
        Function<String, List<String>> values = column -> outcomes.rows().stream()
                .map(run -> run.text(column))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        return problem.map(named -> "Problem: " + named.name() + ". ").orElse("")
                + (preface.isComparison() ? "Compared: " + String.join(", ", preface.compared()) + ". " : "")
                + "Instances: " + Outcomes.byInstance(outcomes.rows()).size()
                + (values.apply("seed").size() > 1
                        ? ", each counted once for each of "
                                + values.apply("seed").size() + " seeds."
                        : ".")
                + (values.apply("timeLimit").isEmpty()
                        ? ""
                        : " Time limit: " + String.join(" or ", values.apply("timeLimit")) + " s. Threads a run: "
                                + String.join(" or ", values.apply("threads")) + ".");
    }
}
