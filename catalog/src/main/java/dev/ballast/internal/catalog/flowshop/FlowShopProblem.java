package dev.ballast.internal.catalog.flowshop;

import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.flowshop.Makespan;
import dev.ballast.combinatorial.flowshop.TradeOff;
import dev.ballast.combinatorial.flowshop.WchSolver;
import dev.ballast.combinatorial.flowshop.WorstSchedule;
import dev.ballast.data.InputException;
import dev.ballast.data.TimeScale;
import dev.ballast.data.flowshop.FlowShopFiles;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.flowshop.PartialOrder;
import dev.ballast.data.flowshop.TaillardGenerator;
import dev.ballast.data.internal.Instances;
import dev.ballast.data.internal.Seeds;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.flowshop.FlowShopCheck;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Analysis;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Presentation;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.SavedPlan;
import dev.ballast.internal.problem.Settings;
import dev.ballast.models.flowshop.FlowShopMilp;
import dev.ballast.models.flowshop.FlowShopSolver;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Flexible flow-shop schedules. */
public final class FlowShopProblem extends Problem<FlowShopInstance, FlexibleSchedule> {
    private static final Option<String> DEADLINE = GivenDeadline.OPTION;
    private static final Option<BigDecimal> SLACK = Option.decimal(
            "slack", "PERCENT", "Or a deadline this far above the optimal makespan (default 0).", 0, 10_000);
    private static final Option<Integer> INSTANCE =
            Option.whole("instance", "Which of the file's instances, from 1.", 1, 1_000_000);
    private static final Option<Integer> FIRST_JOBS =
            Option.whole("jobs", "Take only the first so many jobs.", 1, FlowShopInstance.MOST_JOBS);
    private static final Option<String> PRECEDENCES = Option.text(
            "precedences", "FILE", "CSV of machine,before,after, or a JSON result. Without it, nothing is ordered.");
    private static final Option<String> SLACKS =
            Option.text("slacks", "P,Q,R", "The slacks to try, in percent (default 0,1,2,5,10,20).");

    private static final Option<Integer> JOBS =
            Option.whole("jobs", "Give the number of jobs.", 1, FlowShopInstance.MOST_JOBS);
    private static final Option<Integer> MACHINES =
            Option.whole("machines", "The number of machines.", 1, FlowShopInstance.MOST_MACHINES);
    private static final Option<Integer> TAILLARD = Option.whole(
            "taillard", "One of Taillard's own seeds, in place of --seed; 0 for none.", 0, Integer.MAX_VALUE - 1);

    public FlowShopProblem() {
        super(
                "flowshop",
                "Leave a flow shop the most freedom of order that still meets the deadline",
                Sense.MAXIMIZE,
                ReadingOptions.with(ReadingOptions.DATED, DEADLINE, SLACK, INSTANCE, FIRST_JOBS, ReadingOptions.ROWS),
                new FlowShopCheck(),
                FlowShopReport.PLAN);
    }

    @Override
    public List<Algorithm<FlowShopInstance, FlexibleSchedule>> algorithms() {
        return List.of(
                Algorithm.of("auto", "Annealing, and a proof by CP-SAT where the shop is small", new FlowShopSolver())
                        .helpedBy("cpsat"),
                Algorithm.of("wch", "The paper's branch-and-bound and arc removal", new WchSolver()),
                Algorithm.onBackend(
                        "milp",
                        "The exact model; best on cpsat",
                        List.of(),
                        (backend, settings) -> new FlowShopMilp(backend),
                        (instance, backend, limits, notes) -> {
                            if (instance.scale().decimals() > 0) {
                                notes.accept("the model counts time in units of "
                                        + instance.scale().time(1).toPlainString()
                                        + "; its optimum counts unordered pairs, and needs no conversion");
                            }
                            if (instance.deadline().isEmpty()) {
                                notes.accept("the model's deadline rests on the best makespan found within the time"
                                        + " limit; the option 'deadline' fixes it");
                            }
                            return FlowShopMilp.model(instance, limits);
                        }));
    }

