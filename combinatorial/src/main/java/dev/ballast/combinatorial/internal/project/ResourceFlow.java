package dev.ballast.combinatorial.internal.project;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One resource's units, handed on along an order: a task gets each unit from a task that precedes it, or from the store.
 * The least that the store must hold is the most that unordered tasks need together (Dilworth's theorem, with weights).
 */
public final class ResourceFlow {
    private final TaskOrder order;
    private final int capacity;
    private final BitSet users = new BitSet();
    /** By task, the units that it hands to nobody, and those that it takes from the store. */
    private final int[] spare;

    private final int[] lacking;
    /** By task, how many units it gets from whom. */
    private final List<Map<Integer, Integer>> inflow;

    private long fromStore;
    private long visits;
    // What the last search for a path has reached.
    private final BitSet givers = new BitSet();
    private final BitSet unreachedTakers = new BitSet();
    private final int[] giverOf;
    private final int[] takerOf;

    /** The tasks by rank are {@link TaskOrder#byRank}, which all resources share. */
    public ResourceFlow(ProjectArrays project, int resource, TaskOrder order, int[] byRank) {
        this.order = order;
        this.capacity = project.capacity[resource];
        this.spare =
                Arrays.stream(project.demand).mapToInt(row -> row[resource]).toArray();
        this.lacking = spare.clone();
        this.inflow = IntStream.range(0, project.size)
                .<Map<Integer, Integer>>mapToObj(task -> spare[task] > 0 ? new LinkedHashMap<>(4) : Map.of())
                .toList();
        this.giverOf = new int[project.size];
        this.takerOf = new int[project.size];
        int[] ranked = Arrays.stream(byRank).filter(task -> spare[task] > 0).toArray();
        for (int place = 0; place < ranked.length; place++) {
            int task = ranked[place];
            users.set(task);
            fromStore += lacking[task];
            for (int earlier = place - 1; earlier >= 0 && lacking[task] > 0; earlier--) {
                if (spare[ranked[earlier]] > 0 && order.precedes(ranked[earlier], task)) {
                    hand(ranked[earlier], task, Math.min(spare[ranked[earlier]], lacking[task]));
                }
            }
        }
    }

    /** Returns a flow for each of a project's resources. */
    public static List<ResourceFlow> all(ProjectArrays project, TaskOrder order) {
        int[] byRank = order.byRank();
        return IntStream.range(0, project.resources())
                .mapToObj(resource -> new ResourceFlow(project, resource, order, byRank))
                .toList();
    }

    /** Reroutes units until the capacity suffices, and returns false if it cannot. */
    public boolean suffices() {
        while (fromStore > capacity) {
            if (!augment()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the unordered tasks that need the most together, after {@link #suffices} has failed. */
    public int[] heaviestAntichain() {
        return givers.stream().filter(unreachedTakers::get).toArray();
    }

    /** Counts the tasks that its searches for paths have reached. */
    long visits() {
        return visits;
    }

    boolean carries(int giver, int taker) {
        return users.get(giver) && inflow.get(taker).containsKey(giver);
    }

    /** Takes back all that one task hands to another. */
    void cancel(int giver, int taker) {
        hand(giver, taker, -inflow.get(taker).getOrDefault(giver, 0));
    }

    /** Looks breadth-first for a way from a task with spare units to one that lacks some, on which others swap givers. */
    private boolean augment() {
        givers.clear();
        unreachedTakers.or(users);
        Deque<Integer> queue = new ArrayDeque<>();
        users.stream().filter(task -> spare[task] > 0).forEach(task -> reach(task, -1, queue));
        BitSet takers = new BitSet();
        while (!queue.isEmpty()) {
            int giver = queue.removeFirst();
            takers.clear();
            takers.or(order.after(giver));
            takers.and(unreachedTakers);
            unreachedTakers.andNot(takers);
            for (int taker = takers.nextSetBit(0); taker >= 0; taker = takers.nextSetBit(taker + 1)) {
                giverOf[taker] = giver;
                if (lacking[taker] > 0) {
                    push(taker);
                    return true;
                }
                for (int relieved : inflow.get(taker).keySet()) {
                    reach(relieved, taker, queue);
                }
            }
        }
        return false;
    }

    private void reach(int giver, int taker, Deque<Integer> queue) {
        if (!givers.get(giver)) {
            visits++;
            givers.set(giver);
            takerOf[giver] = taker;
            queue.addLast(giver);
        }
    }

    private void push(int last) {
        int units = lacking[last];
        for (int taker = last; taker >= 0; taker = takerOf[giverOf[taker]]) {
            int giver = giverOf[taker];
            units = Math.min(
                    units,
                    takerOf[giver] < 0
                            ? spare[giver]
                            : inflow.get(takerOf[giver]).getOrDefault(giver, 0));
        }
        for (int taker = last; taker >= 0; taker = takerOf[giverOf[taker]]) {
            int giver = giverOf[taker];
            if (takerOf[giver] >= 0) {
                hand(giver, takerOf[giver], -units);
            }
            hand(giver, taker, units);
        }
    }

    private void hand(int giver, int taker, int units) {
        spare[giver] -= units;
        lacking[taker] -= units;
        fromStore -= units;
        inflow.get(taker).merge(giver, units, (had, more) -> had + more == 0 ? null : had + more);
    }
}
