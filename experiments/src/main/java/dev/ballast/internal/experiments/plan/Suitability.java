package dev.ballast.internal.experiments.plan;

import dev.ballast.data.InputException;
import dev.ballast.internal.catalog.Catalog;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.outside.SolverClass;
import dev.ballast.internal.problem.BackendOptions;
import dev.ballast.internal.problem.LoadedInstance;
import dev.ballast.solver.Limits;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import dev.ballast.solver.milp.Variable;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Finds the algorithms that would refuse a study's instances, before any run. */
final class Suitability {
    private final Study study;
    private final Map<String, SolverClass> classes = new HashMap<>();
    private final Set<String> tried = new HashSet<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();

    Suitability(Study study) {
        this.study = study;
    }

    void consider(Study.Instance instance, LoadedInstance<?, ?> opened) {
        for (Study.AlgorithmChoice choice : study.choices()) {
            try {
                require(choice, opened);
            } catch (InputException | BackendException refusal) {
                refusals.putIfAbsent(
                        choice.solver(),
                        choice.solver() + " cannot run on " + (instance.name() + " " + instance.variant()).strip()
                                + ": " + refusal.getMessage());
            }
        }
    }

    /** Returns each solver's first refusal. */
    Collection<String> refusals() {
        return refusals.values();
    }

    /** A back end reads its own options only when it has a model. */
    private static void tryOut(Backend backend) {
        Model model = new Model("options");
        Variable one = backend.features().contains(Backend.Feature.INTEGER_VARIABLES)
                ? model.binary("x")
                : model.continuous("x", 0, 1);
        model.add("row", one.atMost(1));
        model.maximize(one);
        try (MilpSolver solver = new MilpSolver(backend, model)) {
            MilpResult unused = solver.solve(Limits.of(Duration.ofSeconds(1)));
        }
    }

    private void require(Study.AlgorithmChoice choice, LoadedInstance<?, ?> opened) {
        if (choice.program().isEmpty()) {
            opened.requireSuitable(choice.algorithm());
            if (!choice.backend().isEmpty() && !choice.options().values().isEmpty() && tried.add(choice.solver())) {
                tryOut(BackendOptions.apply(Catalog.backend(choice.backend()), choice.options(), line -> {}));
            }
        }
        choice.program()
                .filter(program -> !program.isCommand())
                .ifPresent(program -> classes.computeIfAbsent(
                                choice.name(), name -> SolverClass.load(program.className(), program.classpath()))
                        .requireSuitable(opened.instance()));
    }
}
