package dev.ballast.models.flowshop;

import dev.ballast.combinatorial.flowshop.FlexibleSchedule;
import dev.ballast.combinatorial.flowshop.Makespan;
import dev.ballast.combinatorial.internal.flowshop.FlexibleSearch;
import dev.ballast.combinatorial.internal.flowshop.ShortestSchedule;
import dev.ballast.data.InputException;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.models.internal.Backends;
import dev.ballast.models.internal.flowshop.FlexibilityModel;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Model;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An exact model of the most flexible solution that meets the deadline, with O(mn³) rows. CP-SAT is by far the best back
 * end for it. Propagation fixes the pairs that every schedule orders alike, and the shortest schedule is the warm start.
 */
public final class FlowShopMilp implements Solver<FlowShopInstance, FlexibleSchedule> {
    private final Backend backend;

    /**
     * Makes the solver. The back end is loaded only by a solve.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public FlowShopMilp(Backend backend) {
        this.backend = Backends.withIntegers(backend, "cpsat");
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws BackendException if the back end fails
     */
    @Override
    public Result<FlexibleSchedule> solve(FlowShopInstance instance, Limits limits, ProgressListener listener) {
        Deadline clock = limits.start();
        FlexibleSearch search = new FlexibleSearch(instance, clock, listener);
        if (search.isOver() || !FlexibilityModel.fits(instance)) {
            return result(search, StopReason.MEMORY, Statistics.NONE);
        }
        return result(
                search,
                new FlexibilityModel(search, clock).solve(backend, clock).orElse(null),
                Statistics.NONE);
    }

    static Result<FlexibleSchedule> result(
            FlexibleSearch search, @Nullable StopReason stoppedBy, Statistics statistics) {
        return search.result(stoppedBy, statistics).map(found -> {
            ShortestSchedule shortest = found.shortest();
            Makespan makespan = new Makespan(shortest.sequences(), shortest.value(), shortest.bound());
            return new FlexibleSchedule(found.order(), found.deadline(), found.worstMakespan(), Optional.of(makespan));
        });
    }

    /** Returns the model, whose times are in ticks. The limits are for finding the makespan, on which a slack rests.
     *
     * @throws InputException if the model does not fit in memory
     */
    public static Model model(FlowShopInstance instance, Limits limits) {
        if (!FlexibilityModel.fits(instance)) {
            throw new InputException("the model of " + instance.jobs().size() + " jobs does not fit in memory");
        }
        return new FlexibilityModel(
                        new FlexibleSearch(instance, limits.start(), ProgressListener.SILENT), Deadline.NEVER)
                .model();
    }
}
