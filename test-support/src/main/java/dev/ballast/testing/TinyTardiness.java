package dev.ballast.testing;

import dev.ballast.data.internal.Seeds;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tiny tardiness instances, and their answers straight from the definition. */
public final class TinyTardiness {
    private TinyTardiness() {}

    /** Draws an instance rich in ties, zeros and equal jobs, with any budget from 0 to beyond the number of jobs. */
    public static TardinessInstance draw(long seed, int mostJobs) {
        Random random = Seeds.random(seed);
        int size = Math.max(1 + random.nextInt(mostJobs), 1 + random.nextInt(mostJobs));
        int longest = new int[] {2, 4, 9, 40}[random.nextInt(4)];
        int widest = new int[] {0, 2, longest, longest, 3 * longest}[random.nextInt(5)];
        int horizon = 1 + size * (longest + widest / 2) * (1 + random.nextInt(3)) / 5;
        long[] values = new long[3 * size];
        for (int job = 0; job < size; job++) {
            if (job > 0 && random.nextInt(8) == 0) {
                System.arraycopy(values, 3 * random.nextInt(job), values, 3 * job, 3);
            } else {
                values[3 * job] = random.nextInt(longest + 1);
                values[3 * job + 1] = random.nextInt(widest + 1);
                values[3 * job + 2] = random.nextInt(horizon + 3) - 2L;
            }
        }
        return of(random.nextBoolean() ? 1 + random.nextInt(3) : random.nextInt(size + 3), values);
    }

    /** Draws the same, with weights, release dates or both. Weights may be zero, decimal or far apart, and the machine may have to wait. */
    public static TardinessInstance drawWeighted(long seed, int mostJobs, boolean weights, boolean releases) {
        TardinessInstance plain = draw(seed, mostJobs);
        Random random = Seeds.random(seed, 1);
        int heaviest = new int[] {1, 3, 3, 10, 10, 300}[random.nextInt(6)];
        int decimals = random.nextInt(6) / 5;
        long work = IntStream.range(0, plain.size()).mapToLong(plain::nominal).sum();
        int latest = (int) (1 + work * (1 + random.nextInt(4)) / 3);
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        for (int job = 0; job < plain.size(); job++) {
            long release = releases ? random.nextInt(latest + 1) : 0;
            jobs.job(
                    plain.names().get(job),
                    BigDecimal.valueOf(plain.nominal(job)),
                    BigDecimal.valueOf(plain.deviation(job)),
                    BigDecimal.valueOf(plain.due(job) + release * (seed % 2)),
                    weights ? BigDecimal.valueOf(random.nextInt(heaviest + 1), decimals) : BigDecimal.ONE,
                    BigDecimal.valueOf(release));
        }
        return jobs.build()
                .withBudget(plain.budget())
                .withModel(random.nextInt(4) == 0 ? TardinessModel.STATIC : TardinessModel.ADJUSTABLE);
    }

    /** Makes an instance from the nominal time, deviation and due date of each job in turn. */
    public static TardinessInstance of(int budget, long... values) {
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        for (int at = 0; at < values.length; at += 3) {
            jobs.job("j" + at / 3, values[at], values[at + 1], values[at + 2]);
        }
        return jobs.build().withBudget(budget);
    }

    public static long optimum(TardinessInstance instance) {
        return optimum(instance, order -> true);
    }

    /** Returns the least cost among the orders allowed, or the largest long if there are none. */
    public static long optimum(TardinessInstance instance, Predicate<int[]> allowed) {
        long[] best = {Long.MAX_VALUE};
        Permutations.forEach(instance.size(), order -> {
            if (allowed.test(order) && tardiness(instance, order, 0) < best[0]) {
                best[0] = Math.min(best[0], cost(instance, order));
            }
        });
        return best[0];
    }

    /** Returns the cost of an order under the instance's model, by trying every scenario. */
    public static long cost(TardinessInstance instance, int[] order) {
        long worstTotal = 0;
        long[] worstEach = new long[order.length];
        for (int longJobs = 0; longJobs < 1 << order.length; longJobs++) {
            if (Integer.bitCount(longJobs) == instance.budget()) {
                long time = 0;
                long total = 0;
                for (int job : order) {
                    time = Math.max(time, instance.release(job))
                            + instance.nominal(job)
                            + (longJobs >> job & 1) * instance.deviation(job);
                    total += instance.weight(job) * Math.max(0, time - instance.due(job));
                    worstEach[job] = Math.max(worstEach[job], instance.weight(job) * (time - instance.due(job)));
                }
                worstTotal = Math.max(worstTotal, total);
            }
        }
        return instance.model() == TardinessModel.STATIC
                ? Arrays.stream(worstEach).sum()
                : worstTotal;
    }

    /** Returns the total tardiness when the jobs in a bit mask run long. */
    public static long tardiness(TardinessInstance instance, int[] order, int longJobs) {
        long time = 0;
        long total = 0;
        for (int job : order) {
            time = Math.max(time, instance.release(job))
                    + instance.nominal(job)
                    + (longJobs >> job & 1) * instance.deviation(job);
            total += instance.weight(job) * Math.max(0, time - instance.due(job));
        }
        return total;
    }

    /** Returns the same jobs with one of them under way. */
    public static TardinessInstance withRunning(TardinessInstance instance, int running) {
        TardinessInstance.Builder jobs = TardinessInstance.builder();
        for (int job = 0; job < instance.size(); job++) {
            jobs.job(
                    instance.names().get(job),
                    instance.scale().time(instance.nominal(job)),
                    instance.scale().time(instance.deviation(job)),
                    instance.scale().time(instance.due(job)),
                    instance.weightScale().time(instance.weight(job)),
                    instance.scale().time(instance.release(job)));
        }
        return jobs.running(instance.names().get(running))
                .build()
                .withBudget(instance.budget())
                .withModel(instance.model());
    }
}
