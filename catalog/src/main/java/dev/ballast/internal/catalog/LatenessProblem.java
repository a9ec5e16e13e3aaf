package dev.ballast.internal.catalog;

import dev.ballast.combinatorial.lateness.DominantSet;
import dev.ballast.combinatorial.lateness.LatenessSolver;
import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.lateness.Interval;
import dev.ballast.data.lateness.LatenessFiles;
import dev.ballast.data.lateness.LatenessGenerator;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.internal.catalog.ReportPlan.Breakdown;
import dev.ballast.internal.catalog.ReportPlan.Measure;
import dev.ballast.internal.catalog.ReportPlan.Summary;
import dev.ballast.solver.Sense;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Sets of sequences for one machine with release dates. */
final class LatenessProblem implements Problem<LatenessInstance, DominantSet> {
    private static final long LARGEST = 1_000_000_000_000_000L;
    private static final Option<BigDecimal> TARGET =
            Option.decimal("target", "L", "The worst lateness allowed (default: the optimum).", -LARGEST, LARGEST);
    private static final Option<Boolean> DOMINANT =
            Option.flag("dominant", "Show the set of the file's own dates, untightened.");
    private static final Option<Boolean> ALL =
            Option.flag("all", "Let bb find all its structures, and keep the largest.");

    private static final Option<Integer> JOBS =
            Option.whole("jobs", "Give the number of jobs.", 1, LatenessInstance.MOST_JOBS);
    private static final Option<BigDecimal> ALPHA = Option.decimal("alpha", "A", "Spread of the release dates.", 0, 10);
    private static final Option<BigDecimal> BETA = Option.decimal("beta", "B", "Spread of the due dates.", 0, 10);
    private static final Option<BigDecimal> MARGIN =
            Option.decimal("margin", "M", "The last due date, as a multiple of all the work.", 0, 10);
    private static final List<String> QUARTERS = List.of("0.25", "0.5", "0.75", "1");
    private static final int LONGEST_COUNT = 15;

    @Override
    public String name() {
        return "lateness";
    }