    @Override
    public String columns() {
        return "job, and a column of times for each machine in route order; and if you like release, status";
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(JOBS, "n", List.of()),
                        new Generator.Parameter(MACHINES, "M", List.of("5")),
                        new Generator.Parameter(TAILLARD, "T", List.of("0"))),
                (values, seed, file) -> FlowShopFiles.write(
                        new TaillardGenerator(values.require(JOBS), values.require(MACHINES))
                                .generate(
                                        values.require(TAILLARD) > 0
                                                ? values.require(TAILLARD)
                                                : Seeds.random(seed).nextLong()),
                        file));
    }

    @Override
    protected Reading<FlowShopInstance> read(Path file, Settings settings, Consumer<String> notes) {
        if (settings.get(DEADLINE).isPresent() && settings.get(SLACK).isPresent()) {
            throw new InputException("a deadline and a slack are both given; choose one");
        }
        Reading<FlowShopInstance> reading = Instances.pick(
                FlowShopFiles.readAll(file, ReadingOptions.in(settings), notes), settings.get(INSTANCE), file, notes);
        return reading.map(
                        whole -> settings.get(FIRST_JOBS).map(whole::firstJobs).orElse(whole))
                .map(shop -> settings.get(DEADLINE)
                        .map(deadline -> shop.withDeadline(GivenDeadline.time(deadline, reading.options())))
                        .or(() -> settings.get(SLACK).map(shop::withSlack))
                        .orElse(shop));
    }

    @Override
    protected Map<String, Object> parameters(FlowShopInstance instance) {
        return instance.deadline().isPresent()
                ? Fields.of(
                        "deadline", instance.scale().time(instance.deadline().getAsLong()))
                : Fields.of("slack", instance.slack());
    }

    @Override
    protected boolean isKeptInInstance(Option<?> option) {
        return option.equals(DEADLINE) || option.equals(SLACK);
    }

    @Override
    protected int size(FlowShopInstance instance) {
        return instance.jobs().size();
    }

    @Override
    protected Presentation present(FlowShopInstance instance, FlexibleSchedule schedule) {
        return FlowShopView.of(instance, schedule);
    }

    /** A result holds the shortest makespan, but not a schedule that has it, so that part stays empty. */
    @Override
    protected Optional<BiConsumer<FlowShopInstance, Path>> writer() {
        return Optional.of(FlowShopFiles::write);
    }

    @Override
    protected boolean mayBeInfeasible(FlowShopInstance instance) {
        return instance.deadline().isPresent();
    }

    @Override
    protected Statistics judge(FlowShopInstance instance, Claim solution, Incumbent<FlexibleSchedule> judged) {
        PartialOrder order = order(instance, solution);
        // Only a slack rests on the shortest makespan.
        Makespan shortest = Makespan.of(
                instance,
                instance.deadline().isPresent() ? judged.deadline().within(Duration.ZERO) : judged.deadline());
        long deadline = instance.deadlineFor(shortest.value());
        long worst = new WorstSchedule(instance, order).makespan();
        TimeScale scale = instance.scale();
        Rejection.unless(
                worst <= deadline,
                "its worst makespan, " + Sheet.text(scale.time(worst)) + ", is past the deadline of "
                        + Sheet.text(scale.time(deadline)));
        judged.offer(
                new FlexibleSchedule(order, deadline, worst, Optional.of(shortest)),
                Rational.of(order.unorderedPairs()));
        int jobs = instance.jobs().size();
        return Statistics.NONE
                .with("makespan", scale.time(shortest.value()))
                .with("deadline", scale.time(deadline))
                .with("pairs", (long) instance.machines().size() * jobs * (jobs - 1) / 2);
    }

    @Override
    protected FlexibleSchedule restore(FlowShopInstance instance, Claim solution) {
        PartialOrder order = order(instance, solution);
        long worst = new WorstSchedule(instance, order).makespan();
        Claim shortest = solution.get("makespan");
        long deadline = shortest.isPresent()
                ? instance.deadlineFor(shortest.ticks(instance.scale()))
                : instance.deadline().orElse(worst);
        return new FlexibleSchedule(order, deadline, worst, Optional.empty());
    }

    @Override
    public Optional<Evaluator<FlowShopInstance, FlexibleSchedule>> evaluator() {
        return Optional.of(new Evaluator<>(List.of(PRECEDENCES), (instance, settings) -> {
            Incumbent<FlexibleSchedule> given =
                    new Incumbent<>(sense(instance), Limits.none().start(), ProgressListener.SILENT);
            if (settings.get(SLACK).isPresent()) {
                throw new InputException(
                        "evaluate does not look for the optimal makespan, so it takes no slack; give a deadline");
            }
            PartialOrder order = settings.get(PRECEDENCES)
                    .map(Path::of)
                    .map(file -> SavedPlan.isJson(file)
                            ? SavedPlan.fromJson(file, solution -> order(instance, solution))
                            : FlowShopFiles.readPrecedences(instance, file, note -> {}))
                    .orElseGet(() -> PartialOrder.of(instance, List.of()));
            long worst = new WorstSchedule(instance, order).makespan();
            FlexibleSchedule schedule =
                    new FlexibleSchedule(order, instance.deadline().orElse(worst), worst, Optional.empty());
            if (worst > schedule.deadline()) {
                given.proveInfeasible(schedule);
            } else {
                given.offer(schedule, Rational.of(order.unorderedPairs()));
            }
            return given.result(Statistics.NONE);
        }));
    }

    @Override
    public Optional<Analysis> analysis() {
        return Optional.of(new Analysis(
                "tradeoff",
                ReadingOptions.with(ReadingOptions.DATED, SLACKS, INSTANCE, FIRST_JOBS, ReadingOptions.ROWS),
                (file, settings, limits, notes) -> {
                    FlowShopInstance instance = read(file, settings, notes).instance();
                    List<BigDecimal> slacks = CsvText.split(settings.get(SLACKS).orElse("0,1,2,5,10,20")).stream()
                            .map(SLACK::parse)
                            .toList();
                    return FlowShopView.of(instance, TradeOff.of(instance, slacks, limits));
                }));
    }

    private static PartialOrder order(FlowShopInstance instance, Claim solution) {
        Map<String, Integer> machines = Claim.numbered(instance.machines());
        Map<String, Integer> jobs = Claim.numbered(instance.jobs());
        return PartialOrder.of(
                instance,
                solution.get("precedences").items().stream()
                        .map(arc -> new PartialOrder.Precedence(
                                arc.get("machine").among(machines),
                                arc.get("before").among(jobs),
                                arc.get("after").among(jobs)))
                        .toList());
    }
}
