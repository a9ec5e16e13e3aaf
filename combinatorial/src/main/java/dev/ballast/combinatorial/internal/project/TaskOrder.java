package dev.ballast.combinatorial.internal.project;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.Arrays;
import java.util.BitSet;
/** Which tasks precede which, directly or not. Callers do not change the sets that it returns. */
public final class TaskOrder {
    private final BitSet[] after;
    private final BitSet[] before;

    public TaskOrder(Network network) {
        before = closure(network);
        after = closure(network.reversed());
    }

    private static BitSet[] closure(Network network) {
        BitSet[] earlier = new BitSet[network.size()];
        for (int task : network.order) {
            earlier[task] = new BitSet(network.size());
            for (int direct : network.predecessors[task]) {
                earlier[task].set(direct);
                earlier[task].or(earlier[direct]);
            }
        }
        return earlier;
    }

    public boolean precedes(int first, int second) {
        return after[first].get(second);
    }

    public boolean areUnordered(int one, int other) {
        return one != other && !precedes(one, other) && !precedes(other, one);
    }

    public BitSet after(int task) {
        return after[task];
    }

    public BitSet before(int task) {
        return before[task];
    }

    /** Returns the tasks by how many precede each. That respects the order, and is roughly by time. */
    public int[] byRank() {
        int[] rank = Arrays.stream(before).mapToInt(BitSet::cardinality).toArray();
        return IntStream.range(0, rank.length).boxed().sorted(Comparator.comparingInt(task -> rank[task])).mapToInt(Integer::intValue).toArray();
    }

    /** Orders a pair or frees it. The order stays transitive if no third task lies between the two. */
    void set(int first, int second, boolean ordered) {
        after[first].set(second, ordered);
        before[second].set(first, ordered);
    }
}
