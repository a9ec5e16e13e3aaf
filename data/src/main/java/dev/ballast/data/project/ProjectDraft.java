package dev.ballast.data.project;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.PrecedenceGraph;
import dev.ballast.data.internal.Words;
import dev.ballast.data.internal.table.Cell;
import dev.ballast.data.internal.table.Magnitudes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A project as a file gives it, cell by cell, so that each fault can name its line whatever the format. */
final class ProjectDraft {
    private final ProjectInstance.Builder project = ProjectInstance.builder();
    private final List<ProjectInstance.Resource> resources = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Precedence, Cell> precedences = new LinkedHashMap<>();
    private final Magnitudes seen = new Magnitudes();

    void resource(String name, Cell capacity) {
        int units = capacity.whole(0, ProjectInstance.GREATEST_CAPACITY);
        project.resource(name, units);
        resources.add(new ProjectInstance.Resource(name, units));
    }

    /** Adds a task of a benchmark file, which has no deviation and goes by its number from 1. Returns its index. */
    int task(Cell nominal) {
        project.task(Integer.toString(names.size() + 1), nominal.duration(), BigDecimal.ZERO);
        names.add(Integer.toString(names.size() + 1));
        seen.add(nominal);
        return names.size() - 1;
    }

    /** Adds a task whose deviation may be empty. Returns its index. */
    int task(String name, Cell nominal, Cell deviation) {
        project.task(name, nominal.duration(), deviation.isEmpty() ? BigDecimal.ZERO : deviation.duration());
        names.add(name);
        seen.add(nominal, deviation);
        return names.size() - 1;
    }

    void demand(int task, int resource, Cell units) {
        int needed = units.isEmpty() ? 0 : units.whole(0, Integer.MAX_VALUE);
        ProjectInstance.Resource shared = resources.get(resource);
        if (needed > shared.capacity()) {
            throw new InputException(
                    units.file(),
                    units.line(),
                    "task " + Words.quote(names.get(task)) + " needs " + needed + " of " + Words.quote(shared.name())
                            + ", above its capacity of " + shared.capacity());
        }
        project.demand(names.get(task), shared.name(), needed);
    }

    /** Adds a precedence between tasks that may come later in the file. */
    void precedence(int before, int after, Cell source) {
        precedences.putIfAbsent(new Precedence(before, after), source);
    }

    ProjectInstance build() {
        PrecedenceGraph graph = new PrecedenceGraph(names.size());
        for (Precedence arc : precedences.keySet()) {
            graph.add(arc.before(), arc.after());
            project.precedence(names.get(arc.before()), names.get(arc.after()));
        }
        List<Integer> cycle = graph.cycle();
        if (!cycle.isEmpty()) {
            Cell closing =
                    Objects.requireNonNull(precedences.get(new Precedence(cycle.get(cycle.size() - 1), cycle.get(0))));
            throw new InputException(closing.file(), closing.line(), PrecedenceGraph.describe(cycle, names));
        }
        return seen.blameFor(project::build);
    }
}
