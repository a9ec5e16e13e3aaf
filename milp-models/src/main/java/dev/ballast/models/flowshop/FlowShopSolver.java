package dev.ballast.models.flowshop;

import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.flowshop.FlowShopSchedule;
import dev.ballast.combinatorial.internal.flowshop.FlexibleSearch;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.models.internal.Backends;
import dev.ballast.models.internal.flowshop.FlexibilityModel;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.MilpOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Ballast's best method for the most flexible flow-shop solution: {@code auto} on the command line. It anneals over
 * partial orders from a shortest schedule. On a small shop it then tries for a proof with the exact model, if the back end
 * {@code cpsat} is on the class path and can be loaded, while any other threads anneal on.
 *
 * <p>With a time limit it uses all of it unless it has a proof. Without one it anneals for a fixed effort, and gives the
 * proof half a minute. {@link FlowShopSchedule#of} puts a solution into your names and unit.
 */
public final class FlowShopSolver implements Solver<FlowShopInstance, FlexibleSchedule> {
    private static final int MOST_PAIRS_FOR_A_PROOF = 400;
    private static final int FIRST_ROUNDS = 4;
    private static final int ROUNDS_WITHOUT_A_LIMIT = 18;
    private static final Duration PROOF_WITHOUT_A_LIMIT = Duration.ofSeconds(30);

    /** Makes the solver. It keeps no state, so one serves any number of solves. */
    public FlowShopSolver() {}

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws BackendException if {@code cpsat} loads but then fails
     */
    @Override
    public Result<FlexibleSchedule> solve(FlowShopInstance instance, Limits limits, ProgressListener listener) {
        Deadline clock = limits.start();
        FlexibleSearch search = new FlexibleSearch(instance, clock, listener);
        int jobs = instance.jobs().size();
        Optional<Backend> prover = Backends.cpsat()
                .filter(backend -> instance.machines().size() * jobs * (jobs - 1) / 2 <= MOST_PAIRS_FOR_A_PROOF);
        boolean limited = limits.time().isPresent();
        boolean called = false;
        if (prover.isPresent()) {
            Deadline early = clock.portion(0.2);
            search.anneal(limits.threads(), FIRST_ROUNDS, early::isReached);
            // With room to spare the model's bound is weak: a proof comes soon or not at all.
            double share = search.hasSlack() ? 0.15 : limits.threads() > 1 ? 1 : 0.6;
            Deadline proof = limited ? clock.portion(share) : clock.within(PROOF_WITHOUT_A_LIMIT);
            called = prove(search, prover.get(), proof, limits.threads() - 1);
        }
        search.anneal(limits.threads(), limited ? Integer.MAX_VALUE : ROUNDS_WITHOUT_A_LIMIT, () -> false);
        return FlowShopMilp.result(search, null, Statistics.NONE.with("rounds", called ? 1 : 0));
    }

    private static boolean prove(FlexibleSearch search, Backend backend, Deadline clock, int annealers) {
        if (search.isOver() || !Backends.loads(backend)) {
            return false;
        }
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> annealing = annealers == 0
                ? CompletableFuture.completedFuture(null)
                : CompletableFuture.runAsync(
                        () -> search.anneal(annealers, Integer.MAX_VALUE, done::get),
                        work -> new Thread(work, "ballast-search").start());
        try {
            // The model's relaxation is too weak to be worth solving.
            Backend withoutLp = backend.withOptions(MilpOptions.DEFAULT.withNativeOption("linearization_level", "0"));
            new FlexibilityModel(search, clock).solve(withoutLp, clock.onThreads(1));
            return true;
        } finally {
            done.set(true);
            annealing.join();
        }
    }
}
