package dev.ballast.combinatorial.internal.project;

import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.data.project.ProjectInstance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A project as arrays in ticks, which nobody changes. */
public final class ProjectArrays {
    public final int size;
    public final int budget;
    public final long[] nominal;
    public final long[] deviation;
    /** Of the resources that all tasks together would overload; the others cannot matter. */
    public final int[] capacity;
    /** By task, and then by resource as in {@link #capacity}. */
    public final int[][] demand;
    /** The given precedences. */
    public final Network network;

    private ProjectArrays(
            int budget, long[] nominal, long[] deviation, int[] capacity, int[][] demand, Network network) {
        this.size = nominal.length;
        this.budget = budget;
        this.nominal = nominal;
        this.deviation = deviation;
        this.capacity = capacity;
        this.demand = demand;
        this.network = network;
    }

    /** With a budget of none or of all that can run long, the times are certain, and the arrays have a budget of 0. */
    public static ProjectArrays of(ProjectInstance project) {
        int size = project.size();
        long[] nominal = IntStream.range(0, size).mapToLong(project::nominal).toArray();
        long[] deviation =
                IntStream.range(0, size).mapToLong(project::deviation).toArray();
        boolean allRunLong = project.budget()
                >= Arrays.stream(deviation).filter(time -> time > 0).count();
        if (allRunLong) {
            Arrays.setAll(nominal, task -> nominal[task] + deviation[task]);
        }
        int budget = allRunLong ? 0 : project.budget();
        int[] scarce = scarceResources(project);
        return new ProjectArrays(
                budget,
                nominal,
                budget == 0 ? new long[size] : deviation,
                Arrays.stream(scarce)
                        .map(resource -> project.resources().get(resource).capacity())
                        .toArray(),
                IntStream.range(0, size)
                        .mapToObj(task -> Arrays.stream(scarce)
                                .map(resource -> project.demand(task, resource))
                                .toArray())
                        .toArray(int[][]::new),
                Network.of(size, project.precedences()));
    }

    /** Returns the indices, in the instance, of the resources that the arrays keep. */
    public static int[] scarceResources(ProjectInstance project) {
        return IntStream.range(0, project.resources().size())
                .filter(resource -> IntStream.range(0, project.size())
                                .mapToLong(task -> project.demand(task, resource))
                                .sum()
                        > project.resources().get(resource).capacity())
                .toArray();
    }

    /** Returns the project with time running backwards. A plan for it, turned round, has the same worst case. */
    public ProjectArrays reversed() {
        return new ProjectArrays(budget, nominal, deviation, capacity, demand, network.reversed());
    }

    public int resources() {
        return capacity.length;
    }

    /** Returns the resources of which a task holds some. */
    public int[] resourcesOf(int task) {
        return IntStream.range(0, resources())
                .filter(resource -> demand[task][resource] > 0)
                .toArray();
    }

    /** Returns whether two tasks together would overload a resource. */
    public boolean exclude(int one, int other) {
        for (int resource = 0; resource < capacity.length; resource++) {
            if (demand[one][resource] > capacity[resource] - demand[other][resource]) {
                return true;
            }
        }
        return false;
    }

    /** Offers a plan that overloads no resource, at its exact value. */
    public void offer(Network plan, TickIncumbent<Network> best) {
        best.offer(plan, worstCase(plan).makespan());
    }

    /** Returns the worst case of a network on these tasks. */
    public LayeredPaths worstCase(Network plan) {
        return new LayeredPaths(plan, nominal, deviation, budget);
    }
}
