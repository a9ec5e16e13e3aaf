package dev.ballast.internal.catalog.twostage;

import dev.ballast.data.InputException;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.twostage.TwoStageCheck;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Presentation;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.Settings;
import dev.ballast.models.twostage.LocationTransportation;
import dev.ballast.models.twostage.TwoStageFiles;
import dev.ballast.rcg.twostage.TwoStageModel;
import dev.ballast.rcg.twostage.TwoStageSolution;
import dev.ballast.rcg.twostage.TwoStageSolver;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.Status;
import dev.ballast.solver.milp.Backend;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A two-stage robust model of the user's own, in idol's files. */
public final class TwoStageProblem extends Problem<TwoStageModel, TwoStageSolution> {
    private static final Option<String> AUX =
            Option.text("aux", "FILE", "Lists the second stage; without it the model is static.");
    private static final Option<String> PAR =
            Option.text("par", "FILE", "Adds multiples of the parameters to the model's numbers.");
    private static final Option<String> UNC =
            Option.text("unc", "FILE", "The uncertainty set, as a model whose columns are the parameters.");
    private static final Option<BigDecimal> BUDGET = Option.decimal(
            "budget", "G", "Or: each parameter goes from 0 to 1, and their sum up to G.", 0, 1_000_000_000);
    private static final Option<String> SCENARIOS =
            Option.text("scenarios", "FILE", "Or: a CSV list, with a column for each parameter.");
    private static final Option<BigDecimal> BIG_M = Option.decimal(
            "big-m", "M", "The big M of kkt (default: guessed from the model's numbers).", 0, 1_000_000_000_000L);
    private static final Option<String> DECISION = Option.text(
            "decision", "X", "A saved result, as JSON or CSV; or values such as a=1,b=2, with 0 for the rest.");
    private static final Option<Integer> SITES =
            Option.whole("sites", "Give the number of sites of a location-transportation model.", 1, 1000);
    private static final Option<Integer> CUSTOMERS =
            Option.whole("customers", "Give the number of its customers.", 1, 1000);
    private static final Option<BigDecimal> PERCENT =
            Option.decimal("percent", "P", "The budget, as a share of the customers.", 0, 100);

    public TwoStageProblem() {
        super(
                "two-stage",
                "Solve your own robust model: decide now, see the scenario, then react",
                Sense.MINIMIZE,
                List.of(AUX, PAR, UNC, BUDGET, SCENARIOS),
                new TwoStageCheck(),
                TwoStageReport.PLAN);
    }

    @Override
    public List<Algorithm<TwoStageModel, TwoStageSolution>> algorithms() {
        return List.of(
                algorithm(
                        "auto",
                        "Row-and-column generation, with no guessed big M",
                        List.of(),
                        (backend, settings) -> new TwoStageSolver(backend)),
                algorithm(
                        "kkt",
                        "The textbook baseline; its proof rests on a guessed big M",
                        List.of(BIG_M),
                        (backend, settings) -> settings.get(BIG_M)
                                .map(bigM -> TwoStageSolver.kkt(backend, bigM.doubleValue()))
                                .orElseGet(() -> TwoStageSolver.kkt(backend))),
                algorithm(
                        "extensive",
                        "Every vertex of the set in one model, where they are few",
                        List.of(),
                        (backend, settings) -> TwoStageSolver.extensive(backend)));
    }

    @Override
    public List<Option<String>> fileOptions() {
        return List.of(AUX, PAR, UNC, SCENARIOS);
    }

