package dev.ballast.combinatorial.jobshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.jobshop.JobShopGenerator;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.JobShopObjective;
import dev.ballast.data.jobshop.Shifts;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyCyclic;
import dev.ballast.testing.TinyJobShop;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeanCycleTimeTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8})
    void theLargestOfSomeUniformsHasItsClosedForm(int count) {
        JobShopInstance.Builder apart = JobShopInstance.builder();
        IntStream.range(0, count).forEach(job -> apart.task("j" + job, "m" + job, 0, 1));
        assertThat(MeanCycleTime.of(apart.build(), Shifts.of(), 0))
                .isEqualTo(new MeanCycleTime(Rational.of(count, count + 1), OptionalDouble.empty()));
    }

    @Test
    void circuitsWithoutAVaryingTaskCount() {
        JobShopInstance two = JobShopInstance.builder()
                .task("a", "m", 0, 2)
                .task("b", "n", 1, 0)
                .build();
        assertThat(MeanCycleTime.of(two, Shifts.of(), 0).value()).isEqualTo(Rational.of(5, 4));
    }

    @Test
    void aSumAgainstAConstantHasItsClosedForm() {
        // The mean of max(1, x + y) is 1 + 1/6.
        JobShopInstance shop = JobShopInstance.builder()
                .task("a", "m", 0, 1)
                .task("a", "n", 0, 1)
                .task("b", "o", 1, 0)
                .build();
        assertThat(MeanCycleTime.of(shop, Shifts.of(), 0).value()).isEqualTo(Rational.of(7, 6));
    }

    /** The reference here is a fine grid over the list of all circuits, which shares nothing with the volume. */
    @Test
    void theVolumeAgreesWithAGridOverAllCircuits() {
        Effort.seeds(150).forEach(seed -> {
            JobShopInstance instance = TinyJobShop.draw(seed);
            List<Shifts> schedules = TinyJobShop.schedules(instance);
            Shifts shifts = schedules.get(seed % schedules.size());
            CyclicInstance graph = TinyJobShop.graph(instance, shifts);
            List<List<Integer>> circuits = TinyCyclic.circuits(graph);
            int[] varying = IntStream.range(0, instance.size())
                    .filter(task -> graph.deviation(task) > 0)
                    .toArray();
            int side = new int[] {1, 500, 40, 14, 8}[varying.length];
            double average = IntStream.range(0, (int) Math.pow(side, varying.length))
                    .mapToDouble(cell -> {
                        double[] overrun = new double[graph.size()];
                        for (int axis = 0, rest = cell; axis < varying.length; axis++, rest /= side) {
                            overrun[varying[axis]] =
                                    (rest % side + 0.5) / side * (double) graph.deviation(varying[axis]);
                        }
                        return circuits.stream()
                                .mapToDouble(circuit -> circuit.stream()
                                                .mapToDouble(
                                                        arc -> (double) graph.length(arc) + overrun[graph.from(arc)])
                                                .sum()
                                        / circuit.stream()
                                                .mapToInt(graph::height)
                                                .sum())
                                .max()
                                .orElseThrow();
                    })
                    .average()
                    .orElseThrow();
            assertThat(MeanCycleTime.of(instance, shifts, 0).value().doubleValue())
                    .as("seed %d", seed)
                    .isBetween(average - 1e-9, average + 3.0 / side / side);
        });
    }

    @Test
    void theVolumeAgreesWithSamplingUpToEightDimensions() {
        Effort.seeds(8).forEach(seed -> {
            JobShopInstance instance =
                    new JobShopGenerator(15, 3, 5, 5 + seed % 4).generate(seed).withWip(1 + seed % 2);
            Shifts shifts = new JobShopSolver()
                    .solve(instance.withObjective(JobShopObjective.WORST_CASE), Limits.none())
                    .solution()
                    .orElseThrow();
            MeanCycleTime sampled = MeanCycleTime.estimate(instance, shifts, seed);
            assertThat(MeanCycleTime.of(instance, shifts, 0).value().doubleValue())
                    .as("seed %d", seed)
                    .isCloseTo(
                            sampled.value().doubleValue(),
                            within(2.5 * sampled.margin().orElseThrow() + 1e-5));
        });
    }

    @Test
    void shiftsThatAreNoScheduleAreRefused() {
        JobShopInstance two = JobShopInstance.builder()
                .task("a", "m", 1, 0)
                .task("a", "m", 1, 0)
                .build();
        assertThatThrownBy(() -> MeanCycleTime.of(two, Shifts.of(1), 0)).hasMessageContaining("no schedule");
    }
}
