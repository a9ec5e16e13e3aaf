package dev.ballast.combinatorial.internal.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lists minimal forbidden sets: unordered tasks that overload a resource, and would overload none without any one of them. */
public final class ForbiddenSets {
    private static final int VISITS_PER_SET = 100;

    private final ProjectArrays project;
    private final TaskOrder order;
    private final int[][] needs;
    private final long[] load;
    private final int[] chosen;
    private final List<List<Integer>> sets = new ArrayList<>();
    private int mostSets;
    private long visitsLeft;
    private boolean complete;

    private ForbiddenSets(ProjectArrays project, TaskOrder order) {
        this.project = project;
        this.order = order;
        this.needs =
                IntStream.range(0, project.size).mapToObj(project::resourcesOf).toArray(int[][]::new);
        this.load = new long[project.resources()];
        this.chosen = new int[project.size];
    }

    /** Lists them all if there are at most so many. Otherwise it lists up to that many, the smallest first. */
    public static ForbiddenSets of(ProjectArrays project, TaskOrder order, int most) {
        ForbiddenSets listing = new ForbiddenSets(project, order);
        listing.mostSets = most;
        listing.visitsLeft = (long) VISITS_PER_SET * most;
        BitSet users = new BitSet();
        IntStream.range(0, project.size)
                .filter(task -> listing.needs[task].length > 0)
                .forEach(users::set);
        for (int size = 2; !listing.complete && listing.hasRoom(); size++) {
            listing.complete = true;
            listing.extend(0, size, users);
            listing.complete &= listing.hasRoom();
        }
        return listing;
    }

    /** Returns one for each resource that an order overloads. Unlike a listing, that takes polynomial time. */
    public static List<List<Integer>> heaviest(ProjectArrays project, TaskOrder order) {
        List<ResourceFlow> flows = ResourceFlow.all(project, order);
        return IntStream.range(0, flows.size())
                .filter(resource -> !flows.get(resource).suffices())
                .mapToObj(resource -> largestOf(flows.get(resource).heaviestAntichain(), project, resource))
                .toList();
    }

    private static List<Integer> largestOf(int[] antichain, ProjectArrays project, int resource) {
        List<Integer> tasks = Arrays.stream(antichain)
                .boxed()
                .sorted(Comparator.comparingInt(task -> -project.demand[task][resource]))
                .toList();
        int count = 0;
        for (long held = 0; held <= project.capacity[resource]; count++) {
            held += project.demand[tasks.get(count)][resource];
        }
        return tasks.stream().limit(count).sorted().toList();
    }

    /** Returns the sets, each by rising number. */
    public List<List<Integer>> sets() {
        return sets;
    }

    public boolean isComplete() {
        return complete;
    }

    private boolean hasRoom() {
        return visitsLeft > 0 && sets.size() < mostSets;
    }

    /** Finds the sets of one size that add some candidates to the tasks chosen so far. */
    private void extend(int count, int size, BitSet candidates) {
        for (int task = candidates.nextSetBit(0); task >= 0 && hasRoom(); task = candidates.nextSetBit(task + 1)) {
            visitsLeft--;
            chosen[count] = task;
            hold(task, 1);
            if (overloads(task)) {
                if (count + 1 == size && isMinimal(count)) {
                    sets.add(Arrays.stream(chosen, 0, size).boxed().toList());
                }
            } else if (count + 1 < size || complete) {
                BitSet further = (BitSet) candidates.clone();
                further.clear(0, task + 1);
                further.andNot(order.after(task));
                further.andNot(order.before(task));
                if (mayOverload(further)) {
                    if (count + 1 < size) {
                        extend(count + 1, size, further);
                    } else {
                        complete = false;
                    }
                }
            }
            hold(task, -1);
        }
    }

    private void hold(int task, int sign) {
        for (int resource : needs[task]) {
            load[resource] += (long) sign * project.demand[task][resource];
        }
    }

    private boolean overloads(int task) {
        for (int resource : needs[task]) {
            if (load[resource] > project.capacity[resource]) {
                return true;
            }
        }
        return false;
    }

    /** Only the last task's resources are overloaded. */
    private boolean isMinimal(int last) {
        for (int place = 0; place < last; place++) {
            hold(chosen[place], -1);
            boolean spare = overloads(chosen[last]);
            hold(chosen[place], 1);
            if (spare) {
                return false;
            }
        }
        return true;
    }

    /** A minimal set overloads a resource that all its tasks need, the first one included. */
    private boolean mayOverload(BitSet further) {
        for (int resource : needs[chosen[0]]) {
            long most = load[resource];
            for (int task = further.nextSetBit(0); task >= 0; task = further.nextSetBit(task + 1)) {
                most += project.demand[task][resource];
                if (most > project.capacity[resource]) {
                    return true;
                }
            }
        }
        return false;
    }
}
