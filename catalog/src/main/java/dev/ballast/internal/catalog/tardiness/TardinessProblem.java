package dev.ballast.internal.catalog.tardiness;

import dev.ballast.combinatorial.internal.tardiness.Requirements;
import dev.ballast.combinatorial.tardiness.TardinessBranchAndBound;
import dev.ballast.combinatorial.tardiness.TardinessSchedule;
import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.data.Sequence;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.sheet.Reading;
import dev.ballast.data.tardiness.TardinessFiles;
import dev.ballast.data.tardiness.TardinessGenerator;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.tardiness.TardinessCheck;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Analysis;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Overruns;
import dev.ballast.internal.problem.Presentation;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.SavedPlan;
import dev.ballast.internal.problem.Settings;
import dev.ballast.models.tardiness.Separation;
import dev.ballast.models.tardiness.TardinessMilp;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.milp.Backend;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Robust total tardiness. */
public final class TardinessProblem extends Problem<TardinessInstance, Sequence> {
    private static final Option<TardinessModel> MODEL =
            Option.choice("model", "Charge one worst scenario (default), or each job its own.", TardinessModel.class);
    private static final Option<Separation> ADVERSARY =
            Option.choice("adversary", "How a MILP finds its next scenario (default fast).", Separation.class);

    private static final Option<Integer> JOBS =
            Option.whole("jobs", "Give the number of jobs.", 1, TardinessInstance.MOST_JOBS);
    private static final Option<BigDecimal> RANGE = Option.decimal("range", "R", "Spread of the due dates.", 0, 10);
    private static final Option<BigDecimal> TARDINESS = Option.decimal("tardiness", "T", "Tardiness factor.", 0, 1);
    private static final Option<BigDecimal> UNCERTAINTY =
            Option.decimal("uncertainty", "G", "10 for a few large overruns, 100 for many small ones.", 1, 10_000);

    private static final Option<Integer> WEIGHTS =
            Option.whole("weights", "Draw weights from 1 to this. By default all are 1.", 1, 1_000);
    private static final Option<BigDecimal> RELEASES = Option.decimal(
            "releases", "S", "Draw release dates up to this share of all the work. By default there are none.", 0, 10);

    public TardinessProblem() {
        super(
                "tardiness",
                "Order jobs on one machine for the least total tardiness in the worst case",
                Sense.MINIMIZE,
                ReadingOptions.with(TardinessSource.OPTIONS, Option.BUDGET, MODEL),
                new TardinessCheck(),
                TardinessReport.PLAN);
    }

    @Override
    public List<Algorithm<TardinessInstance, Sequence>> algorithms() {
        return List.of(
                Algorithm.of(
                        "auto",
                        "Annealing, and a proof by dynamic programming over sets of jobs",
                        List.of(GivenSequence.INITIAL),
                        settings -> GivenSequence.starting(
                                new TardinessSolver(), new TardinessSolver()::startingFrom, settings)),
                milp("seq1", "Sequence-position MILP with dominance", TardinessMilp::seq1),
                milp("seq2", "Sequence-position MILP", TardinessMilp::seq2),
                milp("lin1", "Linear ordering MILP with dominance", TardinessMilp::lin1),
                milp("lin2", "Linear ordering MILP", TardinessMilp::lin2),
                milp(
                        "milp",
                        "seq1 with stronger dominance and a warm start; also for weights and release dates",
                        TardinessMilp::strengthened),
                Algorithm.of("bb1", "Branch-and-bound, depth first", TardinessBranchAndBound.depthFirst())
                        .requiring(jobs -> Requirements.plain(jobs, "bb1")),
                Algorithm.of("bb2", "Branch-and-bound, best bound first", TardinessBranchAndBound.bestBound())
                        .requiring(jobs -> Requirements.plain(jobs, "bb2")));
    }

