package dev.ballast.internal.check.project;

import dev.ballast.data.internal.Words;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Check;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.solver.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Re-checks a plan: that no unordered tasks overload a resource, and every time that follows from it. */
public final class ProjectCheck implements Check<ProjectInstance> {
    @Override
    public Stream<List<?>> facts(ProjectInstance project) {
        List<String> names = project.names();
        Stream.Builder<List<?>> facts = Stream.builder();
        project.precedences()
                .forEach(arc -> facts.add(List.of("precedence", names.get(arc.before()), names.get(arc.after()))));
        project.resources().forEach(resource -> facts.add(List.of("resource", resource.name(), resource.capacity())));
        for (int task = 0; task < project.size(); task++) {
            facts.add(List.of(
                    "task",
                    names.get(task),
                    project.scale().time(project.nominal(task)),
                    project.scale().time(project.deviation(task))));
            for (int resource = 0; resource < project.resources().size(); resource++) {
                if (project.demand(task, resource) > 0) {
                    facts.add(List.of(
                            "demand",
                            names.get(task),
                            project.resources().get(resource).name(),
                            project.demand(task, resource)));
                }
            }
        }
        return facts.build();
    }

    /** Reads the precedences that a solution adds. */
    public static List<Precedence> added(ProjectInstance project, Claim solution) {
        Map<String, Integer> numbers = Claim.numbered(project.names());
        return solution.get("precedences").items().stream()
                .map(arc -> new Precedence(
                        arc.get("before").among(numbers), arc.get("after").among(numbers)))
                .toList();
    }

    @Override
    public void check(ProjectInstance project, Claim solution, Audit audit) {
        Rejection.unless(
                !audit.isInfeasible() || audit.isEvaluation(),
                "the status is infeasible, but every project has a plan");
        List<Precedence> added = added(project, solution);
        PlanGraph graph = new PlanGraph(project, added);
        if (graph.hasCycle()) {
            throw solution.get("precedences").wrong("form a cycle");
        }
        audit.passed("the precedences form no cycle");
        if (!audit.isEvaluation()) {
            for (int index = 0; index < added.size(); index++) {
                if (graph.isImplied(added.get(index))) {
                    throw solution.get("precedences").items().get(index).wrong("follows from the others");
                }
            }
            audit.passed("no added precedence follows from the others");
        }
        long worst = checkTimes(project, graph, solution);
        checkCriticalPath(project, graph, solution, worst);
        audit.passed("each task's nominal times and latest end, the worst makespan, and a path that has it");
        if (audit.isInfeasible()) {
            checkOverload(project, graph, solution.get("overload"));
            audit.passed("these precedences let a resource be overloaded");
        } else {
            checkResources(project, graph);
            audit.passed("no unordered tasks overload a resource");
            audit.expectObjective(Rational.of(project.scale().time(worst)));
        }
    }

    private static long checkTimes(ProjectInstance project, PlanGraph graph, Claim solution) {
        long[] nominalEnd = graph.latestEnds(0);
        long[] latestEnd = graph.latestEnds(project.budget());
        Map<String, Integer> unseen = Claim.numbered(project.names());
        for (Claim entry : solution.get("tasks").items(project.size())) {
            int task = entry.get("task").among(unseen);
            unseen.remove(project.names().get(task));
            entry.get("nominalStart").expect(nominalEnd[task] - project.nominal(task), project.scale());
            entry.get("nominalEnd").expect(nominalEnd[task], project.scale());
            entry.get("latestEnd").expect(latestEnd[task], project.scale());
        }
        solution.get("nominalMakespan").expect(Arrays.stream(nominalEnd).max().orElseThrow(), project.scale());
        return Arrays.stream(latestEnd).max().orElseThrow();
    }

    private static void checkCriticalPath(ProjectInstance project, PlanGraph graph, Claim solution, long worst) {
        Map<String, Integer> numbers = Claim.numbered(project.names());
        List<Integer> path = solution.get("criticalPath").distinctAmong(numbers);
        Set<Integer> runningLong = Audit.runningLong(solution.get("worstCase"), numbers, project.budget());
        if (IntStream.range(1, path.size()).anyMatch(place -> !graph.precedes(path.get(place - 1), path.get(place)))) {
            throw solution.get("criticalPath").wrong("does not follow the precedences");
        }
        if (!Set.copyOf(path).containsAll(runningLong)) {
            throw solution.get("worstCase").wrong("names a task off the critical path");
        }
        if (path.stream()
                        .mapToLong(task ->
                                project.nominal(task) + (runningLong.contains(task) ? project.deviation(task) : 0))
                        .sum()
                != worst) {
            throw solution.get("criticalPath")
                    .wrong("is not as long as the worst makespan, "
                            + project.scale().time(worst).toPlainString());
        }
    }

    private static void checkResources(ProjectInstance project, PlanGraph graph) {
        for (int index = 0; index < project.resources().size(); index++) {
            int resource = index;
            ProjectInstance.Resource shared = project.resources().get(resource);
            long peak = new ChainCover(project.size(), graph.precedences(), task -> project.demand(task, resource))
                    .leastChains(shared.capacity());
            Rejection.unless(
                    peak <= shared.capacity(),
                    "unordered tasks can need " + peak + " of " + Words.quote(shared.name()) + ", whose capacity is "
                            + shared.capacity());
        }
    }

    private static void checkOverload(ProjectInstance project, PlanGraph graph, Claim overload) {
        int resource = overload.get("resource")
                .among(Claim.numbered(project.resources().stream()
                        .map(ProjectInstance.Resource::name)
                        .toList()));
        List<Integer> tasks = overload.get("tasks").distinctAmong(Claim.numbered(project.names()));
        if (tasks.stream().anyMatch(one -> tasks.stream().anyMatch(other -> graph.precedes(one, other)))) {
            throw overload.get("tasks").wrong("are not unordered");
        }
        long demand =
                tasks.stream().mapToLong(task -> project.demand(task, resource)).sum();
        int capacity = project.resources().get(resource).capacity();
        overload.get("demand").expect(Rational.of(demand));
        overload.get("capacity").expect(Rational.of(capacity));
        Rejection.unless(demand > capacity, "the status is infeasible, but the tasks that it names fit together");
    }
}
