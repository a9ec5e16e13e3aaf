package dev.ballast.internal.problem;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * An instance with its problem and the settings it was read under: all that a run needs but an algorithm and limits.
 *
 * @param <I> the instance
 * @param <S> the solution
 * @param problem its problem
 * @param reading the instance, and how it was read
 * @param settings the options of the problem and of the algorithm
 */
public record LoadedInstance<I, S>(Problem<I, S> problem, Reading<I> reading, Settings settings) {
    public I instance() {
        return reading.instance();
    }

    public int size() {
        return problem.size(instance());
    }

    public Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>(problem.parameters(instance()));
        // An option that only picks from the file leaves no trace in the instance.
        for (Option<?> option : problem.options()) {
            settings.get(option).ifPresent(value -> parameters.putIfAbsent(option.name(), value));
        }
        return parameters;
    }

    /** Re-checks a JSON result against this instance. */
    public Audit verify(Claim result) {
        Audit audit = Audit.of(problem.check(), problem.sense(instance()), instance(), result);
        if (audit.rejection().isEmpty()
                && result.get("solution").isPresent()
                && result.get("solution").get("table").isPresent()) {
            audit.skipped("solution.table, which restates the solution with the sheet's dates and other columns");
        }
        return audit;
    }

    /** Solves. The back end is loaded before the clock starts, and only if the algorithm uses one. */
    public ResultDocument solve(
            String algorithmName, Backend backend, Limits limits, ProgressListener listener, Consumer<String> notes) {
        return run(algorithmName, backend, limits, listener, notes).get();
    }

    /** Solves now, and puts the result into the user's terms when asked. */
    public Supplier<ResultDocument> run(
            String algorithmName, Backend backend, Limits limits, ProgressListener listener, Consumer<String> notes) {
        Algorithm<I, S> algorithm = problem.algorithm(algorithmName);
        Solver<I, S> solver = algorithm.solver().apply(backend, settings);
        algorithm.load(backend, notes);
        Map<String, Object> parameters = parameters();
        for (Option<?> option : algorithm.options()) {
            Optional.ofNullable(settings.values().get(option.name()))
                    .ifPresent(value -> parameters.put(option.name(), value));
        }
        addLimits(parameters, limits);

        Result<S> result = solver.solve(instance(), limits, listener);
        return () -> document(algorithmName, algorithm.used(backend, result), parameters, result);
    }

    /** Puts the result of a solve that the caller has made into the user's terms. */
    public ResultDocument document(Result<S> result, String algorithm, Limits limits) {
        Map<String, Object> parameters = parameters();
        addLimits(parameters, limits);
        return document(algorithm, Optional.empty(), parameters, result);
    }

    /** Reads the solution or the witness of a JSON result, if it has one. It must be for this instance. */
    public Optional<S> restore(Claim result) {
        requireSameOptions(result);
        Claim digest = result.get("instanceDigest");
        Rejection.unless(
                !digest.isPresent() || digest.text().equals(problem.check().digest(instance())),
                "it is for another instance");
        return Optional.of(result.get("solution"))
                .filter(Claim::isPresent)
                .map(solution -> problem.restore(instance(), solution));
    }

    /** Rejects a JSON result that is of another problem, or was solved under other options than this instance has. */
    public void requireSameOptions(Claim result) {
        result.get("problem").expect(problem.name());
        Map<String, Object> own = problem.parameters(instance());
        for (Option<?> option : problem.options()) {
            Claim recorded = result.get("parameters").get(option.name());
            Object value = own.get(option.name());
            if (value == null
                    ? recorded.isPresent() && !ReadingOptions.contains(option) && problem.isKeptInInstance(option)
                    : !isSame(option, recorded, value)) {
                throw recorded.wrong(
                        "is not that of the instance, which has " + (value == null ? "none" : Sheet.text(value)));
            }
        }
    }

    private static boolean isSame(Option<?> option, Claim recorded, Object value) {
        return recorded.isPresent()
                && option.parser().apply(recorded.text()).equals(option.parser().apply(Sheet.text(value)));
    }

    public ResultDocument evaluate(Limits limits) {
        Problem.Evaluator<I, S> evaluator = problem.evaluator()
                .orElseThrow(
                        () -> new InputException(problem.name() + " has nothing to evaluate; use 'ballast solve'"));
        return document(
                "evaluate",
                Optional.empty(),
                parameters(),
                evaluator.evaluation().of(instance(), settings, limits));
    }

    public Model export(String algorithmName, Backend backend, Limits limits, Consumer<String> notes) {
        List<String> withModel = problem.algorithms().stream()
                .filter(Algorithm::usesBackend)
                .map(Algorithm::name)
                .toList();
        return problem.algorithm(algorithmName)
                .exporter()
                .orElseThrow(() -> new InputException(
                        "the algorithm " + algorithmName + " has no model to export; " + Words.suggest("", withModel)))
                .export(instance(), backend, limits, notes);
    }

    /** Refuses an algorithm that cannot take this instance under its options. */
    public void requireSuitable(String algorithm) {
        problem.algorithm(algorithm).requirement().accept(instance());
    }

    private static void addLimits(Map<String, Object> parameters, Limits limits) {
        limits.time().ifPresent(time -> parameters.put("timeLimit", ResultDocument.seconds(time)));
        parameters.putAll(Fields.of("threads", limits.threads(), "seed", limits.seed()));
    }

    private ResultDocument document(
            String algorithm, Optional<String> backend, Map<String, Object> parameters, Result<S> result) {
        PlannersView view = new PlannersView(reading, problem.options().contains(ReadingOptions.START));
        Optional<Presentation> solution = result.solution()
                .or(result::witness)
                .map(found -> view.present(problem.present(reading, found, result)));
        return new ResultDocument(
                problem.name(),
                () -> problem.check().digest(instance()),
                algorithm,
                backend,
                parameters,
                view.input(),
                result,
                solution);
    }
}
