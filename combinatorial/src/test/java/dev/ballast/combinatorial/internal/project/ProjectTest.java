package dev.ballast.combinatorial.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.combinatorial.internal.project.labels.PlanLabeling;
import dev.ballast.combinatorial.internal.project.lists.Evolution;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.combinatorial.project.ProjectHeuristic;
import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectGenerator;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyProject;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
    /** Each method starts from the worst plan, so that a good incumbent cannot hide a bound that is too high. */
    private static TickIncumbent<Network> oneAtATime(ProjectInstance instance) {
        ProjectArrays project = ProjectArrays.of(instance);

        TickIncumbent<Network> best =
                TickIncumbent.minimizing(instance.scale(), Deadline.NEVER, ProgressListener.SILENT);
        project.offer(project.network.with(TinyProject.oneAtATime(instance)), best);
        return best;
    }

    @Test
    void theDynamicProgramEqualsBruteForce() {
        Effort.seeds(500).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, seed % 10 == 0 ? 7 : 6);
            TinyProject brute = new TinyProject(instance);
            TickIncumbent<Network> best = oneAtATime(instance);
            PlanLabeling labeling =
                    PlanLabeling.of(ProjectArrays.of(instance), best).orElseThrow();
            while (!best.isProved()) {
                labeling.step();
            }
            assertThat(best.value()).as("seed %d", seed).isEqualTo(brute.optimum());
            assertThat(brute.isFeasible(
                            best.solution().orElseThrow().precedences().toList()))
                    .as("seed %d", seed)
                    .isTrue();
        });
    }

    @Test
    void noBoundIsAboveTheOptimumAndTheHeuristicsPlansHold() {
        Effort.seeds(200).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, 6);
            ProjectArrays project = ProjectArrays.of(instance);
            TinyProject brute = new TinyProject(instance);
            TickIncumbent<Network> best = oneAtATime(instance);
            MakespanBounds.tighten(project, best);
            assertThat(best.bound()).as("seed %d", seed).isLessThanOrEqualTo(brute.optimum());
            Evolution evolution = new Evolution(project, best, seed);
            IntStream.range(0, 40).forEach(step -> evolution.step());
            List<Precedence> plan = best.solution().orElseThrow().precedences().toList();
            assertThat(brute.isFeasible(plan)).as("seed %d", seed).isTrue();
            assertThat(Arrays.stream(brute.latestEnds(plan)).max()).hasValue(best.value());
        });
    }

    @Test
    void aThinnedPlanNeedsEachOfItsPrecedences() {
        Effort.seeds(200).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, 9);
            TinyProject brute = new TinyProject(instance);
            List<Precedence> added = Thinning.of(
                    ProjectArrays.of(instance), oneAtATime(instance).solution().orElseThrow());
            assertThat(brute.isFeasible(added)).as("seed %d", seed).isTrue();
            for (Precedence dropped : added) {
                List<Precedence> rest =
                        added.stream().filter(arc -> !arc.equals(dropped)).toList();
                assertThat(brute.isFeasible(rest)).as("seed %d", seed).isFalse();
                ProjectSchedule.Overload overload = ProjectSchedule.of(instance, ProjectPlan.of(instance, rest))
                        .overload()
                        .orElseThrow();
                assertThat(overload.demand()).isGreaterThan(overload.capacity());
            }
            ProjectSchedule schedule = ProjectSchedule.of(instance, ProjectPlan.of(instance, added));
            assertThat(schedule.overload()).isEmpty();
            assertThat(instance.names().stream()
                            .mapToLong(task -> instance.scale().ticks(schedule.latestEnd(task)))
                            .toArray())
                    .isEqualTo(brute.latestEnds(added));
        });
    }

    @Test
    void listsEveryMinimalForbiddenSetOrSaysThatItHasNot() {
        Effort.seeds(200).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, 8);
            ProjectArrays project = ProjectArrays.of(instance);
            TaskOrder order = new TaskOrder(project.network);
            Set<List<Integer>> expected = new TinyProject(instance).minimalForbiddenSets();
            ForbiddenSets all = ForbiddenSets.of(project, order, 1000);
            assertThat(all.isComplete()).isTrue();
            assertThat(all.sets()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(expected);
            ForbiddenSets few = ForbiddenSets.of(project, order, 3);
            assertThat(expected).containsAll(few.sets());
            assertThat(few.isComplete() && few.sets().size() < expected.size()).isFalse();
            assertThat(ForbiddenSets.heaviest(project, order).isEmpty()).isEqualTo(expected.isEmpty());
        });
    }

    @Test
    void startsAdaptToAnyDurations() {
        ProjectInstance instance = ProjectInstance.builder()
                .resource("crane", 1)
                .task("strip", 4, 1)
                .task("lift", 2, 2)
                .task("load", 3, 0)
                .precedence("strip", "lift")
                .demand("lift", "crane", 1)
                .demand("load", "crane", 1)
                .build()
                .withBudget(1);
        Result<ProjectPlan> result = new ProjectHeuristic().solve(instance, Limits.none());
        ProjectSchedule schedule =
                ProjectSchedule.of(instance, result.solution().orElseThrow());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(schedule.worstMakespan()).isEqualByComparingTo("8");
        assertThat(schedule.criticalPath()).containsExactly("strip", "lift");
        assertThat(schedule.worstCase()).containsExactly("lift");
        assertThat(schedule.starts(Map.of()).get("lift")).isEqualByComparingTo("4");
        assertThat(schedule.starts(Map.of("load", new BigDecimal("7.25"))).get("lift"))
                .isEqualByComparingTo("7.25");
        assertThatThrownBy(() -> schedule.starts(Map.of("lode", BigDecimal.ONE)))
                .hasMessageContaining("did you mean 'load'");
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 100})
    void aThousandTasksGetAPlanAndABoundWithNoTimeAtAll(int budget) {
        ProjectInstance instance = new ProjectGenerator(1000, 4, 0.5, 0.2, budget).generate(1);
        Result<ProjectPlan> result = new ProjectHeuristic().solve(instance, Limits.of(Duration.ZERO));
        ProjectSchedule schedule =
                ProjectSchedule.of(instance, result.solution().orElseThrow());
        assertThat(schedule.overload()).isEmpty();
        assertThat(result.objective()).contains(Rational.of(schedule.worstMakespan()));
        assertThat(result.bound().orElseThrow()).isGreaterThan(Rational.of(0));
    }
}
