package dev.ballast.combinatorial.internal.tardiness.forward;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.evaluation.Frontier;
import dev.ballast.combinatorial.internal.tardiness.walks.SuffixWalks;
import java.util.BitSet;

/** The jobs behind a prefix, and the bound that they give it. */
final class Remaining {
    final BitSet set;
    final SuffixWalks.Jobs forWalks;
    /** How many of them can run long. */
    final int uncertain;

    final Frontier.Slopes slopes;
    private final TardinessArrays jobs;
    private final SuffixWalks walks;
    /** What the scenario leaves of the budget for the prefix, in 256ths. */
    private final int spare;

    Remaining(TardinessArrays jobs, SuffixWalks walks, BitSet set) {
        this.jobs = jobs;
        this.walks = walks;
        this.set = set;
        this.forWalks = walks.of(set);
        int count = 0;
        int shares = 0;
        long weight = 0;
        for (int job = set.nextSetBit(0); job >= 0; job = set.nextSetBit(job + 1)) {
            count += jobs.deviation[job] > 0 ? 1 : 0;
            shares += jobs.deviation[job] > 0 ? walks.scenario().share(job) : 0;
            weight += jobs.weight[job];
        }
        this.uncertain = count;
        this.spare = FractionalScenario.UNIT * jobs.budget - shares;
        this.slopes = new Frontier.Slopes(0, weight);
    }

    FractionalScenario scenario() {
        return walks.scenario();
    }

    Remaining without(int job) {
        BitSet rest = (BitSet) set.clone();
        rest.clear(job);
        return new Remaining(jobs, walks, rest);
    }

    /**
     * The spare budget lies between two whole numbers. Mix a point for each in that proportion: as cost is convex, the mean
     * of some real scenarios costs no less than that mixture followed by the fractional scenario.
     */
    long bound(Frontier frontier) {
        int fewer = Math.min(frontier.most(), spare / FractionalScenario.UNIT);
        int part = fewer < frontier.most() ? spare % FractionalScenario.UNIT : 0;
        int low = costliest(frontier, fewer);
        int high = part == 0 ? low : costliest(frontier, fewer + 1);
        long end = (frontier.end(low) * (FractionalScenario.UNIT - part) + frontier.end(high) * part)
                / FractionalScenario.UNIT;
        return FractionalScenario.ticks(
                        frontier.cost(low) * (FractionalScenario.UNIT - part) + frontier.cost(high) * part)
                + walks.bound(forWalks, set, end);
    }

    private int costliest(Frontier frontier, int used) {
        int best = frontier.from(used);
        long most = Long.MIN_VALUE;
        for (int point = best; point < frontier.from(used + 1); point++) {
            long value = frontier.cost(point) + walks.bound(forWalks, frontier.end(point));
            if (value > most) {
                most = value;
                best = point;
            }
        }
        return best;
    }
}
