package dev.ballast.combinatorial.internal.tardiness.walks;

import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.BitSet;

/** Bounds what the jobs that are left cost from some time on, by the best walk from there. It allows for release dates. */
public final class SuffixWalks {
    /** What the bound needs to know of some jobs: their multipliers, and their length on the grid. */
    public record Jobs(double earned, int length) {}

    private final TimeGrid grid;
    private final PlainWalks walks;
    private final double[] multipliers;
    private final double margin;
    private final ForcedWalks forced;

    /** Raises the search's bound as far as walks can. The parameters are those of {@link PrefixWalks#ascend}. */
    public SuffixWalks(TimeGrid grid, SearchState state, double[] start, double target) {
        Multipliers ascent = new Multipliers(grid, state, start);
        this.grid = grid;
        Slots slots = Slots.of(grid, Slots.windows(grid, Precedences.none(start.length)))
                .mirrored();
        this.walks = new PlainWalks(slots);
        ascent.ascend(walks, 15 * start.length, target, Long.MAX_VALUE);
        this.multipliers = ascent.values();
        this.margin = ascent.margin();
        walks.shortest(multipliers, new int[start.length]);
        this.forced = new ForcedWalks(grid);
        PlainWalks without = new PlainWalks(slots);
        PlainWalks once = new PlainWalks(slots);
        for (int job = 0; job < start.length; job++) {
            state.requireTime();
            without.without(job, multipliers);
            once.once(job, multipliers, without);
            for (int steps = 0; steps <= grid.horizon; steps++) {
                forced.without[steps][job] = without.upTo(steps);
                forced.once[steps][job] = once.upTo(steps);
            }
        }
    }

    public FractionalScenario scenario() {
        return grid.scenario;
    }

    public Jobs of(BitSet set) {
        double earned = 0;
        int length = 0;
        for (int job = set.nextSetBit(0); job >= 0; job = set.nextSetBit(job + 1)) {
            earned += multipliers[job];
            length += grid.length[job];
        }
        return new Jobs(earned, length);
    }

    public Jobs without(Jobs jobs, int job) {
        return new Jobs(jobs.earned() - multipliers[job], jobs.length() - grid.length[job]);
    }

    /** Bounds some jobs under the scenario, if none of them starts before a time in ticks. */
    public long bound(Jobs jobs, long from) {
        int steps = steps(jobs, from);
        return steps < 0 ? 0 : ForcedWalks.cost(walks.upTo(steps) + jobs.earned() - margin);
    }

    /** Does the same more tightly, in a step for each job. */
    public long bound(Jobs jobs, BitSet set, long from) {
        int steps = steps(jobs, from);
        return steps < 0 ? 0 : forced.bound(set, steps, jobs.earned() - margin);
    }

    /** Returns the length of the walk, or -1 if there is none: without waits, a walk must fill its time exactly. */
    private int steps(Jobs jobs, long from) {
        int steps = (int) Math.max(jobs.length(), grid.horizon - from / grid.step);
        return steps > jobs.length() && !grid.jobs.hasReleases ? -1 : steps;
    }
}
