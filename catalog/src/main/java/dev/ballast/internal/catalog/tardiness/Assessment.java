package dev.ballast.internal.catalog.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Analysis;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 6.3 and figure 5 of Silva, Poss and Maculan (2020): what each budget's sequence costs under all the others. */
final class Assessment {
    private static final Option<String> BUDGETS = Option.text(
            "budgets", "P,Q,R", "Budgets to plan for (default: the file's, and 10, 25 and 50% of the jobs).");
    private static final Option<Integer> SAMPLES =
            Option.whole("samples", "Random scenarios to draw (default 10000).", 1, 1_000_000);
    private static final int MOST_BUDGETS = 50;
    private static final int MOST_STEPS = 100;
    private static final int MOST_JOBS = 1000;

    static final Analysis ANALYSIS = new Analysis(
            "assess",
            ReadingOptions.with(TardinessSource.OPTIONS, BUDGETS, SAMPLES),
            (file, settings, limits, notes) -> new Assessment(
                            TardinessSource.read(file, settings, notes).instance(), settings, limits)
                    .findings());

    /** A candidate's worst case by budget, and its tardiness in random scenarios. */
    private record Judged(Candidate candidate, Map<Integer, Long> worst, double mean, double percentile) {
        long under(int budget) {
            return Objects.requireNonNull(worst.get(budget));
        }
    }

    private final TardinessInstance jobs;
    private final List<Integer> listed;
    private final List<Integer> every;
    private final int samples;
    private final long seed;
    private final List<Judged> judged;

    private Assessment(TardinessInstance jobs, Settings settings, Limits limits) {
        int size = jobs.size();
        if (size > MOST_JOBS) {
            throw new InputException("there are " + size + " jobs, and an assessment takes up to " + MOST_JOBS
                    + "; use 'solve' for each budget");
        }
        Stream<Integer> asked = settings.get(BUDGETS)
                .map(text -> CsvText.split(text).stream().map(Option.BUDGET::parse))
                .orElseGet(() -> Stream.concat(
                        Stream.of(jobs.hasBudget() ? jobs.budget() : 0),
                        Stream.of(10, 4, 2).map(part -> (size + part - 1) / part)));
        this.jobs = jobs;
        this.listed = ordered(Stream.concat(Stream.of(0, size), asked.map(budget -> Math.min(budget, size))));
        if (listed.size() > MOST_BUDGETS + 2) {
            throw new InputException("there are more than " + MOST_BUDGETS + " budgets; give fewer");
        }
        this.every = ordered(Stream.concat(
                listed.stream(), IntStream.rangeClosed(0, MOST_STEPS).mapToObj(step -> step * size / MOST_STEPS)));
        this.samples = settings.get(SAMPLES).orElse(10_000);
        this.seed = limits.seed();
        this.judged =
                Candidate.plan(jobs, listed, limits).stream().map(this::judge).toList();
    }

    private Judged judge(Candidate candidate) {
        double[] totals = candidate.simulate(jobs, samples, seed);
        return new Judged(
                candidate,
                every.stream().collect(Collectors.toMap(budget -> budget, budget -> candidate.worstCase(jobs, budget))),
                Arrays.stream(totals).sum() / samples,
                totals[(95 * samples + 99) / 100 - 1]);
    }