    @Override
    public String description() {
        return "Find many sequences for one machine with release dates, all within the best maximum lateness";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMIZE;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TARGET, DOMINANT);
    }

    @Override
    public List<Algorithm<LatenessInstance, DominantSet>> algorithms() {
        return List.of(
                algorithm("auto", "Carlier's optimal sequence, widened", List.of(), settings -> new LatenessSolver()),
                algorithm(
                        "bb",
                        "The paper's search over interval structures",
                        List.of(ALL),
                        settings -> settings.get(ALL).orElse(false)
                                ? LatenessSolver.allStructures()
                                : LatenessSolver.firstStructure()));
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(JOBS, "n", List.of()),
                        new Generator.Parameter(ALPHA, "A", QUARTERS),
                        new Generator.Parameter(BETA, "B", QUARTERS),
                        new Generator.Parameter(MARGIN, "M", List.of("1", "1.1"))),
                (values, seed, file) -> LatenessFiles.write(
                        new LatenessGenerator(
                                        values.require(JOBS),
                                        values.require(ALPHA).doubleValue(),
                                        values.require(BETA).doubleValue(),
                                        values.require(MARGIN).doubleValue())
                                .generate(seed),
                        file));
    }

    @Override
    public LatenessInstance read(Path file, Settings settings, Consumer<String> notes) {
        if (settings.get(TARGET).isPresent() && settings.get(DOMINANT).orElse(false)) {
            throw new InputException("the dominant set is not tightened, so it takes no target; choose one of the two");
        }
        LatenessInstance instance = LatenessFiles.read(file, notes);
        return settings.get(TARGET).map(instance::withTarget).orElse(instance);
    }

    @Override
    public Map<String, Object> parameters(LatenessInstance instance) {
        return instance.target().isPresent()
                ? Fields.of("target", instance.scale().time(instance.target().getAsLong()))
                : Map.of();
    }

    @Override
    public int size(LatenessInstance instance) {
        return instance.size();
    }

    @Override
    public Presentation present(LatenessInstance instance, DominantSet set) {
        TimeScale scale = instance.scale();
        List<Interval> dates = set.structure().intervals();
        IntFunction<String> name = job -> instance.jobs().get(job).name();
        Function<OptionalInt, String> top = job -> job.isPresent() ? name.apply(job.getAsInt()) : "";
        List<Map<String, Object>> jobs = new ArrayList<>();
        for (int job = 0; job < instance.size(); job++) {
            Map<String, Object> fields = Fields.of(
                    "job", name.apply(job),
                    "release", scale.time(dates.get(job).from()),
                    "due", scale.time(dates.get(job).to()),
                    "bestLateness", scale.time(set.bestLateness(job)),
                    "worstLateness", scale.time(set.worstLateness(job)),
                    "top", set.isTop(job));
            set.after(job).ifPresent(other -> fields.put("after", name.apply(other)));
            set.before(job).ifPresent(other -> fields.put("before", name.apply(other)));
            jobs.add(fields);
        }
        List<List<Object>> rows = set.sequences()
                .findFirst()
                .orElseThrow()
                .jobs()
                .mapToObj(job -> List.<Object>of(
                        name.apply(job),
                        set.isTop(job) ? "yes" : "",
                        top.apply(set.after(job)),
                        top.apply(set.before(job)),
                        scale.time(dates.get(job).from()),
                        scale.time(dates.get(job).to()),
                        scale.time(set.bestLateness(job)),
                        scale.time(set.worstLateness(job))))
                .toList();
        String count = set.count().toString();
        String worst = Sheet.text(scale.time(set.worstLateness()));
        List<String> remarks = set.worstLateness() > instance.target().orElse(Long.MAX_VALUE)
                ? List.of("No sequence meets the target. The best one known is listed, with a maximum lateness of "
                        + worst)
                : List.of(
                        "Sequences in the set: "
                                + (count.length() > LONGEST_COUNT
                                        ? "about " + count.charAt(0) + "." + count.substring(1, 3) + "e"
                                                + (count.length() - 1)
                                        : count)
                                + ". The greatest lateness in any of them is " + worst,
                        "Keep the tops in order, and put each other job next to any top between its 'after' and its 'before'.",
                        "Between two tops, run first by due date the jobs that may not pass the next top, then the rest by release.");
        return new Presentation(
                Fields.of(
                        "count",
                        count,
                        "worstLateness",
                        scale.time(set.worstLateness()),
                        "tops",
                        set.tops().stream().map(name::apply).toList(),
                        "jobs",
                        jobs),
                new Sheet(
                        List.of("job", "top", "after", "before", "release", "due", "best lateness", "worst lateness"),
                        rows),
                remarks);
    }

    @Override
    public ReportPlan reportPlan() {
        return new ReportPlan(List.of(new Breakdown(
                "sizes",
                "Time and number of sequences",
                "As in the paper's table 2, but with the counts as decimal logarithms, over the runs that found a set.",
                List.of("size"),
                List.of(
                        Measure.of("Mean time (s)", Summary.MEAN, "seconds"),
                        Measure.of("Longest time (s)", Summary.MAX, "seconds"),
                        new Measure("% With a set", Summary.MEAN, run -> Double.isNaN(run.get("logCount")) ? 0 : 100),
                        Measure.of("Median log count", Summary.MEDIAN, "logCount"),
                        Measure.of("Largest log count", Summary.MAX, "logCount")))));
    }

    private static Algorithm<LatenessInstance, DominantSet> algorithm(
            String name, String description, List<Option<?>> options, Function<Settings, LatenessSolver> solver) {
        return new Algorithm<>(
                name,
                description,
                options,
                false,
                (backend, settings) ->
                        settings.get(DOMINANT).orElse(false) ? LatenessSolver.untightened() : solver.apply(settings),
                Optional.empty());
    }
}
