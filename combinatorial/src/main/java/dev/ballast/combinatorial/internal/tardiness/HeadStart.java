package dev.ballast.combinatorial.internal.tardiness;

import dev.ballast.combinatorial.internal.Crew;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.ProgressListener;
import java.util.ArrayList;
import java.util.List;

/**
 * A good sequence, and scenarios that a MILP is likely to need. It proves nothing.
 *
 * @param sequence the sequence
 * @param scenarios at least one, the most telling first
 */
public record HeadStart(Sequence sequence, List<Scenario> scenarios) {
    private static final int SCENARIOS = 3;
    private static final int MOVES_PER_JOB = 500;

    public HeadStart {
        scenarios = List.copyOf(scenarios);
    }

    /**
     * Dispatches and anneals briefly. The first scenario is that sequence's worst case; each further one is the worst case
     * of an order dispatched for the mean of those before it, much as a master would answer them.
     */
    public static HeadStart of(TardinessInstance instance, Deadline deadline) {
        Jobs jobs = new Jobs(instance);
        BestOrder best = new BestOrder(instance, deadline, ProgressListener.SILENT);
        int[] order = Dispatch.order(jobs, Dispatch.evenShares(jobs));
        best.offer(order, jobs.cost(order));
        best.tighten(0);
        StrongDominance reduced =
                jobs.size <= Decomposition.MOST_JOBS ? StrongDominance.of(jobs, deadline) : StrongDominance.none(jobs);
        new LocalSearch(
                        new Workspace(jobs, reduced, best, Crew.ALONE, deadline),
                        deadline.limits().seed())
                .anneal((long) MOVES_PER_JOB * Math.min(jobs.size, Campaign.FEW_JOBS), () -> false);
        List<Scenario> scenarios = new ArrayList<>(
                List.of(new Lineup(jobs, best.order()).worstCase().scenario()));
        while (scenarios.size() < SCENARIOS && !deadline.isReached()) {
            int[] shares = new int[jobs.size];
            scenarios.stream()
                    .flatMapToInt(Scenario::tasks)
                    .forEach(job -> shares[job] += FractionalScenario.UNIT / scenarios.size());
            scenarios.add(
                    new Lineup(jobs, Dispatch.order(jobs, shares)).worstCase().scenario());
        }
        return new HeadStart(
                Sequence.of(best.order()), scenarios.stream().distinct().toList());
    }
}