    @Override
    public String columns() {
        return "job, nominal, due; and if you like deviation or worst case, weight or priority, release, status, remaining, category";
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(JOBS, "n", List.of()),
                        new Generator.Parameter(RANGE, "R", List.of("0.2", "0.6", "1")),
                        new Generator.Parameter(TARDINESS, "T", List.of("0.2", "0.6", "0.8")),
                        new Generator.Parameter(UNCERTAINTY, "G", List.of("10", "100")),
                        Generator.Parameter.extra(WEIGHTS, "W"),
                        Generator.Parameter.extra(RELEASES, "S")),
                (values, seed, file) -> TardinessFiles.write(
                        new TardinessGenerator(
                                        values.require(JOBS),
                                        values.require(RANGE).doubleValue(),
                                        values.require(TARDINESS).doubleValue(),
                                        values.require(UNCERTAINTY).doubleValue())
                                .generate(
                                        seed,
                                        values.get(WEIGHTS).orElse(1),
                                        values.get(RELEASES)
                                                .orElse(BigDecimal.ZERO)
                                                .doubleValue()),
                        file));
    }

    @Override
    protected Reading<TardinessInstance> read(Path file, Settings settings, Consumer<String> notes) {
        return TardinessSource.read(file, settings, notes).map(stored -> {
            TardinessInstance instance =
                    settings.get(Option.BUDGET).map(stored::withBudget).orElse(stored);
            if (!instance.hasBudget()) {
                throw Overruns.missingBudget(file);
            }
            Overruns.tellIfCertain(
                    instance.budget(), IntStream.range(0, instance.size()).mapToLong(instance::deviation), file, notes);
            return settings.get(MODEL).map(instance::withModel).orElse(instance);
        });
    }

    @Override
    protected Settings resolve(TardinessInstance instance, Settings settings, Consumer<String> notes) {
        return GivenSequence.resolve(instance, settings, notes);
    }

    @Override
    public Optional<SavedPlan.Form> planForm() {
        return Optional.of(new SavedPlan.Form(GivenSequence.SEQUENCE, "job", "position"));
    }

    @Override
    protected Map<String, Object> parameters(TardinessInstance instance) {
        return Fields.of("budget", instance.budget(), "model", Option.word(instance.model()));
    }

    @Override
    protected boolean isKeptInInstance(Option<?> option) {
        return option.equals(Option.BUDGET) || option.equals(MODEL);
    }

    @Override
    protected int size(TardinessInstance instance) {
        return instance.size();
    }

    @Override
    protected Presentation present(TardinessInstance instance, Sequence sequence) {
        return TardinessView.of(instance, sequence, false);
    }

    @Override
    protected Presentation present(Reading<TardinessInstance> reading, Sequence sequence, Result<Sequence> result) {
        return TardinessView.of(
                reading.instance(), sequence, reading.startOf(BigDecimal.ZERO).isPresent());
    }

    @Override
    protected Optional<BiConsumer<TardinessInstance, Path>> writer() {
        return Optional.of(TardinessFiles::write);
    }

    @Override
    protected Statistics judge(TardinessInstance instance, Claim solution, Incumbent<Sequence> judged) {
        Sequence sequence = restore(instance, solution);
        judged.offer(
                sequence, Rational.of(TardinessSchedule.of(instance, sequence).objective()));
        return Statistics.NONE;
    }

    @Override
    protected Sequence restore(TardinessInstance instance, Claim solution) {
        return instance.sequence(
                solution.get("sequence").items().stream().map(Claim::text).toList());
    }

    @Override
    public Optional<Evaluator<TardinessInstance, Sequence>> evaluator() {
        return Optional.of(new Evaluator<>(List.of(GivenSequence.SEQUENCE), (instance, settings) -> {
            Incumbent<Sequence> given =
                    new Incumbent<>(sense(instance), Limits.none().start(), ProgressListener.SILENT);
            Sequence sequence = instance.sequence(CsvText.split(settings.require(GivenSequence.SEQUENCE)));
            given.offer(
                    sequence,
                    Rational.of(TardinessSchedule.of(instance, sequence).objective()));
            return given.result(Statistics.NONE);
        }));
    }

    @Override
    public Optional<Analysis> analysis() {
        return Optional.of(Assessment.ANALYSIS);
    }

    private static Algorithm<TardinessInstance, Sequence> milp(
            String name, String description, Function<Backend, TardinessMilp> variant) {
        return Algorithm.<TardinessInstance, Sequence>onBackend(
                        name,
                        description,
                        name.equals("milp") ? List.of(ADVERSARY, GivenSequence.INITIAL) : List.of(ADVERSARY),
                        (backend, settings) -> {
                            TardinessMilp milp = variant.apply(backend)
                                    .withSeparation(settings.get(ADVERSARY).orElse(Separation.FAST));
                            return name.equals("milp")
                                    ? GivenSequence.starting(milp, milp::startingFrom, settings)
                                    : milp;
                        },
                        (instance, backend, limits, notes) -> {
                            if (instance.costScale().decimals() > 0) {
                                notes.accept("the model counts " + (instance.hasWeights() ? "weighted " : "")
                                        + "time in units of "
                                        + instance.costScale().time(1).toPlainString()
                                        + ", so multiply its optimum by that");
                            }
                            return variant.apply(backend)
                                    .finalMaster(
                                            instance, limits, result -> notes.accept(Algorithm.masterNote(result)));
                        })
                .requiring(jobs -> {
                    if (!name.equals("milp")) {
                        Requirements.plain(jobs, name);
                    }
                });
    }
}
