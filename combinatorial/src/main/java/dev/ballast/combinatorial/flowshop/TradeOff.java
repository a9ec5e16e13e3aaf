package dev.ballast.combinatorial.flowshop;

import dev.ballast.combinatorial.internal.flowshop.FlexibleSearch;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Result;
import dev.ballast.solver.Statistics;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Flexibility against the deadline. */
public final class TradeOff {
    private static final int ROUNDS = 18;

    /** The best order found for one slack, in percent. */
    public record Point(BigDecimal slack, Result<FlexibleSchedule> result) {}

    private TradeOff() {}

    /**
     * Anneals for each slack in increasing order, from the order found for the one before, so the curve never falls. The
     * time limit is for the whole curve.
     */
    public static List<Point> of(FlowShopInstance instance, Collection<BigDecimal> slacks, Limits limits) {
        Deadline whole = limits.start();
        List<BigDecimal> sorted = List.copyOf(new TreeSet<>(slacks));
        Makespan shortest = Makespan.of(instance.withSlack(BigDecimal.ZERO), whole.portion(0.3));
        List<Point> curve = new ArrayList<>();
        for (BigDecimal slack : sorted) {
            Deadline clock = whole.portion(1.0 / (sorted.size() - curve.size()));
            FlexibleSearch search =
                    new FlexibleSearch(instance.withSlack(slack), shortest, clock, ProgressListener.SILENT);
            if (!curve.isEmpty()) {
                search.offer(curve.get(curve.size() - 1)
                        .result()
                        .solution()
                        .orElseThrow()
                        .order());
            }
            search.anneal(limits.threads(), ROUNDS, () -> false);
            curve.add(new Point(slack, search.result(null, Statistics.NONE)));
        }
        return curve;
    }
}
