package dev.ballast.internal.check.cyclic;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.internal.check.cyclic.RepeatingGraph.Arc;
import dev.ballast.solver.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;

/** Checks that some start times keep a cycle time, that a circuit forces it, and that no other scenario needs more. */
public final class CycleCheck {
    private static final long MOST_STEPS = 300_000_000;
    private static final BigDecimal ROUNDING = new BigDecimal("0.001");

    private final RepeatingGraph graph;
    // All times are multiplied by the cycle time's denominator, to make them whole.
    private final long factor;
    private final long cycle;
    private final long[] start;
    private long steps;

    public CycleCheck(RepeatingGraph graph, Rational cycleTime, Claim starts) {
        Rejection.unless(cycleTime.signum() >= 0, "the cycle time is negative");
        Rational inUnits = cycleTime.dividedBy(graph.unit);
        this.graph = graph;
        this.factor = inUnits.denominator().longValueExact();
        this.cycle = inUnits.numerator().longValueExact();
        Rational step = graph.unit.dividedBy(Rational.of(factor));
        this.start = graph.names.stream()
                .mapToLong(name -> multiple(starts.get(name), step))
                .toArray();
    }

    /** Checks the start times in one scenario. */
    public void checkStarts(Set<Integer> runningLong, Audit audit) {
        graph.leaving.stream()
                .flatMap(List::stream)
                .filter(arc -> spare(arc, runningLong) < 0)
                .findFirst()
                .ifPresent(arc -> {
                    throw new Rejection("at this cycle time " + Words.quote(graph.names.get(arc.to()))
                            + " starts before " + Words.quote(graph.names.get(arc.from())) + " has ended");
                });
        audit.passed("the start times keep every constraint at the cycle time");
    }

    /** Checks one scenario, and returns the heights that its critical circuit can have. */
    public HeightRange checkScenario(Claim circuit, Set<Integer> runningLong, Audit audit) {
        checkStarts(runningLong, audit);
        HeightRange heights = graph.heights(circuit, arc -> spare(arc, runningLong) == 0, "tight arc");
        if (cycle > 0 && heights.to() <= 0) {
            throw circuit.wrong("does not force the cycle time");
        }
        audit.passed("the critical circuit allows no shorter cycle time");
        return heights;
    }

    /**
     * A scenario needs a longer cycle if the overruns on some circuit exceed its slack. Such a circuit can be turned so
     * that they are ahead all the way round, which leaves few paths to follow.
     */
    public void checkAllScenarios(int budget, Audit audit) {
        String claim = "no scenario within the budget of " + budget + " needs a longer cycle time";
        for (int origin = 0; origin < start.length; origin++) {
            Map<Integer, Long> lead = new HashMap<>();
            Map<Integer, Long> frontier = Map.of(origin, 0L);
            for (int overruns = 0; overruns < budget && !frontier.isEmpty(); overruns++) {
                frontier = runOneMoreLong(frontier, lead);
                if (lead.containsKey(origin)) {
                    throw new Rejection("a scenario in which " + Words.quote(graph.names.get(origin))
                            + " runs long needs a longer cycle time");
                }
                if (steps > MOST_STEPS) {
                    audit.tooLargeFor("that " + claim);
                    return;
                }
            }
        }
        audit.passed(claim);
    }

    /** Dijkstra's algorithm on the slacks. Returns the tasks that are now reached with a greater lead. */
    private Map<Integer, Long> runOneMoreLong(Map<Integer, Long> frontier, Map<Integer, Long> lead) {
        Map<Integer, Long> improved = new HashMap<>();
        PriorityQueue<Map.Entry<Integer, Long>> queue =
                new PriorityQueue<>(Map.Entry.<Integer, Long>comparingByValue().reversed());
        BiConsumer<Integer, Long> leave = (task, ahead) -> {
            for (Arc arc : graph.leaving.get(task)) {
                steps++;
                long left = ahead - slack(arc);
                if (left > 0 && left > lead.getOrDefault(arc.to(), 0L)) {
                    lead.put(arc.to(), left);
                    queue.add(Map.entry(arc.to(), left));
                }
            }
        };
        frontier.forEach((task, ahead) -> leave.accept(task, Math.addExact(ahead, overrun(task))));
        while (!queue.isEmpty()) {
            Map.Entry<Integer, Long> next = queue.remove();
            if (improved.putIfAbsent(next.getKey(), next.getValue()) == null) {
                leave.accept(next.getKey(), next.getValue());
            }
        }
        return improved;
    }

    private long spare(Arc arc, Set<Integer> runningLong) {
        return slack(arc) - (runningLong.contains(arc.from()) ? overrun(arc.from()) : 0);
    }

    private long overrun(int task) {
        return Math.multiplyExact(graph.deviation[task], factor);
    }

    private long slack(Arc arc) {
        return Math.subtractExact(
                Math.addExact(start[arc.to()], Math.multiplyExact(arc.height(), cycle)),
                Math.addExact(start[arc.from()], Math.multiplyExact(arc.length(), factor)));
    }

    // The JSON holds a fraction as a rounded decimal, perhaps of only 16 digits.
    private static long multiple(Claim time, Rational step) {
        BigDecimal near = Rational.of(time.number()).dividedBy(step).toDecimal();
        BigDecimal whole = near.setScale(0, RoundingMode.HALF_EVEN);
        if (whole.signum() < 0 || near.subtract(whole).abs().compareTo(ROUNDING.max(whole.movePointLeft(15))) > 0) {
            throw time.wrong("is no earliest start at this cycle time");
        }
        return whole.longValueExact();
    }
}
