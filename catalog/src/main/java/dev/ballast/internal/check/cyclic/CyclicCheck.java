package dev.ballast.internal.check.cyclic;

import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Check;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.solver.Rational;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Re-checks a cycle time. Unless the solve was cut short, the result holds a certificate, so the proof is checked too. */
public final class CyclicCheck implements Check<CyclicInstance> {
    @Override
    public Stream<List<?>> facts(CyclicInstance graph) {
        List<String> names = graph.names();
        return Stream.concat(
                IntStream.range(0, graph.size())
                        .<List<?>>mapToObj(
                                task -> List.of(names.get(task), graph.scale().time(graph.deviation(task)))),
                IntStream.range(0, graph.arcCount())
                        .<List<?>>mapToObj(arc -> List.of(
                                names.get(graph.from(arc)),
                                names.get(graph.to(arc)),
                                graph.scale().time(graph.length(arc)),
                                graph.height(arc))));
    }

    @Override
    public void check(CyclicInstance instance, Claim solution, Audit audit) {
        RepeatingGraph graph = new RepeatingGraph(
                instance.names(),
                IntStream.range(0, instance.size())
                        .mapToLong(instance::deviation)
                        .toArray(),
                Rational.of(instance.scale().time(1)));
        IntStream.range(0, instance.arcCount())
                .forEach(arc ->
                        graph.add(instance.from(arc), instance.to(arc), instance.length(arc), instance.height(arc)));
        Claim circuit = solution.get("circuit");
        Claim height = solution.get("height");
        if (audit.isInfeasible()) {
            requireAmong(height, graph.heights(circuit, arc -> true, "arc"));
            Rejection.unless(
                    !circuit.items().isEmpty() && height.whole() <= 0,
                    "the circuit does not make a task wait for itself");
            audit.proved("the circuit exists and has a height of zero or less, so there is no schedule");
            return;
        }
        Rational cycleTime = audit.objective();
        audit.expectObjective(cycleTime);
        CycleCheck check = new CycleCheck(graph, cycleTime, solution.get("starts"));
        Set<Integer> runningLong = Audit.runningLong(solution.get("worstCase"), graph.numbers, instance.budget());
        if (solution.get("cycleTime").isPresent()) {
            solution.get("cycleTime").expect(cycleTime);
            Rejection.unless(circuit.items().isEmpty(), "it has both a circuit and a cycleTime");
            check.checkStarts(runningLong, audit);
            check.checkAllScenarios(instance.budget(), audit);
            return;
        }
        HeightRange heights = check.checkScenario(circuit, runningLong, audit);
        if (!circuit.items().isEmpty()) {
            requireAmong(height, heights);
        }
        check.checkAllScenarios(instance.budget(), audit);
        audit.proved("the bound, which that circuit proves");
    }

    private static void requireAmong(Claim height, HeightRange possible) {
        if (height.whole() < possible.from() || height.whole() > possible.to()) {
            throw height.wrong("is not the circuit's");
        }
    }
}
