package dev.ballast.models.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.labels.PlanLabeling;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectGenerator;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.data.project.ProjectPlan;
import dev.ballast.models.internal.project.LayeredProver;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Status;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import dev.ballast.testing.Effort;
import dev.ballast.testing.TinyProject;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectModelsTest {
    @ParameterizedTest
    @CsvSource({
        "auto, cpsat, 100",
        "milp, highs, 40",
        "rcg, highs, 30",
        "milp, cpsat, 20",
        "rcg, cpsat, 20",
        "milp, scip, 10"
    })
    void equalsBruteForce(String algorithm, String backend, int count) {
        Solver<ProjectInstance, ProjectPlan> solver = switch (algorithm) {
            case "milp" -> new ProjectMilp(Backend.named(backend));
            case "rcg" -> new ProjectRcg(Backend.named(backend));
            default -> new ProjectSolver();
        };
        Effort.seeds(count).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, algorithm.equals("auto") ? 6 : 5);
            TinyProject brute = new TinyProject(instance);
            Result<ProjectPlan> result = solver.solve(instance, Limits.none().withThreads(1 + seed % 2));
            List<Precedence> added = result.solution().orElseThrow().precedences();
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective())
                    .as("seed %d", seed)
                    .contains(Rational.of(instance.scale().time(brute.optimum())));
            assertThat(brute.isFeasible(added)).isTrue();
            assertThat(Arrays.stream(brute.latestEnds(added)).max()).hasValue(brute.optimum());
        });
    }

    /** A solver's incumbent would hide a model whose optimum is too high. */
    @Test
    void theExportedModelsHaveTheOptimum() {
        Backend cpsat = Backend.named("cpsat");
        Effort.seeds(30).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, 5);
            double optimum = (double) new TinyProject(instance).optimum();
            for (Model model : List.of(
                    ProjectMilp.model(instance),
                    new ProjectRcg(cpsat).finalMaster(instance, Limits.none(), result -> {}))) {
                assertThat(MilpSolver.solve(cpsat, model, Limits.none()).objective())
                        .as("seed %d", seed)
                        .hasValue(optimum);
            }
        });
    }

    @Test
    void unitsDoNotCircleAmongTasksOfNoNominalTime() {
        ProjectInstance.Builder project = ProjectInstance.builder().resource("crane", 1);
        List.of("a", "b").forEach(task -> project.task(task, 0, 1).demand(task, "crane", 1));
        ProjectInstance instance =
                project.task("c", 5, 1).demand("c", "crane", 1).build().withBudget(2);
        assertThat(MilpSolver.solve(Backend.named("cpsat"), ProjectMilp.model(instance), Limits.none())
                        .objective())
                .hasValue(7);
    }

    /** It starts from the worst plan. With room for only one set, it must generate the others. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10_000})
    void theLayeredModelAloneEqualsBruteForce(int mostListed) {
        Effort.seeds(80).forEach(seed -> {
            ProjectInstance instance = TinyProject.draw(seed, 6);
            TinyProject brute = new TinyProject(instance);
            TickIncumbent<Network> best = proved(instance, mostListed);
            assertThat(best.value()).as("seed %d", seed).isEqualTo(brute.optimum());
            assertThat(brute.isFeasible(
                            best.solution().orElseThrow().precedences().toList()))
                    .isTrue();
        });
    }

    /** Brute force ends at seven tasks, where few partial plans dominate others. */
    @Test
    void theLayeredModelAndTheDynamicProgramAgreeOnLargerProjects() {
        Effort.seeds(30).forEach(seed -> {
            ProjectInstance instance = seed % 2 == 0
                    ? TinyProject.draw(seed, 9)
                    : new ProjectGenerator(13, 2, 1, 0.3, 1 + seed % 5).generate(seed);
            TickIncumbent<Network> best = oneAtATime(instance);
            PlanLabeling labeling =
                    PlanLabeling.of(ProjectArrays.of(instance), best).orElseThrow();
            while (!best.isProved() && !labeling.isSpent()) {
                labeling.step();
            }
            assertThat(best.bound())
                    .as("seed %d", seed)
                    .isEqualTo(proved(instance, 10_000).value());
        });
    }

    private static TickIncumbent<Network> proved(ProjectInstance instance, int mostListed) {
        TickIncumbent<Network> best = oneAtATime(instance);
        ProjectArrays project = ProjectArrays.of(instance);
        best.tighten(project.worstCase(project.network).makespan());
        new LayeredProver(project, best, starts -> {}, Backend.named("cpsat"), mostListed)
                .attempt(Duration.ofDays(1), Deadline.NEVER);
        assertThat(best.isProved()).isTrue();
        return best;
    }

    private static TickIncumbent<Network> oneAtATime(ProjectInstance instance) {
        ProjectArrays project = ProjectArrays.of(instance);
        TickIncumbent<Network> best =
                TickIncumbent.minimizing(instance.scale(), Deadline.NEVER, ProgressListener.SILENT);
        project.offer(project.network.with(TinyProject.oneAtATime(instance)), best);
        return best;
    }
}
