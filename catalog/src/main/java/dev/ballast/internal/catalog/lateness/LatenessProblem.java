package dev.ballast.internal.catalog.lateness;

import dev.ballast.combinatorial.lateness.DominantSet;
import dev.ballast.combinatorial.lateness.LatenessSolver;
import dev.ballast.data.InputException;
import dev.ballast.data.internal.Instances;
import dev.ballast.data.lateness.Interval;
import dev.ballast.data.lateness.IntervalStructure;
import dev.ballast.data.lateness.LatenessFiles;
import dev.ballast.data.lateness.LatenessGenerator;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.lateness.LatenessCheck;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Presentation;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sets of sequences for one machine with release dates. */
public final class LatenessProblem extends Problem<LatenessInstance, DominantSet> {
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

    private static final Option<Integer> INSTANCE =
            Option.whole("instance", "Which of the file's instances, from 1.", 1, 1_000_000);

    public LatenessProblem() {
        super(
                "lateness",
                "Find many sequences for one machine with release dates, all within the best maximum lateness",
                Sense.MINIMIZE,
                ReadingOptions.with(ReadingOptions.DATED, TARGET, DOMINANT, INSTANCE),
                new LatenessCheck(),
                LatenessReport.PLAN);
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
    public String columns() {
        return "job, release, processing, due, each alone or as _min and _max; and if you like status";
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
    protected Reading<LatenessInstance> read(Path file, Settings settings, Consumer<String> notes) {
        if (settings.get(TARGET).isPresent() && settings.get(DOMINANT).orElse(false)) {
            throw new InputException("the dominant set is not tightened, so it takes no target; choose one of the two");
        }
        return Instances.pick(
                        LatenessFiles.readAll(file, ReadingOptions.in(settings), notes),
                        settings.get(INSTANCE),
                        file,
                        notes)
                .map(instance -> settings.get(TARGET).map(instance::withTarget).orElse(instance));
    }

    @Override
    protected Map<String, Object> parameters(LatenessInstance instance) {
        return instance.target().isPresent()
                ? Fields.of("target", instance.scale().time(instance.target().getAsLong()))
                : Map.of();
    }

    @Override
    protected boolean isKeptInInstance(Option<?> option) {
        return option.equals(TARGET);
    }

    @Override
    protected int size(LatenessInstance instance) {
        return instance.size();
    }

    @Override
    protected Presentation present(LatenessInstance instance, DominantSet set) {
        return LatenessView.of(instance, set);
    }

    @Override
    protected Optional<BiConsumer<LatenessInstance, Path>> writer() {
        return Optional.of(LatenessFiles::write);
    }

    @Override
    protected boolean mayBeInfeasible(LatenessInstance instance) {
        return instance.target().isPresent();
    }

    @Override
    protected Statistics judge(LatenessInstance instance, Claim solution, Incumbent<DominantSet> judged) {
        DominantSet set = solution.get("jobs").isPresent()
                ? restore(instance, solution)
                : alone(instance, solution.get("sequence"));
        BigDecimal worst = instance.scale().time(set.worstLateness());
        Rejection.unless(
                set.worstLateness() <= instance.target().orElse(Long.MAX_VALUE),
                "its worst lateness, " + Sheet.text(worst) + ", is past the target");
        judged.offer(set, Rational.of(worst));
        return Statistics.NONE.with(
                "logCount", BigDecimal.valueOf(set.logCount()).setScale(3, RoundingMode.HALF_EVEN));
    }

    @Override
    protected DominantSet restore(LatenessInstance instance, Claim solution) {
        List<Claim> rows = solution.get("jobs").items(instance.size());
        Rejection.unless(
                IntStream.range(0, rows.size())
                        .allMatch(job -> rows.get(job)
                                .get("job")
                                .text()
                                .equals(instance.jobs().get(job).name())),
                "the instance lists the jobs in another order, which settles tied dates differently");
        return DominantSet.of(
                instance,
                new IntervalStructure(rows.stream()
                        .map(row -> new Interval(
                                row.get("release").ticks(instance.scale()),
                                row.get("due").ticks(instance.scale())))
                        .toList()));
    }

    /** Intervals that follow each other are all tops, so their set is one sequence. */
    private static DominantSet alone(LatenessInstance instance, Claim sequence) {
        List<Integer> order = sequence.orderOf(Claim.numbered(
                instance.jobs().stream().map(LatenessInstance.Job::name).toList()));
        Interval[] intervals = new Interval[order.size()];
        IntStream.range(0, order.size())
                .forEach(position -> intervals[order.get(position)] = new Interval(position, position));
        return DominantSet.of(instance, new IntervalStructure(List.of(intervals)));
    }

    private static Algorithm<LatenessInstance, DominantSet> algorithm(
            String name, String description, List<Option<?>> options, Function<Settings, LatenessSolver> solver) {
        return Algorithm.of(
                name,
                description,
                options,
                settings ->
                        settings.get(DOMINANT).orElse(false) ? LatenessSolver.untightened() : solver.apply(settings));
    }
}
