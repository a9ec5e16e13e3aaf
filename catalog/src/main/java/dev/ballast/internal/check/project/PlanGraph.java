package dev.ballast.internal.check.project;

import dev.ballast.data.internal.PrecedenceGraph;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectInstance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** A project's precedences together with those that a result adds. */
final class PlanGraph {
    private final ProjectInstance project;
    private final List<Precedence> precedences;
    private final int[][] predecessors;
    private final int[] order;
    private final BitSet[] earlier;

    PlanGraph(ProjectInstance project, List<Precedence> added) {
        this.project = project;
        this.precedences =
                Stream.concat(project.precedences().stream(), added.stream()).toList();
        PrecedenceGraph graph = new PrecedenceGraph(project.size());
        precedences.forEach(arc -> graph.add(arc.before(), arc.after()));
        this.predecessors = graph.predecessors();
        this.order = graph.topologicalOrder();
        this.earlier = Stream.generate(BitSet::new).limit(project.size()).toArray(BitSet[]::new);
        for (int task : order) {
            Arrays.stream(predecessors[task]).forEach(earlier[task]::set);
            Arrays.stream(predecessors[task]).forEach(before -> earlier[task].or(earlier[before]));
        }
    }

    List<Precedence> precedences() {
        return precedences;
    }

    boolean hasCycle() {
        return order.length < project.size();
    }

    boolean precedes(int first, int second) {
        return earlier[second].get(first);
    }

    /** Returns whether one of the precedences stands twice, or has a detour. */
    boolean isImplied(Precedence arc) {
        return Arrays.stream(predecessors[arc.after()])
                        .filter(via -> via == arc.before() || precedes(arc.before(), via))
                        .count()
                > 1;
    }

    /** Lets one more task run long in each round, until the budget is spent or nothing ends later. */
    long[] latestEnds(int budget) {
        long[] start = new long[project.size()];
        long[] end = new long[project.size()];
        for (int spent = 0; spent <= budget; spent++) {
            boolean later = spent == 0;
            for (int task : order) {
                long overrun = spent == 0 ? 0 : start[task] + project.deviation(task);
                for (int before : predecessors[task]) {
                    later |= end[before] > start[task];
                    start[task] = Math.max(start[task], end[before]);
                }
                end[task] = Math.max(overrun, start[task]) + project.nominal(task);
            }
            if (!later) {
                break;
            }
        }
        return end;
    }
}
