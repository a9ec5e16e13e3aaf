package dev.ballast.combinatorial.internal.project.labels;

import dev.ballast.data.project.Precedence;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/**
 * One run of the dynamic program, in stages that each place one more task. It looks only for plans within a target. A
 * stage keeps at most so many partial plans; as long as none has been dropped, the pass is exact. It can be paused.
 */
final class Pass {
    private final long target;
    private final int width;
    private final Extension extension;
    private final Deque<Remainder> current = new ArrayDeque<>();
    private final Map<Long, Remainder> next = new LinkedHashMap<>();
    private int size = 1;
    private long extended;
    private boolean exact = true;
    private long bound;

    Pass(SmallProject project, List<Weighting> weightings, long target, int width) {
        this.target = target;
        this.width = width;
        // Long's own hash folds the halves of a mask onto each other; an odd factor spreads them and stays one to one.
        LongFunction<Remainder> remainders = tasks -> next.computeIfAbsent(
                tasks * 0x9E3779B97F4A7C15L, key -> new Remainder(project, weightings, tasks, target));
        this.extension = new Extension(project, target, remainders);
        Remainder all = new Remainder(project, weightings, project.tasks, target);
        all.offer(new PartialPlan(0, new int[project.layers], new long[0], null));
        current.add(all);
    }

    /** Counts the partial plans of the stage at hand. */
    int size() {
        return size;
    }

    /** Counts the partial plans that have been extended. */
    long extended() {
        return extended;
    }

    boolean isExact() {
        return exact;
    }

    /** Returns a makespan that no plan beats, from the last stage that was exact. */
    long bound() {
        return bound;
    }

    boolean isOver() {
        return current.isEmpty() || current.getFirst().tasks == 0;
    }

    /** Extends the plans for one set of tasks. */
    void step() {
        Remainder remainder = current.removeFirst();
        exact &= extension.extend(remainder);
        extended += remainder.plans().size();
        if (current.isEmpty()) {
            nextStage();
        }
    }

    /** Returns the precedences of the best whole plan, once the pass is over. */
    Optional<List<Precedence>> best() {
        return current.stream()
                .flatMap(remainder -> remainder.plans().stream())
                .min(Comparator.comparingInt(
                        plan -> Arrays.stream(plan.times).max().orElseThrow()))
                .map(PartialPlan::precedences);
    }

    private void nextStage() {
        List<PartialPlan> plans = next.values().stream()
                .flatMap(remainder -> remainder.plans().stream())
                .toList();
        if (exact) {
            bound = plans.stream()
                    .mapToLong(plan -> -Math.floorDiv(-plan.bound, ParallelSets.UNIT))
                    .min()
                    .orElse(target + 1);
        }
        if (plans.size() > width) {
            exact = false;
            Set<PartialPlan> kept = plans.stream()
                    .sorted(Comparator.comparingLong(plan -> plan.promise))
                    .limit(width)
                    .collect(Collectors.toSet());
            next.values().forEach(remainder -> remainder.plans().retainAll(kept));
        }
        size = Math.min(width, plans.size());
        next.values().stream().filter(remainder -> !remainder.plans().isEmpty()).forEach(current::add);
        next.clear();
    }
}
