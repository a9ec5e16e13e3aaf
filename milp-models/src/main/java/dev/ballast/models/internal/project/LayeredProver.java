package dev.ballast.models.internal.project;

import dev.ballast.combinatorial.internal.project.ForbiddenSets;
import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.project.TaskOrder;
import dev.ballast.combinatorial.internal.project.search.Prover;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.models.internal.Backends;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpOptions;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.MilpSolver;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Solves the {@link LayeredModel} on CP-SAT. It first asks for any plan that beats the incumbent. If that takes too long, it
 * refutes targets just above the bound, whose narrow windows leave a small model. Where the forbidden sets are too many to list,
 * it starts with the smallest, and adds those that solutions break.
 */
public final class LayeredProver implements Prover {
    /** Listing more forbidden sets than this costs more than generating those that matter. */
    public static final int MOST_LISTED = 20_000;

    private static final long MOST_ROWS = 300_000;

    // The model's linear relaxation says nothing, and it needs no presolve. The older propagator of differences is 2 to
    // 3 times faster on it.
    private static final MilpOptions CLAUSE_LEARNING = MilpOptions.DEFAULT
            .withNativeOption("linearization_level", "0")
            .withNativeOption("cp_model_presolve", "false")
            .withNativeOption("cp_model_probing_level", "0")
            .withNativeOption("symmetry_level", "0")
            .withNativeOption("use_sat_inprocessing", "false")
            .withNativeOption("new_linear_propagation", "false");

    private final Consumer<long[]> repair;
    private final ProjectArrays project;
    private final TickIncumbent<Network> best;
    private final Backend backend;
    private final int mostListed;
    private final int setsPerRound;
    /** The sets that solutions have broken, which are likely to matter for any target. */
    private final Set<List<Integer>> generated = new LinkedHashSet<>();

    private int rounds;

    /** The repair is given the starts of each solution that overloads a resource. */
    public LayeredProver(
            ProjectArrays project,
            TickIncumbent<Network> best,
            Consumer<long[]> repair,
            Backend backend,
            int mostListed) {
        this.project = project;
        this.best = best;
        this.repair = repair;
        this.backend = backend;
        this.mostListed = mostListed;
        this.setsPerRound = 1 + mostListed / 10;
    }

    /** Counts the back end's solves. */
    public int rounds() {
        return rounds;
    }

    @Override
    public boolean attempt(Duration turn, Deadline clock) {
        long givenRows = (3L * project.size + project.network.precedences().count()) * (project.budget + 1);
        // CP-SAT refuses a model whose domains add up to more than a long holds.
        if (givenRows > MOST_ROWS / 2
                || (double) givenRows * (double) best.value() > 0x1p60
                || !Backends.loads(backend)) {
            return false;
        }
        long gap = best.value() - best.bound();
        Deadline first = clock.within(turn);
        decide(best.value() - 1, first);
        Deadline second = clock.within(turn);
        long step = Math.max(1, (best.value() - best.bound()) / 8);
        while (!best.isProved() && decide(Math.min(best.value(), best.bound() + step) - 1, second)) {
            step = Math.max(1, Math.min(step, (best.value() - best.bound()) / 2));
        }
        return best.value() - best.bound() < gap || first.isReached() || second.isReached();
    }

    /** Finds the best plan within a target, or refutes the target. Returns false if time or memory has run out first. */
    private boolean decide(long target, Deadline clock) {
        long bound = best.bound();
        if (bound > target || clock.isReached()) {
            return bound > target;
        }
        TaskWindows windows = new TaskWindows(project, target);
        LayeredModel model = new LayeredModel(project, windows, bound, target);
        ForbiddenSets listing = ForbiddenSets.of(project, windows.order, mostListed);
        Set<List<Integer>> fresh = new LinkedHashSet<>(listing.sets()
                .subList(
                        0,
                        listing.isComplete()
                                ? listing.sets().size()
                                : Math.min(setsPerRound, listing.sets().size())));
        if (!listing.isComplete()) {
            generated.stream().filter(windows::leaveUnordered).forEach(fresh::add);
        }
        try (MilpSolver solver = new MilpSolver(backend, model.model())) {
            while (best.bound() <= target && !best.isProved()) {
                for (List<Integer> set : fresh) {
                    if (!model.resolve(set)) {
                        best.tighten(target + 1);
                        return true;
                    }
                    if (model.rows() > MOST_ROWS || clock.isReached()) {
                        return false;
                    }
                }
                fresh.clear();
                if (!solve(solver, model, target, clock, fresh)) {
                    return false;
                }
                generated.addAll(fresh);
            }
        }
        return true;
    }

    private boolean solve(
            MilpSolver solver, LayeredModel model, long target, Deadline clock, Set<List<Integer>> broken) {
        rounds++;
        model.atLeast(Math.min(target, best.bound()));
        MilpResult result = solver.solve(clock, Map.of(), CLAUSE_LEARNING);

        if (result.outcome() == MilpResult.Outcome.INFEASIBLE) {
            best.tighten(target + 1);
            return true;
        }
        if (result.hasSolution()) {
            TaskOrder order = model.order(result);
            broken.addAll(ForbiddenSets.heaviest(project, order));
            if (broken.isEmpty()) {
                project.offer(Network.of(project.size, order.covers()), best);
            } else {
                broken.addAll(ForbiddenSets.of(project, order, setsPerRound).sets());
                repair.accept(model.starts(result));
            }
            result.bound().ifPresent(bound -> best.tighten(Math.round(bound)));
        }
        return result.stoppedBy().isEmpty();
    }
}
