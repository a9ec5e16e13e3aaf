package dev.ballast.testing;

import dev.ballast.data.flowshop.FlowShopInstance;
import dev.ballast.data.flowshop.PartialOrder;
import dev.ballast.data.internal.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiny flow shops, and their answers from a list of all schedules. */
public final class TinyFlowShop {
    private TinyFlowShop() {}

    /** Draws a shop with ties, zero times, and in half the cases release dates. */
    public static FlowShopInstance draw(long seed, int jobs, int machines) {
        Random random = Seeds.random(seed, jobs, machines);
        int longest = random.nextBoolean() ? 3 : 10;
        int latest = random.nextBoolean() ? 1 : 2 * longest;
        FlowShopInstance.Builder shop = FlowShopInstance.builder(
                IntStream.range(0, machines).mapToObj(machine -> "m" + machine).toList());
        IntStream.range(0, jobs)
                .forEach(job -> shop.job(
                        "j" + job,
                        random.nextInt(latest),
                        random.ints(machines, 0, longest).asLongStream().toArray()));
        return shop.build();
    }

    /** Returns each operation's end, by machine and job. */
    public static long[][] ends(FlowShopInstance shop, List<int[]> sequences) {
        long[][] ends = new long[sequences.size()][shop.jobs().size()];
        for (int machine = 0; machine < sequences.size(); machine++) {
            long free = 0;
            for (int job : sequences.get(machine)) {
                free = Math.max(free, machine == 0 ? shop.release(job) : ends[machine - 1][job])
                        + shop.time(machine, job);
                ends[machine][job] = free;
            }
        }
        return ends;
    }

    public static long makespan(FlowShopInstance shop, List<int[]> sequences) {
        return Arrays.stream(ends(shop, sequences)[sequences.size() - 1]).max().orElseThrow();
    }

    /** Lists every choice of a sequence for each machine that a partial order allows. */
    public static List<List<int[]>> schedules(FlowShopInstance shop, PartialOrder order) {
        List<List<int[]>> all = List.of(List.of());
        for (int index = 0; index < shop.machines().size(); index++) {
            int machine = index;
            List<int[]> allowed = new ArrayList<>();
            Permutations.forEach(shop.jobs().size(), sequence -> {
                if (allows(order, machine, sequence)) {
                    allowed.add(sequence.clone());
                }
            });
            all = all.stream()
                    .flatMap(some -> allowed.stream()
                            .map(next -> Stream.concat(some.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    public static boolean allows(PartialOrder order, int machine, int[] sequence) {
        return IntStream.range(0, sequence.length)
                .noneMatch(later -> IntStream.range(0, later)
                        .anyMatch(earlier -> order.precedes(machine, sequence[later], sequence[earlier])));
    }

    public static long optimalMakespan(FlowShopInstance shop) {
        return schedules(shop, PartialOrder.of(shop, List.of())).stream()
                .mapToLong(sequences -> makespan(shop, sequences))
                .min()
                .orElseThrow();
    }

    /** Returns the most unordered pairs of any partial order whose schedules all meet a deadline, or -1. */
    public static int mostFlexible(FlowShopInstance shop, long deadline) {
        return mostFlexible(shop, deadline, partialOrders(shop.jobs().size()), List.of(List.of()), 0, -1);
    }

    /** A partial order, by its extensions and its unordered pairs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Poset(List<int[]> extensions, int open) {}

    private static int mostFlexible(
            FlowShopInstance shop,
            long deadline,
            List<Poset> posets,
            List<List<int[]>> schedules,
            int open,
            int known) {
        int jobs = shop.jobs().size();
        int left = shop.machines().size() - schedules.get(0).size();
        if (open + left * jobs * (jobs - 1) / 2 <= known
                || (left < shop.machines().size()
                        && schedules.stream().anyMatch(sequences -> makespan(shop, sequences) > deadline))) {
            return known;
        }
        int best = left == 0 ? open : known;
        for (Poset poset : left == 0 ? List.<Poset>of() : posets) {
            List<List<int[]>> longer = schedules.stream()
                    .flatMap(some -> poset.extensions().stream()
                            .map(next -> Stream.concat(some.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
            best = mostFlexible(shop, deadline, posets, longer, open + poset.open(), best);
        }
        return best;
    }

    /** Gives each pair of jobs one of three states; a choice is a partial order if its extensions decide every open pair both ways. */
    private static List<Poset> partialOrders(int jobs) {
        List<int[]> pairs = IntStream.range(0, jobs)
                .boxed()
                .flatMap(second -> IntStream.range(0, second).mapToObj(first -> new int[] {first, second}))
                .toList();
        Map<Integer, int[]> byCode = new HashMap<>();
        Permutations.forEach(jobs, sequence -> {
            List<Integer> list = Arrays.stream(sequence).boxed().toList();
            int code = IntStream.range(0, pairs.size())
                    .map(pair -> list.indexOf(pairs.get(pair)[0]) < list.indexOf(pairs.get(pair)[1]) ? 1 << pair : 0)
                    .sum();
            byCode.put(code, sequence.clone());
        });
        List<Poset> posets = new ArrayList<>();
        for (int choice = 0; choice < 1 << (2 * pairs.size()); choice++) {
            int open = choice >> pairs.size();
            int fixed = choice % (1 << pairs.size());
            List<Integer> codes = byCode.keySet().stream()
                    .filter(code -> (code & ~open) == fixed)
                    .toList();
            if (!codes.isEmpty()
                    && (codes.stream().reduce(0, (a, b) -> a | b)
                                    ^ codes.stream().reduce(-1, (a, b) -> a & b))
                            == open) {
                posets.add(new Poset(
                        codes.stream()
                                .map(code -> Objects.requireNonNull(byCode.get(code)))
                                .toList(),
                        Integer.bitCount(open)));
            }
        }
        return posets;
    }
}
