package dev.ballast.testing;

import dev.ballast.data.internal.PrecedenceGraph;
import dev.ballast.data.internal.Seeds;
import dev.ballast.data.project.Precedence;
import dev.ballast.data.project.ProjectInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiny projects, and their answers from lists of all sets of tasks and all scenarios. An order gives each task the bit mask of those after it. */
public final class TinyProject {
    private final ProjectInstance project;
    private final int size;
    private final int[] overloading;
    private final Set<List<Integer>> seen = new HashSet<>();
    private long best = Long.MAX_VALUE;

    public TinyProject(ProjectInstance project) {
        this.project = project;
        this.size = project.size();
        this.overloading = IntStream.range(0, 1 << size)
                .filter(set -> IntStream.range(0, project.resources().size())
                        .anyMatch(resource -> members(set)
                                        .mapToLong(task -> project.demand(task, resource))
                                        .sum()
                                > project.resources().get(resource).capacity()))
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Draws a project with milestones, tasks of no nominal time, precedences against the numbering, and a budget from 0 to all. */
    public static ProjectInstance draw(long seed, int mostTasks) {
        Random random = Seeds.random(seed);
        int size = Math.max(1 + random.nextInt(mostTasks), mostTasks - random.nextInt(3));
        int resources = 1 + random.nextInt(3);
        int longest = new int[] {2, 4, 10, 40}[random.nextInt(4)];
        int widest = new int[] {2, 4, 10, 40}[random.nextInt(4)];
        int decimals = random.nextInt(8) / 7;
        int[] capacity = random.ints(resources, 1, 3 + random.nextInt(8)).toArray();
        ProjectInstance.Builder project = ProjectInstance.builder();
        IntStream.range(0, resources).forEach(resource -> project.resource("r" + resource, capacity[resource]));
        int lighter = 1 + random.nextInt(2);
        for (int task = 0; task < size; task++) {
            project.task(
                    "t" + task,
                    BigDecimal.valueOf(random.nextInt(longest), decimals),
                    BigDecimal.valueOf(random.nextInt(widest), decimals));
            for (int resource = 0; resource < resources; resource++) {
                project.demand(
                        "t" + task, "r" + resource, random.nextInt((capacity[resource] + lighter - 1) / lighter + 1));
            }
        }
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        for (int arcs = size == 1 ? 0 : random.nextInt(size + 1); arcs > 0; arcs--) {
            int second = 1 + random.nextInt(size - 1);
            project.precedence("t" + order.get(random.nextInt(second)), "t" + order.get(second));
        }
        return project.build().withBudget(random.nextBoolean() ? 1 + random.nextInt(3) : random.nextInt(size + 1));
    }

    /** Returns the worst plan, in which no two tasks run at once. */
    public static List<Precedence> oneAtATime(ProjectInstance project) {
        PrecedenceGraph graph = new PrecedenceGraph(project.size());
        project.precedences().forEach(arc -> graph.add(arc.before(), arc.after()));
        int[] order = graph.topologicalOrder();
        return IntStream.range(1, order.length)
                .mapToObj(place -> new Precedence(order[place - 1], order[place]))
                .toList();
    }

    /** Returns the least worst-case makespan in ticks. It tries every way to order a pair of each set that overloads a resource. */
    public long optimum() {
        branch(order(List.of()));
        return best;
    }

    /** Returns whether some added precedences leave no unordered tasks that overload a resource. */
    public boolean isFeasible(List<Precedence> added) {
        return conflict(order(added)).isEmpty();
    }

    /** Returns each task's latest end in ticks, over all scenarios. */
    public long[] latestEnds(List<Precedence> added) {
        return latestEnds(order(added));
    }

    /** Returns the sets that are unordered, overload a resource, and would not without any one task. */
    public Set<List<Integer>> minimalForbiddenSets() {
        int[] after = order(List.of());
        return Arrays.stream(overloading)
                .filter(set -> isUnordered(set, after)
                        && Arrays.stream(overloading).noneMatch(part -> part != set && (part & ~set) == 0))
                .mapToObj(set -> members(set).boxed().toList())
                .collect(Collectors.toSet());
    }

    private void branch(int[] after) {
        if (!seen.add(Arrays.stream(after).boxed().toList())) {
            return;
        }
        long value = Arrays.stream(latestEnds(after)).max().orElseThrow();
        if (value >= best) {
            return;
        }
        OptionalInt conflict = conflict(after);
        if (conflict.isEmpty()) {
            best = value;
            return;
        }
        members(conflict.getAsInt())
                .forEach(first -> members(conflict.getAsInt() ^ 1 << first)
                        .forEach(second -> branch(with(after, first, second))));
    }

    private OptionalInt conflict(int[] after) {
        return Arrays.stream(overloading).filter(set -> isUnordered(set, after)).findFirst();
    }

    private static boolean isUnordered(int set, int[] after) {
        for (int rest = set; rest != 0; rest &= rest - 1) {
            if ((after[Integer.numberOfTrailingZeros(rest)] & set) != 0) {
                return false;
            }
        }
        return true;
    }

    private long[] latestEnds(int[] after) {
        int[] sorted = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(task -> -Integer.bitCount(after[task])))
                .mapToInt(Integer::intValue)
                .toArray();
        long[] latest = new long[size];
        for (int scenario = 0; scenario < 1 << size; scenario++) {
            if (Integer.bitCount(scenario) == project.budget()) {
                long[] start = new long[size];
                for (int task : sorted) {
                    long end = start[task] + project.nominal(task) + (scenario >> task & 1) * project.deviation(task);
                    latest[task] = Math.max(latest[task], end);
                    for (int next = 0; next < size; next++) {
                        start[next] = Math.max(start[next], (after[task] >> next & 1) * end);
                    }
                }
            }
        }
        return latest;
    }

    private int[] order(List<Precedence> added) {
        int[] after = new int[size];
        for (Precedence arc :
                Stream.concat(project.precedences().stream(), added.stream()).toList()) {
            after = with(after, arc.before(), arc.after());
        }
        return after;
    }

    private int[] with(int[] after, int first, int second) {
        return IntStream.range(0, size)
                .map(task -> task == first || (after[task] >> first & 1) != 0
                        ? after[task] | 1 << second | after[second]
                        : after[task])
                .toArray();
    }

    private IntStream members(int set) {
        return IntStream.range(0, size).filter(task -> (set >> task & 1) != 0);
    }
}
