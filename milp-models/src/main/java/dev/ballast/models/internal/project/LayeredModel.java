package dev.ballast.models.internal.project;

import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import dev.ballast.data.project.Precedence;
import dev.ballast.models.internal.Names;
import dev.ballast.solver.milp.Expression;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.Model;
import dev.ballast.solver.milp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Each task has a start and an end in each layer, and a precedence that is chosen holds in all layers. Of the pairs in each
 * forbidden set, one is chosen. With only some of the sets it is a relaxation. Everything is in whole ticks.
 */
final class LayeredModel {
    private final ProjectArrays project;
    private final TaskWindows windows;
    private final Model model = new Model("robust_project");
    private final Variable[][] start;
    private final Variable[][] end;
    private final Variable makespan;
    private final Map<Precedence, Optional<Variable>> chosen = new HashMap<>();
    private int sets;
    private long rows;

    /** The makespan lies between a bound and the windows' target. */
    LayeredModel(ProjectArrays project, TaskWindows windows, long bound, long target) {
        this.project = project;
        this.windows = windows;
        this.start = new Variable[project.size][project.budget + 1];
        this.end = new Variable[project.size][project.budget + 1];
        this.makespan = model.integer("makespan", (double) bound, (double) target);
        for (int task : project.network.order) {
            for (int layer = 0; layer <= project.budget; layer++) {
                addTimes(task, layer);
            }
            if (project.network.successors[task].length == 0) {
                model.add(Names.of("last", task), makespan.atLeast(end[task][project.budget]));
            }
        }
        model.minimize(makespan);
    }

    Model model() {
        return model;
    }

    /** Tells the model of a better bound, at which a solve can stop. */
    void atLeast(long bound) {
        model.setBounds(makespan, (double) bound, makespan.upper());
    }

    /** Counts the rows that grow with the forbidden sets. */
    long rows() {
        return rows;
    }

    /** Makes some pair of a forbidden set ordered. Returns false if the windows let none be, so that no plan meets the target. */
    boolean resolve(List<Integer> set) {
        List<Variable> ways = new ArrayList<>();
        for (int first : set) {
            set.stream()
                    .filter(second -> second != first)
                    .forEach(second -> precedence(first, second).ifPresent(ways::add));
        }
        if (!ways.isEmpty()) {
            model.add(Names.of("forbidden", sets++), Expression.sum(ways).atLeast(1));
            rows++;
        }
        return !ways.isEmpty();
    }

    /** Orders all that a solution's times allow, which is at least what it has chosen. */
    TaskOrder order(MilpResult solution) {
        return new TaskOrder(project.network, values(start, solution), values(end, solution));
    }

    long[] starts(MilpResult solution) {
        return Arrays.stream(start)
                .mapToLong(times -> Math.round(solution.value(times[times.length / 2])))
                .toArray();
    }

    private static long[][] values(Variable[][] times, MilpResult solution) {
        return Arrays.stream(times)
                .map(layers -> Arrays.stream(layers)
                        .mapToLong(time -> Math.round(solution.value(time)))
                        .toArray())
                .toArray(long[][]::new);
    }

    private void addTimes(int task, int layer) {
        double nominal = (double) project.nominal[task];
        double earliest = (double) windows.earliestStart[task][layer];
        double latest = (double) windows.latestEnd[task][layer];
        Variable from = model.integer(Names.of("start", task, layer), earliest, latest - nominal);
        Variable to = model.integer(Names.of("end", task, layer), earliest + nominal, latest);
        start[task][layer] = from;
        end[task][layer] = to;
        model.add(Names.of("nominal", task, layer), to.atLeast(from.plus(nominal)));
        if (layer > 0) {
            model.add(
                    Names.of("long", task, layer),
                    to.atLeast(start[task][layer - 1].plus(nominal + (double) project.deviation[task])));
        }
        for (int before : project.network.predecessors[task]) {
            model.add(Names.of("given", before, task, layer), from.atLeast(end[before][layer]));
        }
    }

    private Optional<Variable> precedence(int first, int second) {
        return chosen.computeIfAbsent(
                new Precedence(first, second),
                pair -> windows.mayPrecede(first, second) ? Optional.of(add(first, second)) : Optional.empty());
    }

    private Variable add(int first, int second) {
        Variable ordered = model.binary(Names.of("y", first, second));
        for (int layer = 0; layer <= project.budget; layer++) {
            model.addIf(
                    Names.of("wait", first, second, layer), ordered, start[second][layer].atLeast(end[first][layer]));
            rows++;
        }
        chosen.getOrDefault(new Precedence(second, first), Optional.empty())
                .ifPresent(opposite -> model.add(
                        Names.of("pair", first, second), ordered.plus(opposite).atMost(1)));
        return ordered;
    }
}
