package dev.ballast.internal.catalog.project;

import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.InputException;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.csv.CsvText;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectFiles;
import dev.ballast.data.project.ProjectGenerator;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.project.ProjectCheck;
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
import dev.ballast.models.project.ProjectMilp;
import dev.ballast.models.project.ProjectRcg;
import dev.ballast.models.project.ProjectSolver;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Robust project scheduling. */
public final class ProjectProblem extends Problem<ProjectInstance, ProjectPlan> {
    private static final Option<BigDecimal> DEVIATION = Option.decimal(
            "deviation",
            "PERCENT",
            "Give each task this share of its nominal time as its deviation, rounded up.",
            0,
            100_000);
    private static final Option<String> PRECEDENCES =
            Option.text("precedences", "FILE", "CSV of before,after, or a saved plan. Without it, none is added.");
    private static final Option<String> BUDGETS =
            Option.text("budgets", "G,H,I", "The budgets to try (default 0,1,2,3,5,10 and all).");
    private static final Option<Integer> TASKS =
            Option.whole("tasks", "Give the number of tasks.", 1, ProjectInstance.MOST_TASKS);
    private static final Option<Integer> RESOURCES =
            Option.whole("resources", "The number of resources.", 1, ProjectInstance.MOST_RESOURCES);
    private static final Option<BigDecimal> FACTOR =
            Option.decimal("factor", "F", "The chance that a task needs a resource.", 0, 1);
    private static final Option<BigDecimal> STRENGTH =
            Option.decimal("strength", "S", "From scarce resources at 0 to ample ones at 1.", 0, 1);
    private static final Option<Integer> STORED_BUDGET =
            Option.whole("budget", "How many tasks may run long.", 0, ProjectInstance.MOST_TASKS);

    public ProjectProblem() {
        super(
                "project",
                "Order a project's tasks on shared resources for the least makespan in the worst case",
                Sense.MINIMIZE,
                ReadingOptions.with(ReadingOptions.DATED, Option.BUDGET, DEVIATION, ReadingOptions.DEVIATIONS),
                new ProjectCheck(),
                ProjectReport.PLAN);
    }

    @Override
    public List<Algorithm<ProjectInstance, ProjectPlan>> algorithms() {
        return List.of(
                Algorithm.of(
                                "auto",
                                "A genetic algorithm, and a proof by CP-SAT or dynamic programming",
                                new ProjectSolver())
                        .helpedBy("cpsat"),
                Algorithm.onBackend(
                        "milp",
                        "The published compact model, with resource flows",
                        List.of(),
                        (backend, settings) -> new ProjectMilp(backend),
                        (instance, backend, limits, notes) -> {
                            tellOfTicks(instance, notes);
                            return ProjectMilp.model(instance);
                        }),
                Algorithm.onBackend(
                        "rcg",
                        "Resource flows, with worst-case scenarios added as needed",
                        List.of(),
                        (backend, settings) -> new ProjectRcg(backend),
                        (instance, backend, limits, notes) -> {
                            tellOfTicks(instance, notes);
                            return new ProjectRcg(backend)
                                    .finalMaster(
                                            instance, limits, result -> notes.accept(Algorithm.masterNote(result)));
                        }));
    }

