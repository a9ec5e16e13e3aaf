package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.Arrays;

/**
 * Bounds each set of a graph by a game played from the back. The scheduler names the last job; the adversary says whether
 * it counts as late and whether it runs long; and so on. The scheduler gains by seeing those answers, so the game's value
 * is a lower bound. But it faces an adversary with the real budget, who sees each job's place, and so the bound is far
 * tighter than a fixed scenario's. In the static model nothing is hidden, and the value is exact.
 */
public final class PrefixGame {
    private final SetGraph graph;
    private final TardinessArrays jobs;

    private PrefixGame(SetGraph graph, TardinessArrays jobs) {
        this.graph = graph;
        this.jobs = jobs;
    }

    /** Fills in the game of every set, and removes the dead ends. What needs that done takes the result. */
    public static PrefixGame play(SetGraph graph, SearchState state) {
        graph.forEachSmallestFirst(state, node -> play(node, state.jobs()));
        return new PrefixGame(graph, state.jobs());
    }

    SetGraph graph() {
        return graph;
    }

    /** Returns the value of the whole game, or the largest long if no path is left. */
    public long value() {
        return isDeadEnd(graph.root()) ? Long.MAX_VALUE : graph.root().game[0];
    }

    private static boolean isDeadEnd(SetNode node) {
        return node.game.length == 0;
    }

    /** Returns a bound on all the sequences of the graph that end in a label, from one of its entries. */
    static long bound(Label label, int entry, SetNode node, int budget) {
        return label.value(entry) + node.game[(label.late(entry) - node.fewestLate) * (budget + 1) + label.used(entry)];
    }

    /** Returns the best path in the static model, where the game is exact. There must be one. */
    public int[] staticOrder() {
        int[] order = new int[jobs.size];
        SetNode node = graph.root();
        for (int position = jobs.size - 1; position >= 0; position--) {
            int arc = 0;
            while (staticCost(node, arc, jobs) > node.game[0]) {
                arc++;
            }
            order[position] = node.lastJobs[arc];
            node = node.rests[arc];
        }
        return order;
    }

    private static long staticCost(SetNode node, int arc, TardinessArrays jobs) {
        return node.rests[arc].game[0] + jobs.cost(node.lastJobs[arc], node.worstEnd);
    }

    private static void play(SetNode node, TardinessArrays jobs) {
        node.keepArcs(arc -> !isDeadEnd(node.rests[arc]));
        if (!node.set.isEmpty() && node.rests.length == 0) {
            return;
        }
        node.game = new long[jobs.isStatic ? 1 : (node.mostLate - node.fewestLate + 1) * (jobs.budget + 1)];
        Arrays.fill(node.game, node.set.isEmpty() ? 0 : Long.MAX_VALUE);
        for (int arc = 0; arc < node.rests.length; arc++) {
            SetNode rest = node.rests[arc];
            int job = node.lastJobs[arc];

            if (jobs.isStatic) {
                node.game[0] = Math.min(node.game[0], staticCost(node, arc, jobs));
            } else {
                offerMove(node, rest, jobs, job);
            }
        }
    }

    private static void offerMove(SetNode node, SetNode rest, TardinessArrays jobs, int job) {
        int fewest = node.surelyLate(jobs, job);
        int most = node.possiblyLate(jobs, job);
        int stride = Math.max(1, most - fewest);
        int budget = jobs.budget;
        long due = jobs.due[job];
        long deviation = jobs.deviation[job];
        for (int late = node.fewestLate; late <= node.mostLate; late++) {
            for (int used = 0; used <= budget; used++) {
                long answer = Long.MIN_VALUE;
                for (int counted = fewest; counted <= most; counted += stride) {
                    int cell = (late + counted - rest.fewestLate) * (budget + 1) + used;
                    long ranLong = used < budget ? rest.game[cell + 1] + (late + counted) * deviation : 0;
                    answer = Math.max(answer, counted * (node.nominalEnd - due) + Math.max(rest.game[cell], ranLong));
                }
                int cell = (late - node.fewestLate) * (budget + 1) + used;
                node.game[cell] = Math.min(node.game[cell], answer);
            }
        }
    }
}
