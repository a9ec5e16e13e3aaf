package dev.ballast.internal.catalog.jobshop;

import dev.ballast.combinatorial.internal.jobshop.MeanEstimate;
import dev.ballast.combinatorial.jobshop.JobShopBranchAndBound;
import dev.ballast.combinatorial.jobshop.JobShopSchedule;
import dev.ballast.combinatorial.jobshop.JobShopSolver;
import dev.ballast.combinatorial.jobshop.MeanCycleTime;
import dev.ballast.data.internal.Instances;
import dev.ballast.data.jobshop.JobShopFiles;
import dev.ballast.data.jobshop.JobShopGenerator;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.data.sheet.Reading;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.jobshop.JobShopCheck;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Algorithm;
import dev.ballast.internal.problem.Generator;
import dev.ballast.internal.problem.Option;
import dev.ballast.internal.problem.Overruns;
import dev.ballast.internal.problem.Presentation;
import dev.ballast.internal.problem.Problem;
import dev.ballast.internal.problem.ReadingOptions;
import dev.ballast.internal.problem.Settings;
import dev.ballast.models.internal.jobshop.JobShopMaster;
import dev.ballast.models.jobshop.JobShopMilp;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.milp.Model;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The cyclic job shop. */
public final class JobShopProblem extends Problem<JobShopInstance, Shifts> {
    private static final Option<Integer> WIP =
            Option.whole("wip", "Occurrences of the jobs under way at once (default 1).", 1, 1_000_000);
    private static final Option<JobShopObjective> OBJECTIVE =
            Option.choice("objective", "Which cycle time to minimise (default mean).", JobShopObjective.class);

    private static final Option<Integer> TASKS =
            Option.whole("tasks", "Give the number of tasks.", 1, JobShopInstance.MOST_TASKS);
    private static final Option<Integer> JOBS =
            Option.whole("jobs", "The number of jobs.", 1, JobShopInstance.MOST_TASKS);
    private static final Option<Integer> MACHINES =
            Option.whole("machines", "The number of machines.", 1, JobShopInstance.MOST_TASKS);
    private static final Option<Integer> VARYING =
            Option.whole("varying", "How many tasks have a deviation.", 0, JobShopInstance.MOST_TASKS);

    private static final Option<Integer> INSTANCE =
            Option.whole("instance", "Which of the file's instances, from 1.", 1, 1_000_000);

    public JobShopProblem() {
        super(
                "cyclic-jobshop",
                "Order repeating jobs on their machines for the best mean or worst-case cycle time",
                Sense.MINIMIZE,
                ReadingOptions.with(
                        ReadingOptions.TABLE, WIP, OBJECTIVE, Option.BUDGET, INSTANCE, ReadingOptions.DEVIATIONS),
                new JobShopCheck(),
                JobShopReport.PLAN);
    }

    @Override
    public List<Algorithm<JobShopInstance, Shifts>> algorithms() {
        return List.of(
                Algorithm.of("auto", "A search over shifts, with edge-finding and restarts", new JobShopSolver()),
                Algorithm.of("bb", "The paper's branch-and-bound over occurrence shifts", new JobShopBranchAndBound()),
                Algorithm.<JobShopInstance, Shifts>onBackend(
                                "milp",
                                "The classic MILP, for the worst case",
                                List.of(),
                                (backend, settings) -> new JobShopMilp(backend),
                                (instance, backend, limits, notes) -> {
                                    Model model = new JobShopMilp(backend)
                                            .finalMaster(
                                                    instance,
                                                    limits,
                                                    result -> notes.accept(Algorithm.masterNote(result)));
                                    notes.accept("the model maximises a rate: the cycle time is "
                                            + JobShopMaster.rateTimesCycle(instance)
                                                    .toPlainString()
                                            + " divided by its optimum");
                                    return model;
                                })
                        .requiring(JobShopMaster::require));
    }

    @Override
    public String columns() {
        return "job, machine, nominal, in route order; and if you like deviation or worst case, category";
    }

