package dev.ballast.combinatorial.internal.project;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Bounds that need no search. Give tasks weights such that those which can run at once weigh at most some width. Any of
 * them then need their weighted time over that width, between the least head and the least tail.
 */
public final class MakespanBounds {
    private static final int MOST_PARTS = 4;
    private static final int MOST_CLIQUES = 100;

    private final ProjectArrays project;
    private final long[] head;
    private final long[] tail;

    private MakespanBounds(ProjectArrays project) {
        LayeredPaths forwards = project.worstCase(project.network);
        LayeredPaths backwards = project.worstCase(project.network.reversed());
        this.project = project;
        this.head = IntStream.range(0, project.size)
                .mapToLong(task -> forwards.start(task, 0))
                .toArray();
        this.tail = IntStream.range(0, project.size)
                .mapToLong(task -> backwards.start(task, 0))
                .toArray();
    }

    /** Tightens an incumbent's bound, as far as its deadline allows. The critical path is always tried. */
    public static void tighten(ProjectArrays project, TickIncumbent<?> best) {
        best.tighten(project.worstCase(project.network).makespan());
        MakespanBounds bounds = new MakespanBounds(project);
        BooleanSupplier isOpen = () -> !best.isProved() && !best.deadline().isReached();
        for (int resource = 0; resource < project.resources() && isOpen.getAsBoolean(); resource++) {
            best.tighten(bounds.ofResource(resource));
        }
        TaskOrder order = new TaskOrder(project.network);
        int[] longestFirst =
                sorted(IntStream.range(0, project.size), task -> -project.nominal[task] - project.deviation[task]);
        int cliques = (int) Math.min(Math.min(MOST_CLIQUES, project.size), 1 + 2e7 / Math.pow(project.size, 2));
        for (int place = 0; place < cliques && isOpen.getAsBoolean(); place++) {
            best.tighten(bounds.ofClique(order, longestFirst[place], longestFirst));
        }
    }

    /** Weighs by demand, and by how many whole parts of the capacity a demand exceeds: fewer than all fit at once. */
    private long ofResource(int resource) {
        long capacity = project.capacity[resource];
        long bound = ofWeights(task -> project.demand[task][resource], capacity);
        for (int parts = 2; parts <= Math.min(MOST_PARTS, capacity - 1); parts++) {
            long count = parts;
            bound = Math.max(
                    bound,
                    ofWeights(task -> Math.max(0, project.demand[task][resource] * count - 1) / capacity, parts - 1));
        }
        return bound;
    }

    /** Gathers tasks of which no two can run at once. */
    private long ofClique(TaskOrder order, int seed, int[] candidates) {
        BitSet clique = new BitSet();
        clique.set(seed);
        for (int task : candidates) {
            if (clique.stream()
                    .allMatch(member -> !order.areUnordered(member, task) || project.exclude(member, task))) {
                clique.set(task);
            }
        }
        return ofWeights(task -> clique.get(task) ? 1 : 0, 1);
    }

    private long ofWeights(IntToLongFunction weight, long width) {
        return Math.max(sweep(weight, width, head, tail), sweep(weight, width, tail, head));
    }

    /** Tries the tasks from each head on, with the budget spent on those whose weighted deviations are largest. */
    private long sweep(IntToLongFunction weight, long width, long[] before, long[] behind) {
        PriorityQueue<BigInteger> overruns = new PriorityQueue<>();
        BigInteger work = BigInteger.valueOf(width - 1);
        long leastBehind = Long.MAX_VALUE;
        long bound = 0;
        for (int task : sorted(
                IntStream.range(0, project.size).filter(task -> weight.applyAsLong(task) > 0), task -> -before[task])) {
            BigInteger factor = BigInteger.valueOf(weight.applyAsLong(task));
            overruns.add(factor.multiply(BigInteger.valueOf(project.deviation[task])));
            work = work.add(factor.multiply(BigInteger.valueOf(project.nominal[task] + project.deviation[task])));
            if (overruns.size() > project.budget) {
                work = work.subtract(overruns.remove());
            }
            leastBehind = Math.min(leastBehind, behind[task]);
            bound = Math.max(
                    bound, before[task] + work.divide(BigInteger.valueOf(width)).longValueExact() + leastBehind);
        }
        return bound;
    }

    private static int[] sorted(IntStream tasks, IntToLongFunction key) {
        return tasks.boxed()
                .sorted(Comparator.comparingLong(key::applyAsLong))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
