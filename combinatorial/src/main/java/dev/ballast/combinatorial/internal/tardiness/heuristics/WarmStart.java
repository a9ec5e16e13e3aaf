package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Objective;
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
public record WarmStart(Sequence sequence, List<Scenario> scenarios) {
    private static final int SCENARIOS = 3;
    private static final int MOVES_PER_JOB = 500;
    private static final int MOST_MOVES = 60_000;

    public WarmStart {
        scenarios = List.copyOf(scenarios);
    }

    /**
     * Dispatches and anneals briefly. The first scenario is that sequence's worst case; each further one is the worst case
     * of an order dispatched for the mean of those before it, much as a master would answer them.
     */
    public static WarmStart of(TardinessInstance instance, Deadline deadline) {
        TardinessArrays jobs = new TardinessArrays(instance);
        TickIncumbent<Sequence> best =
                TickIncumbent.minimizing(instance.costScale().time(jobs.costUnit), deadline, ProgressListener.SILENT);
        int[] order = dispatch(jobs, FractionalScenario.evenShares(jobs));
        best.offer(Sequence.of(order), Objective.of(jobs, order));
        best.tighten(0);
        new SequenceAnnealing(
                        SearchState.reduce(jobs, best, WorkerThreads.SINGLE),
                        deadline.limits().seed())
                .anneal(Math.min((long) MOVES_PER_JOB * jobs.size, MOST_MOVES), () -> false);
        Sequence sequence = best.solution().orElseThrow();
        List<Scenario> scenarios = new ArrayList<>(
                List.of(Objective.worstCase(jobs, sequence.toArray()).scenario()));
        while (scenarios.size() < SCENARIOS && !deadline.isReached()) {
            int[] shares = new int[jobs.size];
            scenarios.stream()
                    .flatMapToInt(Scenario::tasks)
                    .forEach(job -> shares[job] += FractionalScenario.UNIT / scenarios.size());
            scenarios.add(Objective.worstCase(jobs, dispatch(jobs, shares)).scenario());
        }
        return new WarmStart(sequence, scenarios.stream().distinct().toList());
    }

    private static int[] dispatch(TardinessArrays jobs, int[] shares) {
        return jobs.isPlain ? ModifiedDueDate.order(jobs, shares) : ApparentCost.order(jobs, shares, 2);
    }
}
