package dev.ballast.combinatorial.internal.project.lists;

import dev.ballast.combinatorial.internal.project.LayeredPaths;
import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A genetic algorithm on lists of tasks, with Hartmann's two-point crossover. Each list carries its own threshold. A
 * population that has stopped improving gives way to a new and larger one. Not thread-safe.
 */
public final class Evolution {
    private static final int FIRST_SIZE = 16;
    private static final int LARGEST_SIZE = 1024;
    private static final int PATIENCE = 40;

    private final ProjectArrays project;
    private final ListDecoder decoder;
    private final SplittableRandom random;
    private final long[] thresholds;
    private final long[] tail;
    private final List<ListDecoder.Candidate> population = new ArrayList<>();
    private int size = FIRST_SIZE;
    private long record = Long.MAX_VALUE;
    private long sinceRecord;
    private long lists;

    /** Makes the population's first list, by latest start, so the incumbent has a plan from here on. */
    public Evolution(ProjectArrays project, TickIncumbent<Network> best, long seed) {
        this.project = project;
        this.decoder = new ListDecoder(project, best);
        this.random = new SplittableRandom(seed);
        this.thresholds = LongStream.concat(LongStream.of(0), Arrays.stream(project.deviation))
                .distinct()
                .sorted()
                .toArray();
        LayeredPaths backwards = project.worstCase(project.network.reversed());
        this.tail = IntStream.range(0, project.size)
                .mapToLong(task -> backwards.end(task, project.budget))
                .toArray();
        admit(decoder.decode(byPriority(task -> (double) -tail[task]), thresholds[thresholds.length / 2]));
    }

    /** Counts the lists that have been judged. */
    public long lists() {
        return lists;
    }

    /** Judges one more list. */
    public void step() {
        if (sinceRecord > (long) PATIENCE * size) {
            population.clear();
            size = Math.min(LARGEST_SIZE, 2 * size);
            record = Long.MAX_VALUE;
        }
        if (population.size() < size) {
            double noise = random.nextDouble();
            admit(decoder.decode(
                    byPriority(task -> (double) -tail[task] * (1 + noise * random.nextDouble())), anyThreshold()));
            return;
        }
        ListDecoder.Candidate mother = population.get(random.nextInt(size));
        int[] child = cross(mother.list(), population.get(random.nextInt(size)).list());
        for (int moves = random.nextInt(4); moves > 0; moves--) {
            shift(child);
        }
        admit(decoder.decode(child, random.nextInt(10) == 0 ? anyThreshold() : mother.threshold()));
    }

    /** Takes in the list that follows some starts, which may overload the resources. */
    public void adopt(long[] starts) {
        long threshold = population.get(random.nextInt(population.size())).threshold();
        admit(decoder.decode(byPriority(task -> (double) starts[task]), threshold));
    }

    private long anyThreshold() {
        return thresholds[random.nextInt(thresholds.length)];
    }

    /** A newcomer replaces the oldest of the worst, unless it is worse still or is there already. */
    private void admit(ListDecoder.Candidate candidate) {
        lists++;
        sinceRecord = candidate.value() < record ? 0 : sinceRecord + 1;
        record = Math.min(record, candidate.value());
        if (population.size() < size) {
            population.add(candidate);
            return;
        }
        int worst = 0;
        for (int index = 0; index < size; index++) {
            ListDecoder.Candidate member = population.get(index);
            if (member.value() == candidate.value() && Arrays.equals(member.list(), candidate.list())) {
                return;
            }
            worst = member.value() > population.get(worst).value() ? index : worst;
        }
        if (candidate.value() <= population.get(worst).value()) {
            population.remove(worst);
            population.add(candidate);
        }
    }

    private int[] byPriority(IntToDoubleFunction rule) {
        double[] priority = IntStream.range(0, project.size).mapToDouble(rule).toArray();
        int[] waiting = Arrays.stream(project.network.predecessors)
                .mapToInt(tasks -> tasks.length)
                .toArray();
        PriorityQueue<Integer> eligible = new PriorityQueue<>(Comparator.comparingDouble(task -> priority[task]));
        IntStream.range(0, project.size).filter(task -> waiting[task] == 0).forEach(eligible::add);
        int[] list = new int[project.size];
        for (int place = 0; place < list.length; place++) {
            list[place] = eligible.remove();
            Arrays.stream(project.network.successors[list[place]])
                    .filter(next -> --waiting[next] == 0)
                    .forEach(eligible::add);
        }
        return list;
    }

    /** Keeps the mother's list, but for a stretch that takes the father's next tasks. */
    private int[] cross(int[] mother, int[] father) {
        int one = random.nextInt(mother.length + 1);
        int other = random.nextInt(mother.length + 1);
        int[] child = new int[mother.length];
        boolean[] taken = new boolean[mother.length];
        int fromMother = 0;
        int fromFather = 0;
        for (int place = 0; place < child.length; ) {
            int task = place >= Math.min(one, other) && place < Math.max(one, other)
                    ? father[fromFather++]
                    : mother[fromMother++];
            if (!taken[task]) {
                taken[task] = true;
                child[place++] = task;
            }
        }
        return child;
    }

    /** Moves a task some places forth or back, as far as the precedences allow. */
    private void shift(int[] list) {
        int place = random.nextInt(list.length);
        int task = list[place];
        int way = random.nextBoolean() ? 1 : -1;
        int[] blockers = way > 0 ? project.network.successors[task] : project.network.predecessors[task];
        for (int steps = 1 + random.nextInt(Math.min(list.length, 30));
                steps > 0 && place + way >= 0 && place + way < list.length;
                steps--) {
            int neighbour = list[place + way];
            for (int blocker : blockers) {
                if (blocker == neighbour) {
                    return;
                }
            }
            list[place] = neighbour;
            place += way;
            list[place] = task;
        }
    }
}
