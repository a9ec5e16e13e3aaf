package dev.ballast.combinatorial.internal.project;

import dev.ballast.combinatorial.internal.search.Indices;
import dev.ballast.data.project.Precedence;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Which tasks precede which, directly or not. Callers do not change the sets that it returns. */
public final class TaskOrder {
    private final BitSet[] after;
    private final BitSet[] before;

    public TaskOrder(Network network) {
        before = closure(network);
        after = closure(network.reversed());
    }

    /**
     * Orders the tasks by their times: besides the given precedences, one precedes another if it has ended in every layer
     * when the other starts. The times must grow along those precedences.
     */
    public TaskOrder(Network given, long[][] start, long[][] end) {
        this(given);
        for (int place = 0; place < given.size(); place++) {
            for (int earlier = 0; earlier < place; earlier++) {
                // Tasks of no length may have ended when the other starts, both of them; the given order settles that.
                int one = given.order[earlier];
                int other = given.order[place];
                if (Layers.isNoLater(end[one], start[other])) {
                    set(one, other, true);
                } else if (Layers.isNoLater(end[other], start[one])) {
                    set(other, one, true);
                }
            }
        }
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

    /** Returns the precedences with no third task between their two. */
    public List<Precedence> covers() {
        return IntStream.range(0, after.length)
                .boxed()
                .flatMap(task -> after[task].stream()
                        .filter(next -> !after[task].intersects(before[next]))
                        .mapToObj(next -> new Precedence(task, next)))
                .toList();
    }

    /** Returns the tasks by how many precede each. That respects the order, and is roughly by time. */
    public int[] byRank() {
        int[] rank = Arrays.stream(before).mapToInt(BitSet::cardinality).toArray();
        return Indices.sorted(rank.length, Comparator.comparingInt(task -> rank[task]));
    }

    /** Orders a pair or frees it. The order stays transitive if no third task lies between the two. */
    void set(int first, int second, boolean ordered) {
        after[first].set(second, ordered);
        before[second].set(first, ordered);
    }
}
