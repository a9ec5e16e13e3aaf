package dev.ballast.internal.catalog.cyclic;

import dev.ballast.combinatorial.cyclic.CyclicSchedule;
import dev.ballast.combinatorial.cyclic.CyclicSolution;
import dev.ballast.combinatorial.internal.cyclic.SafeCycleTime;
import dev.ballast.data.cyclic.Circuit;
import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Overruns;
import dev.ballast.internal.problem.Presentation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows a cycle time with its critical circuit. */
final class CyclicView {

    private CyclicView() {}

    static Presentation of(CyclicInstance instance, CyclicSolution solution) {
        Circuit circuit = solution.circuit();
        List<String> names = instance.names();
        CyclicSchedule schedule = CyclicSchedule.of(instance, solution);
        List<String> round = schedule.circuit();
        List<String> runningLong = schedule.worstCase();
        Map<String, Object> fields = Fields.of("circuit", round, "height", circuit.height());
        if (!schedule.isFeasible()) {
            List<List<Object>> arcs = circuit.arcs().stream()
                    .map(arc -> List.<Object>of(
                            names.get(instance.from(arc)), names.get(instance.to(arc)), instance.height(arc)))
                    .toList();
            return new Presentation(
                    fields,
                    new Sheet(List.of("predecessor", "task", "height"), arcs),
                    List.of("No schedule exists: this circuit has height " + circuit.height()
                            + ", so a task would wait for itself. Raise one of its heights."),
                    () -> CyclicPicture.of(instance, solution));
        }
        Set<Integer> critical = new HashSet<>(circuit.tasks());
        Map<String, Object> starts = new LinkedHashMap<>(2 * instance.size());
        List<List<Object>> rows = new ArrayList<>();
        for (int task = 0; task < instance.size(); task++) {
            BigDecimal start = solution.starts().get(task).toDecimal();
            starts.put(names.get(task), start);
            rows.add(List.of(
                    names.get(task),
                    Sheet.brief(start),
                    critical.contains(task) ? "yes" : "",
                    circuit.worstCase().runsLong(task) ? "yes" : ""));
        }
        fields.putAll(Fields.of("worstCase", runningLong, "starts", starts));
        if (SafeCycleTime.is(circuit)) {
            fields.put("cycleTime", instance.scale().time(circuit.length()));
        }
        List<String> remarks = SafeCycleTime.is(circuit)
                ? List.of("This cycle time is certain to hold, but a shorter one may. The starts are for nominal times")
                : round.isEmpty()
                        ? List.of(
                                "The graph has no circuit, so nothing limits how often it repeats: the cycle time is 0")
                        : List.of(
                                "Critical circuit, of height " + circuit.height() + ": " + String.join(" > ", round)
                                        + " > " + round.get(0),
                                Overruns.remark(instance.budget(), runningLong));
        return new Presentation(
                fields,
                new Sheet(List.of("task", "start", "critical", "runs long"), rows),
                remarks,
                () -> CyclicPicture.of(instance, solution));
    }
}
