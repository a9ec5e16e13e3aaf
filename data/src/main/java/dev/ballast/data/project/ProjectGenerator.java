package dev.ballast.data.project;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Seeds;
import java.util.Arrays;
import java.util.Random;

/**
 * Draws projects by the measures of Kolisch, Sprecher and Drexl (Management Science 41(10), 1995). Nominal times and
 * demands are 1 to 10, a deviation is 0 to the nominal time, and a task follows up to two of those shortly before it.
 *
 * @param tasks how many tasks there are
 * @param resources how many resources there are
 * @param factor the resource factor: the chance that a task needs a resource, from 0 to 1. Each task needs at least one
 * @param strength the resource strength: at 0 a capacity is the largest demand, and at 1 the peak load when all tasks start at their earliest
 * @param budget how many tasks may run long
 */
public record ProjectGenerator(int tasks, int resources, double factor, double strength, int budget) {
    private static final int LARGEST_DRAW = 10;

    /**
     * Checks the ranges.
     *
     * @throws InputException if there is no task or no resource, or too many; if a share is not from 0 to 1; or if the budget is negative
     */
    public ProjectGenerator {
        if (tasks < 1
                || tasks > ProjectInstance.MOST_TASKS
                || resources < 1
                || resources > ProjectInstance.MOST_RESOURCES) {
            throw new InputException("give 1 to " + ProjectInstance.MOST_TASKS + " tasks and 1 to "
                    + ProjectInstance.MOST_RESOURCES + " resources");
        }
        if (!(factor >= 0 && factor <= 1 && strength >= 0 && strength <= 1) || budget < 0) {
            throw new InputException("give a factor and a strength from 0 to 1, and a budget of 0 or more");
        }
    }

    /** Draws a project. The same seed gives the same one on every machine, whatever the strength and the budget. */
    public ProjectInstance generate(long seed) {
        Random random = Seeds.random(seed, tasks, resources, factor);
        ProjectInstance.Builder project = ProjectInstance.builder();
        int reach = (int) Math.ceil(2.5 * Math.sqrt(tasks));
        int[] start = new int[tasks];
        int[] end = new int[tasks];
        int[][] demand = new int[resources][tasks];
        for (int task = 0; task < tasks; task++) {
            int nominal = 1 + random.nextInt(LARGEST_DRAW);
            project.task(name(task), nominal, random.nextInt(nominal + 1));
            for (int draw = 0; draw < 2; draw++) {
                int before = task - 1 - random.nextInt(reach);
                if (before >= 0) {
                    project.precedence(name(before), name(task));
                    start[task] = Math.max(start[task], end[before]);
                }
            }
            end[task] = start[task] + nominal;
            for (int resource = 0; resource < resources; resource++) {
                demand[resource][task] = random.nextDouble() < factor ? 1 + random.nextInt(LARGEST_DRAW) : 0;
            }
            int drawn = task;
            if (Arrays.stream(demand).allMatch(row -> row[drawn] == 0)) {
                demand[random.nextInt(resources)][task] = 1 + random.nextInt(LARGEST_DRAW);
            }
        }
        for (int resource = 0; resource < resources; resource++) {
            String name = "R" + (resource + 1);
            project.resource(name, capacity(demand[resource], start, end));
            for (int task = 0; task < tasks; task++) {
                project.demand(name(task), name, demand[resource][task]);
            }
        }
        return project.build().withBudget(budget);
    }

    private int capacity(int[] demand, int[] start, int[] end) {
        int[] load = new int[LARGEST_DRAW * tasks];
        for (int task = 0; task < tasks; task++) {
            for (int time = start[task]; time < end[task]; time++) {
                load[time] += demand[task];
            }
        }
        int least = Arrays.stream(demand).max().orElseThrow();
        return least + (int) Math.round(strength * (Arrays.stream(load).max().orElseThrow() - least));
    }

    private static String name(int task) {
        return "T" + (task + 1);
    }
}
