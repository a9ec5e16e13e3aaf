package dev.ballast.internal.experiments.report;

import dev.ballast.internal.exhibit.Chart;
import dev.ballast.internal.experiments.store.RunRow;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A results table, indexed by solver and by trial. A trial is an instance with one seed: what solvers compete on. */
final class Outcomes {

    private final List<RunRow> rows;
    private final Map<String, List<RunRow>> bySolver;
    private final Map<List<String>, List<RunRow>> byTrial;
    private final Map<String, Chart.Pen> pens;

    Outcomes(List<RunRow> rows) {
        this(rows, pens(rows));
    }

    private Outcomes(List<RunRow> rows, Map<String, Chart.Pen> pens) {
        this.rows = rows;
        this.pens = pens;
        this.bySolver = rows.stream().collect(Collectors.groupingBy(RunRow::solver, TreeMap::new, Collectors.toList()));
        this.byTrial =
                rows.stream().collect(Collectors.groupingBy(Outcomes::trial, LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns some of the runs. Each solver keeps its pen. */
    Outcomes where(Predicate<RunRow> wanted) {
        return new Outcomes(rows.stream().filter(wanted).toList(), pens);
    }

    List<RunRow> rows() {
        return rows;
    }

    Map<String, List<RunRow>> bySolver() {
        return bySolver;
    }

    List<RunRow> runsOf(String solver) {
        return bySolver.getOrDefault(solver, List.of());
    }

    /** Returns the solvers' runs and, where there is a choice, the best run of each trial as one more solver's. */
    Map<String, List<RunRow>> withVirtualBest() {
        Map<String, List<RunRow>> all = new LinkedHashMap<>(bySolver);
        Comparator<RunRow> better = Comparator.<RunRow, Boolean>comparing(run -> !run.isSolved())
                .thenComparingDouble(run -> run.isSolved() ? run.get("seconds") : gap(run));
        if (bySolver.size() > 1) {
            all.putIfAbsent(
                    RunRow.VIRTUAL_BEST,
                    byTrial.values().stream()
                            .map(rivals -> Collections.min(rivals, better))
                            .toList());
        }
        return all;
    }

    int trials() {
        return byTrial.size();
    }

    /** Groups runs by their instance, whatever their seeds. */
    static Collection<List<RunRow>> byInstance(List<RunRow> runs) {
        return runs.stream()
                .collect(Collectors.groupingBy(
                        run -> List.of(run.text("instance"), run.text("variant")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Returns the geometric mean of some runs' times, shifted by 1 s. A run that is unsolved, or still missing, counts at the time limit. */
    double meanTime(List<RunRow> runs) {
        RunRow missing = RunRow.EMPTY.with(Map.of("timeLimit", runs.get(0).text("timeLimit")));
        return new Sample(
                        Stream.concat(runs.stream(), Stream.generate(() -> missing))
                                .limit(trials())
                                .toList(),
                        Outcomes::chargedTime)
                .shiftedGeometricMean(1);
    }

    /** Returns all the runs of the same trial, the given one included. */
    List<RunRow> rivals(RunRow run) {
        return byTrial.getOrDefault(trial(run), List.of());
    }

    /** Returns a curve for a solver, drawn as in every other chart. */
    Chart.Curve curve(String solver, String remark, List<Chart.Point> points) {
        return new Chart.Curve(solver, remark, pens.getOrDefault(solver, new Chart.Pen(7, 2)), points);
    }

    /** Returns, for each of some values, the share of trials in which a run's value is at most that. */
    List<Chart.Point> shares(DoubleStream values, double from, double to) {
        double[] sorted = values.filter(Double::isFinite)
                .map(value -> Math.max(from, value))
                .sorted()
                .toArray();
        NavigableMap<Double, Integer> counts = new TreeMap<>(Map.of(from, 0));
        IntStream.range(0, sorted.length).forEach(index -> counts.put(sorted[index], index + 1));
        counts.putIfAbsent(to, sorted.length);
        return counts.entrySet().stream()
                .map(step -> new Chart.Point(step.getKey(), 100.0 * step.getValue() / trials()))
                .toList();
    }

    /** Returns a run's time; for an unsolved run, the time limit. */
    static double chargedTime(RunRow run) {
        return run.isSolved() || Double.isNaN(run.get("timeLimit")) ? run.get("seconds") : run.get("timeLimit");
    }

    /** Returns the percentage between a run's solution and its bound, or NaN if it lacks one. */
    static double gap(RunRow run) {
        return run.isSolved() ? 0 : gap(run.get("objective"), run.get("bound"));
    }

    static double gap(double value, double other) {
        return value == other ? 0 : 100 * Math.abs(value - other) / Math.max(Math.abs(value), Math.abs(other));
    }

    private static List<String> trial(RunRow run) {
        return List.of(run.text("instance"), run.text("variant"), run.text("seed"));
    }

    /** A colour for each algorithm, and a dash pattern for each back end. */
    private static Map<String, Chart.Pen> pens(List<RunRow> rows) {
        List<String> labels =
                rows.stream().map(RunRow::algorithmLabel).distinct().sorted().toList();
        List<String> backends = rows.stream()
                .map(run -> run.text("backend"))
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        return rows.stream()
                .collect(Collectors.toMap(
                        RunRow::solver,
                        run -> new Chart.Pen(
                                labels.indexOf(run.algorithmLabel()),
                                Math.max(0, backends.indexOf(run.text("backend")))),
                        (one, same) -> one));
    }
}