    @Override
    public String columns() {
        return "none; FILE is a model in MPS or LP format";
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(SITES, "m", List.of()),
                        new Generator.Parameter(CUSTOMERS, "n", List.of()),
                        new Generator.Parameter(PERCENT, "P", List.of("10", "30", "50", "70", "90"))),
                (values, seed, stem) -> {
                    double budget = values.require(PERCENT)
                            .multiply(BigDecimal.valueOf(values.require(CUSTOMERS), 2))
                            .doubleValue();
                    TwoStageFiles.write(
                            new LocationTransportation(values.require(SITES), values.require(CUSTOMERS), budget)
                                    .generate(seed),
                            stem);
                },
                ".mps",
                Map.of(AUX.name(), ".aux", PAR.name(), ".par", UNC.name(), ".set.mps"));
    }

    @Override
    public Optional<Evaluator<TwoStageModel, TwoStageSolution>> evaluator() {
        return Optional.of(new Evaluator<>(
                List.of(DECISION, Option.TIME_LIMIT, Option.THREADS),
                (model, settings, limits) -> refusing(() -> new TwoStageSolver(Backend.named(Algorithm.DEFAULT_BACKEND))
                        .evaluate(model, Decisions.read(model, settings.require(DECISION)), limits))));
    }

    @Override
    protected Reading<TwoStageModel> read(Path file, Settings settings, Consumer<String> notes) {
        List<String> sets = Stream.of(UNC, BUDGET, SCENARIOS)
                .map(Option::name)
                .filter(settings.values()::containsKey)
                .toList();
        if (sets.size() > 1 || (sets.isEmpty() && settings.get(PAR).isPresent())) {
            throw new InputException("give the uncertainty set with exactly one of --unc, --budget and --scenarios");
        }
        TwoStageFiles files = TwoStageFiles.of(file);
        files = settings.get(AUX).map(Path::of).map(files::withStages).orElse(files);
        files = settings.get(PAR).map(Path::of).map(files::withParameters).orElse(files);
        files = settings.get(UNC).map(Path::of).map(files::withSet).orElse(files);
        files = settings.get(BUDGET)
                .map(BigDecimal::doubleValue)
                .map(files::withBudget)
                .orElse(files);
        TwoStageFiles all =
                settings.get(SCENARIOS).map(Path::of).map(files::withScenarios).orElse(files);
        return Reading.of(refusing(() -> all.read(notes)));
    }

    @Override
    protected Map<String, Object> parameters(TwoStageModel model) {
        return Fields.of(SENSE, Option.word(model.sense()));
    }

    @Override
    protected boolean isKeptInInstance(Option<?> option) {
        return false;
    }

    @Override
    protected Sense sense(TwoStageModel model) {
        return model.sense();
    }

    @Override
    protected int size(TwoStageModel model) {
        return model.first().variables().size() + model.second().variables().size();
    }

    @Override
    protected Presentation present(TwoStageModel model, TwoStageSolution solution) {
        return TwoStageView.of(model, solution, Statistics.NONE, Optional.empty());
    }

    @Override
    protected Presentation present(
            Reading<TwoStageModel> reading, TwoStageSolution solution, Result<TwoStageSolution> result) {
        TwoStageModel model = reading.instance();
        return TwoStageView.of(model, solution, result.statistics(), result.objective());
    }

    @Override
    protected Optional<BiConsumer<TwoStageModel, Path>> writer() {
        return Optional.empty();
    }

    @Override
    protected boolean mayBeInfeasible(TwoStageModel instance) {
        return true;
    }

    @Override
    protected Statistics judge(TwoStageModel instance, Claim solution, Incumbent<TwoStageSolution> judged) {
        Result<TwoStageSolution> worst = refusing(() -> new TwoStageSolver(Backend.named(Algorithm.DEFAULT_BACKEND))
                .evaluate(
                        instance,
                        TwoStageCheck.values(solution.get("decision"), instance.first()),
                        judged.deadline().limits()));
        Rejection.unless(
                worst.status() != Status.INFEASIBLE, "the decision breaks a row, or has no recourse in some scenario");
        Rejection.unless(
                worst.solution().isPresent() && !worst.isEstimate(), "the decision's worst case was not found in time");
        judged.offer(worst.solution().orElseThrow(), worst.objective().orElseThrow());
        return Statistics.NONE;
    }

    @Override
    protected TwoStageSolution restore(TwoStageModel model, Claim solution) {
        Claim recourse = solution.get("recourse");
        return TwoStageSolution.of(
                model,
                TwoStageCheck.values(solution.get("decision"), model.first()),
                TwoStageCheck.values(solution.get("worstCase"), model.uncertain()),
                recourse.keys().isEmpty() ? Map.of() : TwoStageCheck.values(recourse, model.second()));
    }

    private static Algorithm<TwoStageModel, TwoStageSolution> algorithm(
            String name,
            String description,
            List<Option<?>> options,
            BiFunction<Backend, Settings, TwoStageSolver> solver) {
        return Algorithm.<TwoStageModel, TwoStageSolution>onBackend(
                        name,
                        description,
                        options,
                        (backend, settings) -> (model, limits, listener) ->
                                refusing(() -> solver.apply(backend, settings).solve(model, limits, listener)),
                        (model, backend, limits, notes) -> refusing(() -> solver.apply(backend, Settings.NONE)
                                .master(model, limits, result -> notes.accept(Algorithm.masterNote(result)))))
                .requiring(model -> {
                    // Which adversary fits is settled at the start of a solve, as it takes a few LPs over the set.
                    Backend backend = Backend.named(Algorithm.DEFAULT_BACKEND);
                    backend.load();
                    Result<?> unused = refusing(
                            () -> solver.apply(backend, Settings.NONE).solve(model, Limits.of(Duration.ofMillis(200))));
                });
    }

    /** The engine knows nothing of files, and refuses a model with a plain exception. */
    private static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refused) {
            throw refused;
        } catch (IllegalArgumentException refused) {
            throw new InputException(String.valueOf(refused.getMessage()));
        }
    }
}
