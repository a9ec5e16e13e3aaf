package dev.ballast.internal.catalog.cyclic;

import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.cyclic.CyclicSolver;
import dev.ballast.combinatorial.internal.cyclic.Circuits;
import dev.ballast.combinatorial.internal.cyclic.SafeCycleTime;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicFiles;
import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.cyclic.CyclicCheck;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Overruns;
import dev.ballast.internal.problem.Presentation;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import dev.ballast.models.cyclic.CyclicLp;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Robust cyclic scheduling. */
public final class CyclicProblem extends Problem<CyclicInstance, CyclicSolution> {
    private static final Option<CyclicGenerator.Family> FAMILY =
            Option.choice("family", "The shape of the graph.", CyclicGenerator.Family.class);
    private static final Option<Integer> TASKS = Option.whole("tasks", "Give the number of tasks.", 1, 1_000_000);
    private static final Option<BigDecimal> PERCENT =
            Option.decimal("percent", "P", "The budget, as a share of the tasks.", 0, 100);

    public CyclicProblem() {
        super(
                "cyclic",
                "Find the shortest cycle time of repeating tasks that holds in the worst case",
                Sense.MINIMIZE,
                ReadingOptions.with(ReadingOptions.TABLE, Option.BUDGET, ReadingOptions.DEVIATIONS),
                new CyclicCheck(),
                CyclicReport.PLAN);
    }

    @Override
    public List<Algorithm<CyclicInstance, CyclicSolution>> algorithms() {
        return List.of(
                Algorithm.of(
                        "auto",
                        "Policy iteration, and an exact search over thresholds of deviation",
                        new CyclicSolver()),
                Algorithm.of("bs", "Binary search on the budgeted Floyd-Warshall", CyclicSolver.binarySearch()),
                Algorithm.of(
                        "ncc", "Circuit cancelling on the budgeted Floyd-Warshall", CyclicSolver.circuitCancelling()),
                Algorithm.of("howard", "Robust policy iteration, finished by an exact check", CyclicSolver.howard()),
                Algorithm.onBackend(
                        "lp",
                        "The two-stage linear program",
                        List.of(),
                        (backend, settings) -> new CyclicLp(backend),
                        (instance, backend, limits, notes) -> new CyclicLp(backend)
                                .finalMaster(instance, limits, result -> notes.accept(Algorithm.masterNote(result)))));
    }

    @Override
    public String columns() {
        return "task, nominal, predecessors; and if you like deviation or worst case, category";
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(FAMILY, "", List.of("paper")),
                        new Generator.Parameter(TASKS, "n", List.of()),
                        new Generator.Parameter(PERCENT, "P", List.of("50"))),
                (values, seed, file) -> CyclicFiles.write(
                        new CyclicGenerator(
                                        values.require(FAMILY),
                                        values.require(TASKS),
                                        values.require(PERCENT).doubleValue())
                                .generate(seed),
                        file));
    }

    @Override
    protected Reading<CyclicInstance> read(Path file, Settings settings, Consumer<String> notes) {
        return CyclicFiles.read(file, ReadingOptions.in(settings), notes).map(stored -> {
            CyclicInstance instance =
                    settings.get(Option.BUDGET).map(stored::withBudget).orElse(stored);
            if (!instance.hasBudget()) {
                throw Overruns.missingBudget(file);
            }
            Overruns.tellIfCertain(
                    instance.budget(), IntStream.range(0, instance.size()).mapToLong(instance::deviation), file, notes);
            return instance;
        });
    }

    @Override
    protected Map<String, Object> parameters(CyclicInstance instance) {
        return Fields.of("budget", instance.budget());
    }

    @Override
    protected int size(CyclicInstance instance) {
        return instance.size();
    }

    @Override
    protected Presentation present(CyclicInstance instance, CyclicSolution solution) {
        return CyclicView.of(instance, solution);
    }

    @Override
    protected Optional<BiConsumer<CyclicInstance, Path>> writer() {
        return Optional.of(CyclicFiles::write);
    }

    @Override
    protected boolean mayBeInfeasible(CyclicInstance instance) {
        return Circuits.conflict(instance).isPresent();
    }

    @Override
    protected Statistics judge(CyclicInstance instance, Claim solution, Incumbent<CyclicSolution> judged) {
        Rejection.unless(!mayBeInfeasible(instance), "it gives a cycle time, but the instance has no schedule");
        if (solution.get("cycleTime").isPresent()) {
            judgeSafe(instance, solution.get("cycleTime"), judged);
            return Statistics.NONE;
        }
        Claim tasks = solution.get("circuit");
        Circuit circuit = Circuits.slowestThrough(instance, tasks.distinctAmong(Claim.numbered(instance.names())))
                .orElseThrow(() -> tasks.wrong("is no circuit of the instance"));
        Rational cycleTime = Circuits.cycleTime(instance, circuit);
        Rational slowest = Circuits.cycleTime(
                instance, Circuits.slowerThan(instance, circuit, Deadline.NEVER).orElseThrow());
        if (!slowest.equals(cycleTime)) {
            throw tasks.wrong("gives the cycle time " + cycleTime + ", but another circuit needs " + slowest);
        }
        judged.offer(CyclicSolution.of(instance, circuit), cycleTime);
        judged.tighten(cycleTime);
        return Statistics.NONE;
    }

    private static void judgeSafe(CyclicInstance instance, Claim cycleTime, Incumbent<CyclicSolution> judged) {
        Circuit safe = safe(instance, cycleTime);
        Rational least =
                new CyclicSolver().solve(instance, Limits.none()).objective().orElseThrow();
        if (least.compareTo(Circuits.cycleTime(instance, safe)) > 0) {
            throw cycleTime.wrong("is too short for a circuit that needs " + least);
        }
        judged.offer(CyclicSolution.of(instance, safe), Circuits.cycleTime(instance, safe));
    }

    private static Circuit safe(CyclicInstance instance, Claim cycleTime) {
        return SafeCycleTime.of(instance.scale().ticks(cycleTime.number()));
    }

    @Override
    protected CyclicSolution restore(CyclicInstance instance, Claim solution) {
        if (solution.get("cycleTime").isPresent()) {
            return CyclicSolution.of(instance, safe(instance, solution.get("cycleTime")));
        }
        Map<String, Integer> numbers = Claim.numbered(instance.names());
        List<Integer> tasks = solution.get("circuit").distinctAmong(numbers);

        if (solution.get("height").whole() <= 0) {
            // The instance has the circuit at fault, and finding it is quick.
            return new CyclicSolution(
                    Circuits.conflict(instance)
                            .orElseThrow(() -> solution.get("circuit").wrong("rules no schedule out")),
                    List.of());
        }
        return CyclicSolution.of(
                instance,
                Circuits.slowestThrough(instance, tasks)
                        .orElseThrow(() -> solution.get("circuit").wrong("is no circuit of the instance")));
    }
}