    @Override
    public Generator generator() {
        return new Generator(
                List.of(
                        new Generator.Parameter(TASKS, "n", List.of()),
                        new Generator.Parameter(JOBS, "J", List.of("3")),
                        new Generator.Parameter(MACHINES, "M", List.of("5")),
                        new Generator.Parameter(VARYING, "V", List.of("4"))),
                (values, seed, file) -> JobShopFiles.write(
                        new JobShopGenerator(
                                        values.require(TASKS),
                                        values.require(JOBS),
                                        values.require(MACHINES),
                                        values.require(VARYING))
                                .generate(seed),
                        file));
    }

    @Override
    protected Reading<JobShopInstance> read(Path file, Settings settings, Consumer<String> notes) {
        return Instances.pick(
                        JobShopFiles.readAll(file, ReadingOptions.in(settings), notes),
                        settings.get(INSTANCE),
                        file,
                        notes)
                .map(shop -> configured(shop, file, settings, notes));
    }

    private static JobShopInstance configured(
            JobShopInstance shop, Path file, Settings settings, Consumer<String> notes) {
        JobShopInstance stored = shop.withWip(settings.get(WIP).orElse(1))
                .withObjective(settings.get(OBJECTIVE).orElse(JobShopObjective.MEAN));
        JobShopInstance instance =
                settings.get(Option.BUDGET).map(stored::withBudget).orElse(stored);
        if (instance.objective() == JobShopObjective.WORST_CASE && !instance.hasBudget()) {
            throw Overruns.missingBudget(file);
        }
        if (instance.objective() == JobShopObjective.MEAN
                && settings.get(Option.BUDGET).isPresent()) {
            notes.accept("the budget has no effect on the mean; for it to count, choose the objective worst-case");
        }
        return instance;
    }

    @Override
    protected Map<String, Object> parameters(JobShopInstance instance) {
        Map<String, Object> parameters =
                Fields.of("wip", instance.wip(), "objective", Option.word(instance.objective()));
        if (instance.objective() == JobShopObjective.WORST_CASE) {
            parameters.put("budget", instance.budget());
        }
        return parameters;
    }

    @Override
    protected boolean isKeptInInstance(Option<?> option) {
        return !option.equals(INSTANCE) && !option.equals(Option.BUDGET);
    }

    @Override
    protected int size(JobShopInstance instance) {
        return instance.size();
    }

    @Override
    protected Presentation present(JobShopInstance instance, Shifts shifts) {
        return JobShopView.of(instance, shifts);
    }

    @Override
    protected Optional<BiConsumer<JobShopInstance, Path>> writer() {
        return Optional.of(JobShopFiles::write);
    }

    @Override
    protected Statistics judge(JobShopInstance instance, Claim solution, Incumbent<Shifts> judged) {
        Shifts shifts = restore(instance, solution);
        Rational cycleTime = JobShopSchedule.of(instance, shifts).cycleTime();
        if (instance.objective() == JobShopObjective.WORST_CASE) {
            judged.offer(shifts, cycleTime);
            return Statistics.NONE;
        }
        MeanCycleTime mean =
                MeanCycleTime.of(instance, shifts, judged.deadline().limits().seed());
        if (mean.margin().isEmpty()) {
            judged.offer(shifts, mean.value());
            return Statistics.NONE;
        }
        judged.settleForEstimate(shifts, mean.value());
        return new MeanEstimate(mean.value(), mean.margin().getAsDouble()).addedTo(Statistics.NONE);
    }

    @Override
    protected Shifts restore(JobShopInstance instance, Claim solution) {
        Map<String, Integer> numbers = Claim.numbered(
                instance.tasks().stream().map(JobShopInstance.Task::name).toList());
        Map<JobShopInstance.Pair, Integer> values = new HashMap<>();
        for (Claim shift : solution.get("shifts").items(instance.pairs().size())) {
            int from = shift.get("from").among(numbers);
            int to = shift.get("to").among(numbers);
            int value = Math.toIntExact(shift.get("shift").whole());
            // The same file with its jobs in another order has some pairs the other way round.
            values.put(new JobShopInstance.Pair(Math.min(from, to), Math.max(from, to)), from < to ? value : 1 - value);
        }
        Rejection.unless(values.keySet().containsAll(instance.pairs()), "solution.shifts leaves out a pair of tasks");
        return new Shifts(instance.pairs().stream().map(values::get).toList());
    }
}
