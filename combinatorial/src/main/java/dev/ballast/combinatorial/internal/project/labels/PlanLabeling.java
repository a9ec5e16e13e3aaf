package dev.ballast.combinatorial.internal.project.labels;

import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.solver.internal.MemoryBudget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Solves a small project by dynamic programming over partial plans. Narrow beams first find a good plan, and exact passes
 * then prove it or find the best. Those run both forwards and backwards in time, since one way often needs a tenth of
 * the other's plans, and the one whose stage is smaller goes on. Not thread-safe; it can be paused.
 */
public final class PlanLabeling {
    private static final int MOST_LAYERS = 32;
    private static final int MOST_RESOURCES = 32;
    private static final long LONGEST = 1 << 28;
    private static final int WEIGHTINGS = 24;
    private static final int QUICK_WIDTH = 600;
    private static final int FIRST_WIDTH = 20;
    private static final int WIDEST_FIRST_BEAM = 2_000;
    private static final int WIDENING = 10;

    private record Direction(SmallProject project, List<Weighting> weightings, boolean backwards) {}

    private record Running(Direction direction, Pass pass) {}

    private final ProjectArrays arrays;
    private final TickIncumbent<Network> best;
    private final List<Direction> directions;
    private final List<Running> running = new ArrayList<>();
    private final int widest;
    private int width;
    private long extended;

    private PlanLabeling(ProjectArrays arrays, TickIncumbent<Network> best, List<Direction> directions) {
        this.arrays = arrays;
        this.best = best;
        this.directions = directions;
        // Two passes with two stages each, of which the newer may be several times the size before it is cut.
        this.widest = (int) Math.min(5_000_000, MemoryBudget.allowance() / (5L * (300 + 24 * (arrays.budget + 1))));
    }

    /** Prepares it, unless the project is too large, or lets so many tasks run at once that the plans would be too many. */
    public static Optional<PlanLabeling> of(ProjectArrays arrays, TickIncumbent<Network> best) {
        if (!isSmall(arrays, best)) {
            return Optional.empty();
        }
        SmallProject forwards = new SmallProject(arrays);
        return ParallelSets.of(forwards, best::isProved).map(sets -> {
            SplittableRandom random =
                    new SplittableRandom(best.deadline().limits().seed());
            return new PlanLabeling(
                    arrays,
                    best,
                    Stream.of(forwards, new SmallProject(arrays.reversed()))
                            .map(project -> new Direction(
                                    project,
                                    Weighting.draw(
                                            project,
                                            sets,
                                            WEIGHTINGS,
                                            random,
                                            () -> best.isProved()
                                                    || best.deadline().isReached()),
                                    project != forwards))
                            .toList());
        });
    }

    /**
     * Tries an exact pass each way without weightings, and gives up as soon as it grows. Where the paths alone rule out nearly
     * every plan, that is a proof within milliseconds.
     */
    public static void tryQuickly(ProjectArrays arrays, TickIncumbent<Network> best) {
        for (boolean backwards : new boolean[] {false, true}) {
            if (best.isProved() || !isSmall(arrays, best)) {
                return;
            }
            Direction direction =
                    new Direction(new SmallProject(backwards ? arrays.reversed() : arrays), List.of(), backwards);
            Pass pass = new Pass(direction.project(), List.of(), best.value() - 1, QUICK_WIDTH);
            while (pass.isExact() && !pass.isOver() && !best.deadline().isReached()) {
                pass.step();
            }
            report(new Running(direction, pass), arrays, best);
        }
    }

    private static boolean isSmall(ProjectArrays arrays, TickIncumbent<Network> best) {
        return arrays.size <= Long.SIZE
                && arrays.budget < MOST_LAYERS
                && arrays.resources() <= MOST_RESOURCES
                && best.value() <= LONGEST;
    }

    /** Counts the partial plans that have been extended. */
    public long extended() {
        return extended
                + running.stream().mapToLong(run -> run.pass().extended()).sum();
    }

    /** Returns whether it has tried all that fits in memory. */
    public boolean isSpent() {
        return running.isEmpty() && width == widest;
    }

    /** Does a little more. */
    public void step() {
        if (running.isEmpty()) {
            width = width < WIDEST_FIRST_BEAM ? Math.min(widest, Math.max(FIRST_WIDTH, WIDENING * width)) : widest;
            directions.forEach(way ->
                    running.add(new Running(way, new Pass(way.project(), way.weightings(), best.value() - 1, width))));
        }
        Running run = Collections.min(
                running, Comparator.comparingInt(other -> other.pass().size()));
        Pass pass = run.pass();
        if (!pass.isOver()) {
            pass.step();
        }
        if (pass.isOver()) {
            running.remove(run);
            extended += pass.extended();
        }
        report(run, arrays, best);
    }

    private static void report(Running run, ProjectArrays arrays, TickIncumbent<Network> best) {
        Pass pass = run.pass();
        if (pass.isOver()) {
            pass.best()
                    .map(run.direction().project().arrays.network::with)
                    .ifPresent(found -> arrays.offer(run.direction().backwards() ? found.reversed() : found, best));
        }
        best.tighten(pass.isOver() && pass.isExact() ? best.value() : pass.bound());
    }
}
