package dev.ballast.combinatorial.internal.cyclic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyCyclic;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThresholdSearchTest {
    private static RobustGraph robust(CyclicInstance instance, Consumer<Cycle> listener) {
        RobustGraph robust = new RobustGraph(
                Circuits.graph(instance),
                instance::length,
                instance::deviation,
                instance.budget(),
                Deadline.NEVER,
                listener);
        robust.offerLoops();
        return robust;
    }

    /** Stages of equal tasks, in which many circuits nearly tie. */
    private static CyclicInstance layered(int seed) {
        Random random = new Random(seed);
        int stages = 2 + seed % 5;
        int size = 14 * stages;
        CyclicInstance.Builder graph = CyclicInstance.builder();
        IntStream.range(0, size).forEach(task -> graph.task("t" + task, 100, random.nextInt(31)));
        for (int arc = 0; arc < 2 * size; arc++) {
            int stage = arc / 2 % stages;
            graph.arc(arc / 2, random.nextInt(14) * stages + (stage + 1) % stages, (stage + 1) / stages);
        }
        return graph.build().withBudget(1 + random.nextInt(8));
    }

    @Test
    void theSafeCycleTimeIsNeverTooShort() {
        Effort.seeds(3000)
                .mapToObj(seed -> TinyCyclic.draw(seed, 9))
                .filter(instance -> Circuits.conflict(instance).isEmpty())
                .forEach(instance -> {
                    RobustGraph robust = robust(instance, cycle -> {});
                    ThresholdSearch.solve(robust);
                    // It only falls, so the last is the one that could be.
                    assertThat(robust.safeCycleTime())
                            .isLessThan(Long.MAX_VALUE)
                            .isGreaterThanOrEqualTo(robust.best().roundedUp());
                });
    }

    @Test
    void roundsThatRunOutOfStepsLoseNoCircuit() {
        Effort.seeds(150).forEach(seed -> {
            CyclicInstance instance = layered(seed);
            RobustGraph cancelled = robust(instance, cycle -> {});
            new BudgetedFloydWarshall(cancelled).cancelCircuits();
            RobustGraph searched = robust(instance, cycle -> {});
            new ThresholdSearch(searched, false).prove(1);
            assertThat(cancelled.best().isSlowerThan(searched.best()))
                    .as("seed %d", seed)
                    .isFalse();
            assertThat(searched.safeCycleTime())
                    .isGreaterThanOrEqualTo(cancelled.best().roundedUp());
        });
    }
}
