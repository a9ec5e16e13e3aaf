package dev.ballast.combinatorial.internal.flowshop;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.data.Sequence;
import dev.ballast.data.TimeScale;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.flowshop.PartialOrder;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import dev.ballast.solver.internal.Stopped;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What every flow-shop algorithm starts from and reports to: the shortest schedule known, the deadline that follows, and
 * the most flexible order so far. Thread-safe.
 */
public final class FlexibleSearch {
    private static final int MOST_PAIRS_TO_PROBE = 400;

    final FlowShopArrays shop;
    private final ShortestSchedule shortest;
    private final long deadline;
    private final TickIncumbent<Selection> incumbent;
    private final Optional<TimeWindows> root;
    // Each annealer takes a new seed, so that a second call does not repeat the first.
    private final AtomicLong annealers = new AtomicLong();

    /** Spends up to half the time on the makespan, or more for a given deadline. Then a schedule is the incumbent, unless none known meets the deadline. */
    public FlexibleSearch(FlowShopInstance instance, Deadline clock, ProgressListener listener) {
        this(
                instance,
                MakespanSearch.persist(
                        instance,
                        MakespanSearch.run(
                                instance, clock.portion(instance.deadline().isPresent() ? 0.7 : 0.5)),
                        clock),
                clock,
                listener);
    }

    public FlexibleSearch(
            FlowShopInstance instance, ShortestSchedule shortest, Deadline clock, ProgressListener listener) {
        this.shop = new FlowShopArrays(instance);
        this.shortest = shortest;
        this.deadline = instance.deadlineFor(shortest.value());
        this.incumbent = TickIncumbent.maximizingCount(clock, listener);
        Selection schedule = Selection.of(
                shop, shortest.sequences().stream().map(Sequence::toArray).toArray(int[][]::new));
        if (deadline < shortest.bound()) {
            incumbent.proveInfeasible(schedule);
        } else {
            incumbent.tighten(shop.allPairs());
        }
        if (shortest.value() <= deadline) {
            incumbent.offer(schedule, 0);
        }
        this.root = shortest.value() <= deadline ? shaved(clock) : Optional.empty();
        // A pair that every schedule orders alike cannot be left open.
        root.ifPresent(windows -> incumbent.tighten(windows.selection.unorderedPairs()));
    }

    public FlowShopInstance instance() {
        return shop.instance;
    }

    public Deadline clock() {
        return incumbent.deadline();
    }

    /** Returns the deadline, in ticks. */
    public long deadline() {
        return deadline;
    }

    /** Returns whether the deadline is later than the shortest schedule known. */
    public boolean hasSlack() {
        return deadline > shortest.value();
    }

    /** Returns whether there is nothing to search for: no schedule to start from, a proof, or no time. */
    public boolean isOver() {
        return incumbent.solution().isEmpty() || incumbent.isProved() || clock().isReached();
    }

    public Optional<PartialOrder> best() {
        return incumbent.solution().map(Selection::toOrder);
    }

    /** Returns whether every schedule that meets the deadline is known to put one job before another. */
    public boolean isForced(int machine, int before, int after) {
        return root.filter(windows -> windows.selection.precedes(machine, before, after))
                .isPresent();
    }

    /** Returns a time before which no schedule that meets the deadline ends an operation. */
    public long earliestEnd(int machine, int job) {
        return shop.time[machine][job]
                + root.map(windows -> windows.earliest[machine][job]).orElse(0L);
    }

    /** Returns a time after which no schedule that meets the deadline ends an operation. */
    public long latestEnd(int machine, int job) {
        return root.map(windows -> windows.latest[machine][job]).orElse(deadline);
    }

    /** Keeps an order if it meets the deadline and is the most flexible so far. Returns whether it meets the deadline. */
    public boolean offer(PartialOrder order) {
        return offer(Selection.of(shop, order));
    }

    /** Records that no order leaves more pairs open. A bound that the incumbent refutes is ignored. */
    public void tighten(long pairs) {
        synchronized (incumbent) {
            if (pairs >= pairs()) {
                incumbent.tighten(pairs);
            }
        }
    }

    public void tolerateGap(double share) {
        incumbent.tolerateGap(share);
    }

    /** Anneals from the incumbent on a number of threads, each for so many rounds or until it is cancelled. */
    public void anneal(int count, int rounds, BooleanSupplier cancelled) {
        try (WorkerThreads threads = new WorkerThreads(count)) {
            threads.forEach(
                    threads.size(),
                    (worker, item) -> new PartialOrderAnnealing(
                                    this, clock().limits().seed() + annealers.getAndIncrement())
                            .run(rounds, cancelled));
        }
    }

    /** Ends the solve. The statistics gain the best makespan known and its bound. */
    public Result<FlexibleOrder> result(@Nullable StopReason stoppedBy, Statistics statistics) {
        TimeScale scale = shop.instance.scale();
        StopReason unmet = PairBranching.fits(shop) ? StopReason.TIME : StopReason.MEMORY;
        return incumbent
                .result(
                        incumbent.solution().isEmpty() ? unmet : stoppedBy,
                        statistics
                                .with("makespan", scale.time(shortest.value()))
                                .with("makespanBound", scale.time(shortest.bound()))
                                .with("deadline", scale.time(deadline))
                                .with("pairs", shop.machines * shop.jobs * (shop.jobs - 1) / 2))
                .map(selection -> new FlexibleOrder(
                        selection.toOrder(), deadline, new LatestEnds(shop).reset(selection), shortest));
    }

    long pairs() {
        return incumbent.value();
    }

    Selection selection() {
        return incumbent.solution().orElseThrow().copy();
    }

    Optional<TimeWindows> root() {
        return root.map(TimeWindows::copy);
    }

    boolean offer(Selection selection) {
        boolean meets = new LatestEnds(shop).reset(selection) <= deadline;
        if (meets && selection.unorderedPairs() > pairs()) {
            incumbent.offer(selection.copy(), selection.unorderedPairs());
        }
        return meets;
    }

    private Optional<TimeWindows> shaved(Deadline clock) {
        if (!RankingBranching.fits(shop)) {
            return Optional.empty();
        }
        TimeWindows windows = new TimeWindows(shop, deadline, clock.portion(0.2));
        try {
            windows.shave();
            for (int open = Integer.MAX_VALUE;
                    shop.allPairs() <= MOST_PAIRS_TO_PROBE && windows.selection.unorderedPairs() < open; ) {
                open = windows.selection.unorderedPairs();
                windows.probePairs();
                windows.shave();
            }
        } catch (Stopped late) {
            // What was narrowed until then holds.
        }
        return Optional.of(windows.under(clock));
    }
}
