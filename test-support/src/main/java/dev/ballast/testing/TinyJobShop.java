package dev.ballast.testing;

import dev.ballast.data.cyclic.CyclicInstance;
import dev.ballast.data.internal.Seeds;
import dev.ballast.data.jobshop.JobShopInstance;
import dev.ballast.data.jobshop.Shifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiny cyclic job shops, and all their schedules. */
public final class TinyJobShop {
    private static final int MOST_PAIRS = 4;

    private TinyJobShop() {}

    /** Draws a shop with few enough pairs to try every shift, with zero durations and machines visited twice. */
    public static JobShopInstance draw(long seed) {
        Random random = Seeds.random(seed);
        while (true) {
            JobShopInstance.Builder shop = JobShopInstance.builder();
            int longest = random.nextBoolean() ? 3 : 12;
            for (int tasks = 2 + random.nextInt(5); tasks > 0; tasks--) {
                shop.task(
                        "j" + random.nextInt(3),
                        "m" + random.nextInt(3),
                        random.nextInt(longest),
                        random.nextInt(2) * (long) random.nextInt(longest));
            }
            JobShopInstance instance =
                    shop.build().withWip(1 + random.nextInt(3)).withBudget(random.nextInt(4));
            if (instance.pairs().size() <= MOST_PAIRS && instance.varying() <= 4) {
                return instance;
            }
        }
    }

    /** Lists the shifts, from a range wider than any solver's, under which no circuit has a height of zero or less. */
    public static List<Shifts> schedules(JobShopInstance instance) {
        int choices = 2 * instance.wip() + 2;
        int pairs = instance.pairs().size();
        return IntStream.range(0, (int) Math.pow(choices, pairs))
                .mapToObj(code -> Shifts.of(IntStream.range(0, pairs)
                        .map(pair -> code / (int) Math.pow(choices, pair) % choices - instance.wip())
                        .toArray()))
                .filter(shifts -> isSchedule(instance, shifts))
                .toList();
    }

    /** Returns the worst-case cycle time of a schedule as {@link TinyCyclic#answer} does. */
    public static String worstCase(JobShopInstance instance, Shifts shifts) {
        return TinyCyclic.answer(graph(instance, shifts).withBudget(instance.budget()));
    }

    /** Returns a schedule as a cyclic instance: the tasks, then the start and the end. */
    public static CyclicInstance graph(JobShopInstance instance, Shifts shifts) {
        CyclicInstance.Builder graph = CyclicInstance.builder();
        instance.tasks().forEach(task -> graph.task(task.name(), task.nominal(), task.deviation()));
        graph.task("start", 0, 0).task("end", 0, 0);
        arcs(instance, shifts).forEach(arc -> graph.arc(arc[0], arc[1], arc[2]));
        return graph.build();
    }

    private static List<int[]> arcs(JobShopInstance instance, Shifts shifts) {
        int start = instance.size();
        List<int[]> arcs = new ArrayList<>(List.<int[]>of(new int[] {start + 1, start, instance.wip()}));
        Map<String, Integer> last = new HashMap<>();
        for (int task = 0; task < instance.size(); task++) {
            arcs.add(new int[] {last.getOrDefault(instance.tasks().get(task).job(), start), task, 0});
            last.put(instance.tasks().get(task).job(), task);
        }
        last.values().forEach(task -> arcs.add(new int[] {task, start + 1, 0}));
        for (int index = 0; index < instance.pairs().size(); index++) {
            JobShopInstance.Pair pair = instance.pairs().get(index);
            arcs.add(new int[] {pair.first(), pair.second(), shifts.values().get(index)});
            arcs.add(new int[] {pair.second(), pair.first(), 1 - shifts.values().get(index)});
        }
        return arcs;
    }

    private static boolean isSchedule(JobShopInstance instance, Shifts shifts) {
        int size = instance.size() + 2;
        long[][] lowest = new long[size][size];
        Stream.of(lowest).forEach(row -> Arrays.fill(row, Integer.MAX_VALUE));
        arcs(instance, shifts).forEach(arc -> lowest[arc[0]][arc[1]] = Math.min(lowest[arc[0]][arc[1]], arc[2]));
        for (int via = 0; via < size; via++) {
            for (int cell = 0; cell < size * size; cell++) {
                lowest[cell / size][cell % size] =
                        Math.min(lowest[cell / size][cell % size], lowest[cell / size][via] + lowest[via][cell % size]);
            }
        }
        return IntStream.range(0, size).allMatch(node -> lowest[node][node] > 0);
    }
}