    private Analysis.Findings findings() {
        List<String> headers = new ArrayList<>(List.of("schedule"));
        listed.forEach(budget -> headers.add("budget " + budget));
        headers.addAll(List.of("worst regret", "random mean", "random 95%", "status"));
        Sheet sheet = new Sheet(headers, judged.stream().map(this::row).toList());
        Judged safest = Collections.min(judged, Comparator.comparingLong(this::regret));
        List<String> remarks = List.of(
                "Under each budget stands the schedule's total tardiness in the worst case.",
                "Worst regret is the most that it costs above the cheapest of these schedules, over the budgets from 0 to "
                        + jobs.size() + ".",
                "Random: " + samples + " scenarios from seed " + seed + ", each duration uniform in its range.",
                "The least regret is that of " + safest.candidate().name() + ": " + String.join(", ", names(safest)));
        Sheet sequences = new Sheet(
                List.of("schedule", "sequence"),
                judged.stream()
                        .map(one -> List.<Object>of(one.candidate().name(), String.join(", ", names(one))))
                        .toList());
        return new Analysis.Findings(
                sheet,
                remarks,
                Fields.of(
                        "budgets",
                        every,
                        "samples",
                        samples,
                        "seed",
                        seed,
                        "schedules",
                        judged.stream().map(this::fields).toList()),
                List.of(
                        chart(
                                "worst-case",
                                "Each schedule under every budget",
                                "Lower is better. The paper's figure 5.",
                                "Total tardiness in the worst case",
                                Judged::under),
                        chart(
                                "regret",
                                "Regret",
                                "The same, less the cheapest schedule under each budget. A good choice stays near zero throughout.",
                                "Tardiness above the cheapest",
                                this::regret),
                        new Exhibit("sequences", "The schedules", "Jobs in order.", sequences)));
    }

    private List<Object> row(Judged one) {
        List<Object> row = new ArrayList<>(List.of(one.candidate().name()));
        listed.forEach(budget -> row.add(jobs.costScale().time(one.under(budget))));
        row.addAll(List.of(
                jobs.costScale().time(regret(one)),
                sampled(one.mean()),
                sampled(one.percentile()),
                one.candidate().status().toString()));
        return row;
    }

    private Map<String, Object> fields(Judged one) {
        Candidate candidate = one.candidate();
        return Fields.of(
                "name", candidate.name(),
                "model", candidate.model(),
                "budget", candidate.budget(),
                "status", candidate.status().toString(),
                "sequence", names(one),
                "worstCase",
                        every.stream()
                                .map(budget -> jobs.costScale().time(one.under(budget)))
                                .toList(),
                "worstRegret", jobs.costScale().time(regret(one)),
                "randomMean", sampled(one.mean()),
                "random95", sampled(one.percentile()));
    }

    private Exhibit chart(
            String id, String title, String caption, String label, ToLongBiFunction<Judged, Integer> ticks) {
        // Schedules that cost the same throughout would hide each other, so they share a curve.
        List<Chart.Curve> curves = new ArrayList<>();
        judged.stream()
                .collect(Collectors.groupingBy(Judged::worst, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    Judged one = alike.get(0);
                    curves.add(new Chart.Curve(
                            one.candidate().name(),
                            alike.size() == 1
                                    ? ""
                                    : "and " + alike.get(1).candidate().name() + (alike.size() > 2 ? ", ..." : ""),
                            new Chart.Pen(
                                    listed.indexOf(one.candidate().budget()),
                                    one.candidate().model().equals("static") ? 1 : 0),
                            every.stream()
                                    .map(budget -> new Chart.Point(
                                            budget,
                                            jobs.costScale()
                                                    .time(ticks.applyAsLong(one, budget))
                                                    .doubleValue()))
                                    .toList()));
                });
        return new Exhibit(
                id,
                title,
                caption,
                new Chart(
                        "schedule",
                        new Chart.Axis("budget", "Jobs that run long", Chart.Scale.WHOLE),
                        new Chart.Axis("tardiness", label, Chart.Scale.LINEAR),
                        false,
                        curves));
    }

    private long regret(Judged one) {
        return every.stream().mapToLong(budget -> regret(one, budget)).max().orElseThrow();
    }

    private long regret(Judged one, int budget) {
        return one.under(budget)
                - judged.stream().mapToLong(other -> other.under(budget)).min().orElseThrow();
    }

    private List<String> names(Judged one) {
        return one.candidate().sequence().jobs().mapToObj(jobs.names()::get).toList();
    }

    private BigDecimal sampled(double ticks) {
        return BigDecimal.valueOf(ticks)
                .setScale(1, RoundingMode.HALF_EVEN)
                .movePointLeft(jobs.costScale().decimals());
    }

    private static List<Integer> ordered(Stream<Integer> budgets) {
        return budgets.distinct().sorted().toList();
    }
}
