package dev.ballast.combinatorial.lateness;

import static dev.ballast.testing.TinyLateness.draw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.data.Sequence;
import dev.ballast.data.lateness.Interval;
import dev.ballast.data.lateness.IntervalStructure;
import dev.ballast.data.lateness.LatenessGenerator;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.data.lateness.LatenessInstance.Range;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.testing.Effort;
import dev.ballast.testing.Permutations;
import dev.ballast.testing.TinyLateness;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LatenessTest {
    private static final LatenessInstance TABLE_1 =
            TinyLateness.of(10, 5, 44, 13, 6, 25, 11, 7, 27, 20, 4, 30, 30, 3, 43, 0, 6, 34, 30, 2, 51);

    private static long[] latenesses(LatenessInstance instance, int[] order) {
        long[] lateness = new long[order.length];
        long end = Long.MIN_VALUE;
        for (int index : order) {
            LatenessInstance.Job job = instance.jobs().get(index);
            end = Math.max(end, job.release().from()) + job.processing().from();
            lateness[index] = end - job.due().from();
        }
        return lateness;
    }

    private static long maximum(LatenessInstance instance, int[] order) {
        return Arrays.stream(latenesses(instance, order)).max().orElseThrow();
    }

    private static long optimum(LatenessInstance instance) {
        long[] best = {Long.MAX_VALUE};
        Permutations.forEach(instance.size(), order -> best[0] = Math.min(best[0], maximum(instance, order)));
        return best[0];
    }

    private static String ranges(DominantSet set, int jobs) {
        return IntStream.range(0, jobs)
                .mapToObj(job -> set.bestLateness(job) + "/" + set.worstLateness(job))
                .collect(Collectors.joining(" "));
    }

    /** Checks all that a set says of itself against its enumeration, and returns the greatest lateness in it. */
    private static long assertTrueToItsSequences(
            LatenessInstance instance, DominantSet set, boolean bestIsLeast, int seed) {
        List<Sequence> all = set.sequences().toList();
        assertThat(all)
                .as("seed %d", seed)
                .doesNotHaveDuplicates()
                .hasSize(set.count().intValueExact());
        assertThat(set.tops()).isEqualTo(set.structure().tops());
        for (int index = 0; index < instance.size(); index++) {
            int job = index;
            LongSummaryStatistics seen = all.stream()
                    .mapToLong(sequence -> latenesses(instance, sequence.toArray())[job])
                    .summaryStatistics();
            assertThat(set.worstLateness(job))
                    .as("seed %d", seed)
                    .isEqualTo(seen.getMax())
                    .isEqualTo(latenesses(instance, set.worstSequence(job).toArray())[job]);
            assertThat(set.bestLateness(job))
                    .as("seed %d", seed)
                    .isEqualTo(latenesses(instance, set.bestSequence(job).toArray())[job]);
            assertThat(!bestIsLeast || set.bestLateness(job) == seen.getMin())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(all).contains(set.worstSequence(job), set.bestSequence(job));
        }
        return all.stream()
                .mapToLong(sequence -> maximum(instance, sequence.toArray()))
                .max()
                .orElseThrow();
    }

    @Test
    void theDominantSetHoldsAnOptimumAndKnowsItsMembers() {
        Effort.seeds(1500).forEach(seed -> {
            LatenessInstance instance = draw(seed, 6);
            DominantSet set = DominantSet.of(instance);
            assertThat(assertTrueToItsSequences(instance, set, true, seed)).isEqualTo(set.worstLateness());
            assertThat(set.sequences()
                            .mapToLong(sequence -> maximum(instance, sequence.toArray()))
                            .min())
                    .hasValue(optimum(instance));
            Set<Sequence> members = new HashSet<>();
            Permutations.forEach(
                    instance.size(),
                    order -> Stream.of(Sequence.of(order)).filter(set::contains).forEach(members::add));
            assertThat(members).isEqualTo(set.sequences().collect(Collectors.toSet()));
        });
    }

    @Test
    void carlierEqualsBruteForce() {
        Effort.seeds(4000).forEach(seed -> {
            LatenessInstance instance = draw(seed, 7);
            Result<Sequence> result = new CarlierSolver().solve(instance, Limits.none());
            assertThat(result.bound())
                    .as("seed %d", seed)
                    .contains(Rational.of(optimum(instance)))
                    .contains(Rational.of(
                            maximum(instance, result.solution().orElseThrow().toArray())));
        });
    }

    @Test
    void everySequenceOfASolutionMeetsTheTarget() {
        Effort.seeds(1000).forEach(seed -> {
            LatenessInstance free = draw(seed, 7);
            long target = optimum(free) + seed % 3;
            LatenessInstance instance = seed % 3 == 0 ? free : free.withTarget(BigDecimal.valueOf(target));
            List<LatenessSolver> solvers =
                    List.of(new LatenessSolver(), LatenessSolver.firstStructure(), LatenessSolver.allStructures());
            for (LatenessSolver solver : solvers) {
                Result<DominantSet> result = solver.solve(instance, Limits.none());
                assertThat(result.solution()).as("seed %d", seed).isPresent();
                long worst = assertTrueToItsSequences(
                        instance, result.solution().orElseThrow(), solver.equals(solvers.get(0)), seed);
                assertThat(worst).isLessThanOrEqualTo(target);
                assertThat(result.objective()).contains(Rational.of(worst));
            }
        });
    }

    @Test
    void thePapersExample() {
        DominantSet set = DominantSet.of(TABLE_1);
        assertThat(set.count()).isEqualTo(24);
        assertThat(ranges(set, 7)).isEqualTo("-29/0 -6/3 -9/1 -2/11 -10/1 -28/7 -14/-5");
        assertThat(set.contains(Sequence.of(2, 1, 5, 0, 3, 4, 6))).isTrue();
        assertThat(LatenessSolver.untightened().solve(TABLE_1, Limits.none()).toString())
                .contains("objective  11", "bound      -2");
        DominantSet last = LatenessSolver.structures(TABLE_1, -1, Deadline.NEVER)
                .findFirst()
                .orElseThrow();
        assertThat(last.sequences())
                .containsExactlyInAnyOrder(Sequence.of(5, 2, 1, 3, 0, 4, 6), Sequence.of(5, 2, 1, 3, 4, 0, 6));
        assertThat(ranges(last, 7)).isEqualTo("-11/-6 -1/-1 -9/-9 -2/-2 -10/-7 -28/-28 -13/-11");
        assertThat(new LatenessSolver()
                        .solve(TABLE_1, Limits.none())
                        .solution()
                        .orElseThrow()
                        .count())
                .isEqualTo(2);
    }

    @Test
    void thePapersIntervalModel() {
        long[][] rows = {
            {6, 9, 4, 10, 15}, {1, 2, 5, 36, 37}, {20, 22, 8, 33, 35}, {23, 27, 6, 28, 32}, {3, 5, 7, 16, 19}
        };
        LatenessInstance.Builder jobs = LatenessInstance.builder();
        Stream.of(rows)
                .forEach(row -> jobs.job(
                        "j" + row[0], Range.of(row[0], row[1]), Range.of(row[2], row[2]), Range.of(row[3], row[4])));
        DominantSet set = DominantSet.of(jobs.build());
        assertThat(set.count()).isEqualTo(12);
        assertThat(ranges(set, 5)).isEqualTo("-5/8 -31/10 -7/8 -3/11 -9/4");
    }

    @Test
    void overlappingRangesAreNamed() {
        LatenessInstance.Builder jobs =
                LatenessInstance.builder().job("a", Range.of(0, 3), Range.of(1, 1), Range.of(4, 4));
        assertThatThrownBy(() -> jobs.job("b", 1, 2, 5))
                .hasMessageContaining("release interval [1, 1] of job 'b' overlaps [0, 3] of job 'a'");
    }

    @Test
    void tiedJobsHaveOneFixedOrder() {
        assertThat(DominantSet.of(TinyLateness.of(1, 1, 2, 0, 1, 3, 0, 1, 3)).sequences())
                .hasSize(4);
    }

    @Test
    void theIntervalsOfThePapersFigure2() {
        long[][] ends = {{0, 5}, {0, 3}, {1, 2}, {1, 6}, {4, 6}, {3, 7}, {0, 7}};
        IntervalStructure structure = new IntervalStructure(
                Stream.of(ends).map(pair -> new Interval(pair[0], pair[1])).toList());
        assertThat(structure.tops()).containsExactly(2, 3, 4);
        assertThat(structure.bases()).containsExactlyInAnyOrder(0, 1, 5, 6);
        assertThat(structure.topPyramid(2)).containsExactlyInAnyOrder(0, 1, 6);
        assertThat(structure.basePyramid(6)).containsExactly(2, 3, 4);
        assertThat(structure.intervals().stream()
                        .map(structure.intervals().get(1)::relationTo)
                        .map(String::valueOf))
                .containsExactly("STARTS", "EQUALS", "CONTAINS", "OVERLAPS", "PRECEDES", "MEETS", "STARTS");
    }

    @Test
    void aHugeSetIsEnumeratedLazily() {
        LatenessInstance instance = new LatenessGenerator(200, 0.5, 0.5, 1.1).generate(1);
        Result<DominantSet> result = new LatenessSolver().solve(instance, Limits.none());
        DominantSet set = result.solution().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(set.count()).isGreaterThan(BigInteger.TEN.pow(30));
        assertThat(set.sequences().limit(50))
                .allMatch(sequence -> maximum(instance, sequence.toArray()) == set.worstLateness());
    }
}
