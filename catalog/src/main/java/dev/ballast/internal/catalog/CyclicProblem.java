package dev.ballast.internal.catalog;

import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.cyclic.CyclicSolver;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicFiles;
import dev.ballast.data.cyclic.CyclicGenerator;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.internal.catalog.ReportPlan.Breakdown;
import dev.ballast.internal.catalog.ReportPlan.Measure;
import dev.ballast.internal.catalog.ReportPlan.Summary;
import dev.ballast.models.cyclic.CyclicLp;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Sense;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Robust cyclic scheduling. */
final class CyclicProblem implements Problem<CyclicInstance, CyclicSolution> {
    private static final Option<CyclicGenerator.Family> FAMILY =
            Option.choice("family", "The shape of the graph.", CyclicGenerator.Family.class);
    private static final Option<Integer> TASKS = Option.whole("tasks", "Give the number of tasks.", 1, 1_000_000);
    private static final Option<BigDecimal> PERCENT =
            Option.decimal("percent", "P", "The budget, as a share of the tasks.", 0, 100);

    @Override
    public String name() {
        return "cyclic";
    }

    @Override
    public String description() {
        return "Find the shortest cycle time of repeating tasks that holds in the worst case";
    }

    @Override
    public Sense sense() {
        return Sense.MINIMIZE;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Option.BUDGET);
    }

    @Override
    public List<Algorithm<CyclicInstance, CyclicSolution>> algorithms() {
        return List.of(
                Algorithm.of("auto", "The fastest exact method", new CyclicSolver()),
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
    public CyclicInstance read(Path file, Settings settings, Consumer<String> notes) {
        CyclicInstance stored = CyclicFiles.read(file, notes);
        CyclicInstance instance =
                settings.get(Option.BUDGET).map(stored::withBudget).orElse(stored);
        if (!instance.hasBudget()) {
            throw Overruns.missingBudget(file);
        }
        return instance;
    }

    @Override
    public Map<String, Object> parameters(CyclicInstance instance) {
        return Fields.of("budget", instance.budget());
    }

    @Override
    public int size(CyclicInstance instance) {
        return instance.size();
    }

    @Override
    public Presentation present(CyclicInstance instance, CyclicSolution solution) {
        Circuit circuit = solution.circuit();
        List<String> names = instance.names();
        List<String> round = circuit.tasks().stream().map(names::get).toList();
        List<String> runningLong = circuit.tasks().stream()
                .filter(circuit.worstCase()::runsLong)
                .map(names::get)
                .toList();
        Map<String, Object> fields = Fields.of("circuit", round, "height", circuit.height());
        if (circuit.height() <= 0) {
            List<List<Object>> arcs = circuit.arcs().stream()
                    .map(arc -> List.<Object>of(
                            names.get(instance.from(arc)), names.get(instance.to(arc)), instance.height(arc)))
                    .toList();
            return new Presentation(
                    fields,
                    new Sheet(List.of("predecessor", "task", "height"), arcs),
                    List.of("No schedule exists: this circuit has height " + circuit.height()
                            + ", so a task would wait for itself. Raise one of its heights."));
        }
        Set<Integer> critical = new HashSet<>(circuit.tasks());
        Map<String, Object> starts = new LinkedHashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (int task = 0; task < instance.size(); task++) {
            Rational start = solution.starts().get(task);
            starts.put(names.get(task), start.toDecimal());
            rows.add(List.of(
                    names.get(task),
                    Sheet.brief(start),
                    critical.contains(task) ? "yes" : "",
                    circuit.worstCase().runsLong(task) ? "yes" : ""));
        }
        fields.putAll(Fields.of("worstCase", runningLong, "starts", starts));
        List<String> remarks = round.isEmpty()
                ? List.of("The graph has no circuit, so nothing limits how often it repeats: the cycle time is 0")
                : List.of(
                        "Critical circuit, of height " + circuit.height() + ": " + String.join(" > ", round) + " > "
                                + round.get(0),
                        Overruns.remark(instance.budget(), runningLong));
        return new Presentation(fields, new Sheet(List.of("task", "start", "critical", "runs long"), rows), remarks);
    }

    @Override
    public ReportPlan reportPlan() {
        return new ReportPlan(List.of(new Breakdown(
                "times",
                "Time by size and budget",
                "Means, as in the paper's table 1 and figure 11. The budget is a percentage of the tasks.",
                List.of("tasks", "percent"),
                List.of(
                        Measure.of("Time (s)", Summary.MEAN, "seconds"),
                        Measure.of("Rounds", Summary.MEAN, "rounds")))));
    }
}
