package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Bounds the sets that may open a sequence, where there are no release dates.
 */
public final class PrefixWalks implements SetBounds {

    private static final double MOST_ARC_VISITS = 1e9;

    private final TimeGrid grid;
    private final PairedWalks walks;
    private final double[] multipliers;
    private final double margin;
    private final long ceiling;
    private final ForcedWalks forced;

    private PrefixWalks(TimeGrid grid, PairedWalks walks, Multipliers multipliers, long ceiling) {
        this.ceiling = ceiling;
        this.grid = grid;
        this.walks = walks;
        this.multipliers = multipliers.values();
        this.margin = multipliers.margin();
        this.forced = new ForcedWalks(grid);
    }

    /**
     * Raises the search's bound as far as walks can, and drops the slots that no better sequence uses. If too many are left, it keeps only those for sequences below a lower ceiling. It gives nothing if the search is over, or no ceiling helps. The result still needs {@link #tabulate}.
     *
     * @param start first multipliers
     * @param target the cost of a good order on the grid
     * @param mostNeighbours how many pairs of slots may follow each other
     */
    public static Optional<PrefixWalks> ascend(
            TimeGrid grid, SearchState state, double[] start, double target, long mostNeighbours) {
        Precedences precedences = state.reduced().precedences();
        Multipliers multipliers = new Multipliers(grid, state, start);
        Slots slots = Slots.of(grid, Slots.windows(grid, precedences));
        int size = grid.length.length;
        long ceiling = state.cost();
        // The first rounds are short, since each leaves the next fewer slots to walk.
        for (int steps : new int[] {1 + size / 2, 3 * size / 2, 4 * size}) {
            multipliers.ascend(new PlainWalks(slots), steps, target, ceiling);
            ceiling = state.cost();
            state.requireTime();
            slots = promising(slots, multipliers, ceiling);
        }
        while (slots.neighbours() > mostNeighbours && !state.isOver() && ceiling > state.bound()) {
            ceiling = state.bound() + (Math.min(ceiling, state.cost()) - state.bound()) * 2 / 3;
            slots = promising(slots, multipliers, ceiling);
        }
        if (state.isOver() || ceiling <= state.bound()) {
            return Optional.empty();
        }
        PairedWalks walks = PairedWalks.of(slots, precedences, state.deadline());
        multipliers.ascend(walks, (int) Math.min(8 * size, MOST_ARC_VISITS / (1 + walks.arcs())), target, ceiling);
        return Optional.of(new PrefixWalks(grid, walks, multipliers, ceiling));
    }

    private static Slots promising(Slots slots, Multipliers multipliers, long ceiling) {
        TimeGrid grid = slots.grid;

        double[] values = multipliers.values();
        PlainWalks forwards = new PlainWalks(slots);
        PlainWalks backwards = new PlainWalks(slots.mirrored());
        forwards.shortest(values, new int[values.length]);
        backwards.shortest(values, new int[values.length]);
        double limit = (double) (ceiling - 1) - Arrays.stream(values).sum() + multipliers.margin();
        return slots.filter((job, end) -> forwards.upTo(end - grid.length[job], job)
                        + grid.cost(job, end)
                        - values[job]
                        + backwards.upTo(grid.horizon - end, job)
                <= limit);
    }

    /** Fills in the tables, on all the search's threads. */
    public PrefixWalks tabulate(SearchState state) {
        state.threads().forEach(multipliers.length, (worker, job) -> {
            state.requireTime();
            walks.tabulate(job, multipliers, forced);
        });
        return this;
    }

    @Override
    public FractionalScenario scenario() {
        return grid.scenario;
    }

    @Override
    public long ceiling() {
        return ceiling;
    }

    @Override
    public long of(int worker, BitSet set, long limit) {
        int end = 0;
        double earned = 0;
        for (int job = set.nextSetBit(0); job >= 0; job = set.nextSetBit(job + 1)) {
            end += grid.length[job];
            earned += multipliers[job];
        }
        return FractionalScenario.UNIT * forced.bound(set, end, earned - margin);
    }
}