    @Override
    public String columns() {
        return "task, nominal, predecessors, and a column for each resource of '# capacity:'; and if you like deviation or worst case, status, category";
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(TASKS, "n", List.of()),
                        new Generator.Parameter(RESOURCES, "K", List.of("4")),
                        new Generator.Parameter(FACTOR, "RF", List.of("0.5")),
                        new Generator.Parameter(STRENGTH, "RS", List.of("0.3")),
                        new Generator.Parameter(STORED_BUDGET, "G", List.of("3"))),
                (values, seed, file) -> ProjectFiles.write(
                        new ProjectGenerator(
                                        values.require(TASKS),
                                        values.require(RESOURCES),
                                        values.require(FACTOR).doubleValue(),
                                        values.require(STRENGTH).doubleValue(),
                                        values.require(STORED_BUDGET))
                                .generate(seed),
                        file));
    }

    @Override
    protected Reading<ProjectInstance> read(Path file, Settings settings, Consumer<String> notes) {
        return withDeviations(file, settings, notes).map(stored -> {
            ProjectInstance instance =
                    settings.get(Option.BUDGET).map(stored::withBudget).orElse(stored);
            if (!instance.hasBudget()) {
                throw Overruns.missingBudget(file);
            }
            if (instance.budget() > 0) {
                tellIfCertain(instance, file, notes);
            }
            return instance;
        });
    }

    @Override
    public Optional<SavedPlan.Form> planForm() {
        return Optional.of(new SavedPlan.Form(PRECEDENCES, "task", "also waits for"));
    }

    @Override
    protected Map<String, Object> parameters(ProjectInstance instance) {
        return Fields.of("budget", instance.budget());
    }

    @Override
    protected boolean isKeptInInstance(Option<?> option) {
        return !option.equals(DEVIATION);
    }

    @Override
    protected int size(ProjectInstance instance) {
        return instance.size();
    }

    @Override
    protected Presentation present(ProjectInstance instance, ProjectPlan plan) {
        return ProjectView.of(instance, ProjectSchedule.of(instance, plan));
    }

    @Override
    protected Optional<BiConsumer<ProjectInstance, Path>> writer() {
        return Optional.of(ProjectFiles::write);
    }

    @Override
    protected Statistics judge(ProjectInstance instance, Claim solution, Incumbent<ProjectPlan> judged) {
        // A flow or a matrix gives many precedences that follow from others, where a result lists none.
        Set<Precedence> own = Set.copyOf(instance.precedences());
        Network all = Network.of(
                instance.size(),
                Stream.concat(own.stream(), restore(instance, solution).precedences().stream())
                        .distinct()
                        .toList());
        ProjectPlan plan = ProjectPlan.of(
                instance,
                new TaskOrder(all)
                        .covers().stream().filter(arc -> !own.contains(arc)).toList());
        ProjectSchedule schedule = ProjectSchedule.of(instance, plan);
        schedule.overload().ifPresent(overload -> {
            throw new Rejection("these tasks are unordered, and need more of " + Words.quote(overload.resource())
                    + " than there is: " + String.join(", ", overload.tasks()));
        });
        judged.offer(plan, Rational.of(schedule.worstMakespan()));
        return Statistics.NONE;
    }

    @Override
    protected ProjectPlan restore(ProjectInstance instance, Claim solution) {
        return ProjectPlan.of(instance, ProjectCheck.added(instance, solution));
    }

    @Override
    public Optional<Evaluator<ProjectInstance, ProjectPlan>> evaluator() {
        return Optional.of(new Evaluator<>(List.of(PRECEDENCES), (instance, settings) -> {
            ProjectPlan plan = settings.get(PRECEDENCES)
                    .map(Path::of)
                    .map(file -> SavedPlan.isJson(file)
                            ? SavedPlan.fromJson(file, solution -> restore(instance, solution))
                            : ProjectFiles.readPlan(instance, file, note -> {}))
                    .orElseGet(() -> ProjectPlan.of(instance, List.of()));
            ProjectSchedule schedule = ProjectSchedule.of(instance, plan);
            Incumbent<ProjectPlan> given = new Incumbent<>(Sense.MINIMIZE, Deadline.NEVER, ProgressListener.SILENT);
            if (schedule.overload().isPresent()) {
                given.proveInfeasible(plan);
            } else {
                given.offer(plan, Rational.of(schedule.worstMakespan()));
            }
            return given.result(Statistics.NONE);
        }));
    }

    @Override
    public Optional<Analysis> analysis() {
        return Optional.of(new Analysis(
                "tradeoff",
                ReadingOptions.with(ReadingOptions.DATED, BUDGETS, DEVIATION, ReadingOptions.DEVIATIONS),
                (file, settings, limits, notes) -> {
                    ProjectInstance instance =
                            withDeviations(file, settings, notes).instance();
                    List<Integer> budgets = CsvText.split(settings.get(BUDGETS).orElse("0,1,2,3,5,10,all")).stream()
                            .map(budget -> budget.equals("all")
                                    ? Integer.valueOf(instance.size())
                                    : Option.BUDGET.parse(budget))
                            .toList();
                    if (budgets.isEmpty()) {
                        throw new InputException("the list of budgets is empty; give some, like 0,1,2");
                    }
                    tellIfCertain(instance, file, notes);
                    // Loading takes a while, which must not come out of the first budget's share.
                    algorithm(Algorithm.DEFAULT).loadHelper(notes);
                    return BudgetTable.of(instance, budgets, limits);
                }));
    }

    private static Reading<ProjectInstance> withDeviations(Path file, Settings settings, Consumer<String> notes) {
        return ProjectFiles.read(file, ReadingOptions.in(settings), notes).map(stored -> {
            if (settings.get(DEVIATION).isPresent() && !isCertain(stored)) {
                notes.accept(file + ": the option 'deviation' replaces the file's own deviations");
            }
            return settings.get(DEVIATION).map(stored::withDeviation).orElse(stored);
        });
    }

    private static boolean isCertain(ProjectInstance instance) {
        return IntStream.range(0, instance.size()).allMatch(task -> instance.deviation(task) == 0);
    }

    private static void tellIfCertain(ProjectInstance instance, Path file, Consumer<String> notes) {
        if (isCertain(instance)) {
            notes.accept(file
                    + ": no task has a deviation, so the budget changes nothing; --deviation PERCENT gives each one");
        }
    }

    private static void tellOfTicks(ProjectInstance instance, Consumer<String> notes) {
        if (instance.scale().decimals() > 0) {
            notes.accept("the model counts time in units of "
                    + instance.scale().time(1).toPlainString() + ", and so does its optimum");
        }
    }
}
