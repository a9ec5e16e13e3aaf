package dev.ballast.combinatorial.internal.flowshop;

import dev.ballast.data.Sequence;
import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.internal.Stopped;
import java.util.stream.Stream;

/** Minimises the makespan: a good permutation first, and then a branch-and-bound with ever shorter deadlines. */
public final class MakespanSearch {
    // The effort is counted, so that a run repeats: a few seconds' worth of each.
    private static final long INSERTION_STEPS = 300_000_000;
    private static final long PROPAGATION_STEPS = 1_000_000_000;
    private static final long FIRST_RESTART = 1000;

    private MakespanSearch() {}

    public static ShortestSchedule run(FlowShopInstance instance, Deadline clock) {
        FlowShopArrays shop = new FlowShopArrays(instance);
        long operations = (long) shop.jobs * shop.machines;
        long bound = shop.lowerBound();
        int[][] best = new IteratedGreedy(shop, clock.limits().seed())
                .search(Math.min(100L * shop.jobs, INSERTION_STEPS / operations / 50), bound, clock.portion(0.5));
        try {
            PairBranching tree = new PairBranching(shop);
            long restart = FIRST_RESTART;
            while (shop.makespan(best) > bound && PairBranching.fits(shop)) {
                long given = instance.deadline().orElse(Long.MAX_VALUE);
                boolean inDoubt = bound <= given && given < shop.makespan(best);
                long target = inDoubt ? given : shop.makespan(best) - 1;
                long nodes = inDoubt ? Long.MAX_VALUE : PROPAGATION_STEPS / operations / shop.jobs / 20 - tree.nodes();
                TimeWindows root = new TimeWindows(shop, target, inDoubt ? clock : clock.portion(0.8));
                PairBranching.Outcome outcome = root.shave()
                        ? tree.search(root, target, Selection.of(shop, best), Math.min(nodes, restart))
                        : PairBranching.Outcome.REFUTED;
                if (outcome.schedule().isPresent()) {
                    best = outcome.schedule().get();
                } else if (outcome.refuted()) {
                    bound = target + 1;
                } else if (nodes <= restart) {
                    break;
                } else {
                    restart *= 2;
                }
            }
        } catch (Stopped late) {
            // The schedule and the bound stand.
        }
        return new ShortestSchedule(Stream.of(best).map(Sequence::of).toList(), shop.makespan(best), bound);
    }

    /** Spends whatever is left of a time limit on a given deadline that is neither met nor refuted, as there is no result without it. */
    static ShortestSchedule persist(FlowShopInstance instance, ShortestSchedule known, Deadline clock) {
        long given = instance.deadline().orElse(Long.MAX_VALUE);
        if (given >= known.value()
                || given < known.bound()
                || clock.limits().time().isEmpty()) {
            return known;
        }
        FlowShopArrays shop = new FlowShopArrays(instance);
        int[][] found = new IteratedGreedy(shop, clock.limits().seed() + 1).search(Long.MAX_VALUE, given, clock);
        return shop.makespan(found) < known.value()
                ? new ShortestSchedule(Stream.of(found).map(Sequence::of).toList(), shop.makespan(found), known.bound())
                : known;
    }
}
