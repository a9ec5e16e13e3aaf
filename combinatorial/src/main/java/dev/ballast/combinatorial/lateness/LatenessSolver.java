package dev.ballast.combinatorial.lateness;

import dev.ballast.combinatorial.internal.lateness.Carlier;
import dev.ballast.combinatorial.internal.lateness.LatenessArrays;
import dev.ballast.combinatorial.internal.lateness.StructureSearch;
import dev.ballast.combinatorial.internal.lateness.Widening;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Solver;
import dev.ballast.solver.Statistics;
import dev.ballast.solver.StopReason;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a large {@link DominantSet} all of whose sequences keep within a target lateness, by default the optimum. The
 * problem is that of Briand, La and Erschler, <cite>A robust approach for the single machine scheduling problem</cite>,
 * Journal of Scheduling 10(3), 2007.
 *
 * <p>The objective is the worst lateness over the whole set, and the bound is one on the optimal maximum lateness; so
 * <em>optimal</em> means that every sequence is, not that no larger set exists. A target below the optimum is infeasible,
 * with an optimal sequence as the witness. Where values are ranges, all this holds at their worst ends.
 *
 * <p>The statistics hold {@code logCount}, the decimal logarithm of the count, and {@code optimum} once that is proved.
 * {@link LatenessSchedule#of} puts a set into your names and unit.
 */
public final class LatenessSolver implements Solver<LatenessInstance, DominantSet> {
    private static final double WIDENING_SECONDS = 3;

    private enum Method {
        WIDENING,
        FIRST_STRUCTURE,
        ALL_STRUCTURES,
        UNTIGHTENED
    }

    private final Method method;

    /** The fast method, {@code auto}: Carlier's optimal sequence, widened for a fixed effort of O(n) a move. */
    public LatenessSolver() {
        this(Method.WIDENING);
    }

    private LatenessSolver(Method method) {
        this.method = method;
    }

    /** The paper's search, up to its first admissible structure. It can stall, and then ends with a bound but no set. */
    public static LatenessSolver firstStructure() {
        return new LatenessSolver(Method.FIRST_STRUCTURE);
    }

    /** The paper's search to its end. It returns the structure with the most sequences, and counts the {@code structures}. */
    public static LatenessSolver allStructures() {
        return new LatenessSolver(Method.ALL_STRUCTURES);
    }

    /** No search: the set of the instance's own dates, whatever the target, with the paper's bound from the best latenesses. */
    public static LatenessSolver untightened() {
        return new LatenessSolver(Method.UNTIGHTENED);
    }

    /** Lists, as they are asked for and until the deadline, the structures that the paper's search finds within a target in ticks. */
    public static Stream<DominantSet> structures(LatenessInstance instance, long target, Deadline deadline) {
        return structures(instance, new StructureSearch(LatenessArrays.pessimistic(instance), target), deadline);
    }

    @Override
    public Result<DominantSet> solve(LatenessInstance instance, Limits limits, ProgressListener listener) {
        Deadline deadline = limits.start();
        Incumbent<DominantSet> incumbent = new Incumbent<>(Sense.MINIMIZE, deadline, listener);
        if (method == Method.UNTIGHTENED) {
            DominantSet set = DominantSet.of(instance);
            incumbent.tighten(time(
                    instance,
                    IntStream.range(0, instance.size())
                            .mapToLong(set::bestLateness)
                            .max()
                            .orElseThrow()));
            return finish(instance, incumbent, Optional.of(set), null, Statistics.NONE);
        }
        LatenessArrays dates = LatenessArrays.pessimistic(instance);
        // Widening takes a capped effort, so of a long limit it needs only the last seconds.
        double share = method == Method.WIDENING
                ? 1 - WIDENING_SECONDS / (1.0 + (double) deadline.remaining().toSeconds())
                : 0;
        Carlier shortest = new Carlier(dates, deadline.portion(Math.max(0.7, share)));
        long target = instance.target().orElse(shortest.value);
        Statistics statistics = Statistics.NONE.with("carlierNodes", shortest.nodes);
        statistics = shortest.bound == shortest.value
                ? statistics.with("optimum", instance.scale().time(shortest.value))
                : statistics;
        incumbent.tighten(time(instance, shortest.bound));
        StopReason cutShort = shortest.bound == shortest.value
                ? null
                : limits.time().isPresent() ? StopReason.TIME : StopReason.MEMORY;
        if (target < shortest.bound) {
            incumbent.proveInfeasible(new DominantSet(
                    instance,
                    new Widening(dates, shortest.order, shortest.value, 0)
                            .widen(Limits.of(Duration.ZERO).start())));
            return incumbent.result(statistics);
        }
        if (method == Method.WIDENING) {
            Optional<DominantSet> set = target < shortest.value
                    ? Optional.empty()
                    : Optional.of(new DominantSet(
                            instance, new Widening(dates, shortest.order, target, limits.seed()).widen(deadline)));
            return finish(instance, incumbent, set, cutShort, statistics);
        }
        StructureSearch search = new StructureSearch(dates, target);
        AtomicLong found = new AtomicLong();
        Optional<DominantSet> set = structures(instance, search, deadline)
                .limit(method == Method.FIRST_STRUCTURE ? 1 : Long.MAX_VALUE)
                .peek(each -> found.incrementAndGet())
                .max(Comparator.comparing(DominantSet::count));
        statistics = statistics
                .with("nodes", search.nodes())
                .with("structures", found.get())
                .with("searchComplete", search.isExhausted() ? 1 : 0);
        return finish(
                instance,
                incumbent,
                set,
                set.isEmpty() && !search.isExhausted() ? StopReason.MEMORY : cutShort,
                statistics);
    }

    private static Stream<DominantSet> structures(
            LatenessInstance instance, StructureSearch search, Deadline deadline) {
        return Stream.generate(() -> search.next(deadline))
                .takeWhile(Optional::isPresent)
                .map(dates -> new DominantSet(instance, dates.orElseThrow()));
    }

    private static Result<DominantSet> finish(
            LatenessInstance instance,
            Incumbent<DominantSet> incumbent,
            Optional<DominantSet> set,
            @Nullable StopReason stoppedBy,
            Statistics statistics) {
        set.ifPresent(found -> incumbent.offer(found, time(instance, found.worstLateness())));
        return incumbent.result(
                incumbent.deadline().reason().orElse(stoppedBy),
                set.map(found -> statistics.with(
                                "logCount", BigDecimal.valueOf(found.logCount()).setScale(3, RoundingMode.HALF_EVEN)))
                        .orElse(statistics));
    }

    private static Rational time(LatenessInstance instance, long ticks) {
        return Rational.of(instance.scale().time(ticks));
    }
}
