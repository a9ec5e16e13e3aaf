package dev.ballast.combinatorial.internal.cyclic;

import dev.ballast.solver.internal.Stopped;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/**
 * Longest walks that run long at most Γ times, a layer for each time. A walk's lead is how far it is ahead of the cycle
 * time, measured against the potentials. A nominal step never gains, so each layer is a run of Dijkstra's algorithm; and a
 * node is entered again in a later layer only with a greater lead.
 */
final class LayeredSearch {
    private static final long NONE = Long.MIN_VALUE / 4;

    private final RobustGraph robust;
    private final ArcGraph graph;
    private final boolean[] on;
    private final long[] nominalGain;
    private final long[] lead;
    private final long[] zeros;
    private final NodeHeap heap = new NodeHeap();
    private final boolean[] used;
    // The labels made so far: each has its node, its lead, the arc that made it and the label before.
    private int[] nodeOf = new int[64];
    private long[] leadOf = new long[64];
    private int[] arcOf = new int[64];
    private int[] parentOf = new int[64];
    private int labels;
    private long scale;
    private long steps;
    // What this search is after.
    private int target;
    private long[] distance;
    private long credit;
    private int closing;

    LayeredSearch(RobustGraph robust, boolean[] on) {
        this.robust = robust;
        this.graph = robust.graph;
        this.on = on;
        this.nominalGain = new long[graph.arcs];
        this.lead = new long[graph.nodes];
        this.zeros = new long[graph.nodes];
        this.used = new boolean[graph.arcs];
        this.distance = zeros;
        Arrays.fill(lead, NONE);
    }

    /** Counts the arcs that all searches have followed. */
    long steps() {
        return steps;
    }

    void reset(long[] reducedCost, long threshold, long newScale) {
        scale = newScale;
        Arrays.setAll(
                nominalGain, arc -> -reducedCost[arc] - Math.max(0, robust.deviation[arc] - threshold) * newScale);
    }

    /** Switches off the arcs that no walk takes while it has been ahead from its start; or gives up after so many steps. */
    boolean switchOffArcsWithoutLead(long mostSteps) {
        begin(-1, zeros, 0);
        Arrays.fill(used, false);
        for (int node = 0; node < graph.nodes; node++) {
            add(node, 0, -1, -1);
        }
        boolean finished = run(steps + mostSteps);
        for (int arc = 0; finished && arc < graph.arcs; arc++) {
            on[arc] &= used[arc];
        }
        return finished;
    }

    /**
     * Returns the walk from a node back to it with the greatest lead, if that is positive.
     *
     * @param distanceBack the least reduced cost from each node back
     * @param creditPerUnit the most that a unit of the budget gains on top of reduced costs
     */
    Optional<int[]> closedWalk(int node, long[] distanceBack, long creditPerUnit) {
        begin(node, distanceBack, creditPerUnit);
        add(node, 0, -1, -1);
        run(Long.MAX_VALUE);
        if (closing < 0) {
            return Optional.empty();
        }
        Deque<Integer> walk = new ArrayDeque<>();
        for (int label = closing; parentOf[label] >= 0; label = parentOf[label]) {
            walk.push(arcOf[label]);
        }
        return Optional.of(walk.stream().mapToInt(Integer::intValue).toArray());
    }

    private void begin(int newTarget, long[] newDistance, long newCredit) {
        while (labels > 0) {
            lead[nodeOf[--labels]] = NONE;
        }
        heap.clear();
        target = newTarget;
        distance = newDistance;
        credit = newCredit;
        closing = -1;
    }

    private boolean run(long lastStep) {
        int[] settled = new int[16];
        for (int left = robust.budget; !heap.isEmpty(); left--) {
            Stopped.check(robust.deadline);
            int count = 0;
            while (!heap.isEmpty() && steps <= lastStep) {
                int label = heap.remove();
                if (leadOf[label] == lead[nodeOf[label]] && (nodeOf[label] != target || parentOf[label] < 0)) {
                    settled = count == settled.length ? Arrays.copyOf(settled, 2 * count) : settled;
                    settled[count++] = label;
                    extend(label, left, false);
                }
            }
            for (int index = 0; index < count && left > 0; index++) {
                extend(settled[index], left - 1, true);
            }
            if (steps > lastStep) {
                return false;
            }
        }
        return true;
    }

    private void extend(int label, int left, boolean runsLong) {
        int node = nodeOf[label];
        for (int arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
            int next = graph.head[arc];
            if (on[arc] && next != node) {
                steps++;
                long gained = leadOf[label] + nominalGain[arc] + (runsLong ? robust.deviation[arc] * scale : 0);
                if (gained + credit * left - distance[next] > (closing < 0 ? 0 : leadOf[closing])) {
                    used[arc] = true;
                    if (gained > lead[next]) {
                        closing = next == target ? labels : closing;
                        add(next, gained, arc, label);
                    }
                }
            }
        }
    }

    private void add(int node, long gained, int arc, int parent) {
        if (labels == nodeOf.length) {
            nodeOf = Arrays.copyOf(nodeOf, 2 * labels);
            leadOf = Arrays.copyOf(leadOf, 2 * labels);
            arcOf = Arrays.copyOf(arcOf, 2 * labels);
            parentOf = Arrays.copyOf(parentOf, 2 * labels);
        }
        nodeOf[labels] = node;
        leadOf[labels] = gained;
        arcOf[labels] = arc;
        parentOf[labels] = parent;
        lead[node] = gained;
        heap.add(-gained, labels++);
    }
}
