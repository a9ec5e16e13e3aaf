package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import java.util.Arrays;

/**
 * Moves {@link TimePrices} as in Sinkhorn's scaling. Each job spreads itself over its slots, the cheaper the more, and a bucket's price
 * rises with the logarithm of its load. The slots of one job are at hand at a time.
 */
final class SoftLoad {
    private static final double MOMENTUM = 0.7;
    private static final double LEAST_LOAD = 0.05;
    // A slot that is dearer than the cheapest by so many spreads gets nothing of the job.
    private static final double NEGLIGIBLE = 6;

    private final TardinessArrays jobs;
    private final TimePrices prices;
    private final double[] change;
    /** By bucket, the time from its start to each end within it, less that to each start. */
    private final double[] load;
    /** By bucket, the ends within it less the starts. Each covers all earlier buckets. */
    private final double[] ends;
    /** By slot, its cost and then its part of the job. */
    private final double[] parts;

    private final double[] starts;
    private int slots;

    SoftLoad(TardinessArrays jobs, TimePrices prices) {
        this.jobs = jobs;
        this.prices = prices;
        this.change = new double[prices.buckets];
        this.load = new double[prices.buckets + 1];
        this.ends = new double[prices.buckets + 1];
        this.parts = new double[2 * (prices.buckets + 3)];
        this.starts = new double[parts.length];
    }

    /** Spreads a job over one mode. Returns what it would pay to be a unit longer. */
    double spread(Mode mode, double spread) {
        slots = 0;
        list(mode);
        double sum = weigh(spread * mode.duration());
        double due = (double) jobs.due[mode.job()];
        double marginal = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (parts[slot] > 0) {
                double start = starts[slot];
                double end = start + mode.duration();
                add(start, end, parts[slot] / sum);
                // A job that ends on its due date must not pass for early by a rounding error.
                double later = prices.at(end) + (start >= due - mode.duration() ? (double) jobs.weight[mode.job()] : 0);
                double sooner = start == mode.firstStart() ? later : prices.at(start);
                marginal += parts[slot] / sum * (sooner < later ? sooner : later);
            }
        }
        return marginal;
    }

    /** Spreads a job over two modes. Returns the part that goes to the second. */
    double spread(Mode first, Mode second, double spread) {
        slots = 0;
        list(first);
        int firsts = slots;
        list(second);
        double sum = weigh(spread * first.duration());
        double seconds = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (parts[slot] > 0) {
                add(starts[slot], starts[slot] + (slot < firsts ? first : second).duration(), parts[slot] / sum);
                seconds += slot < firsts ? 0 : parts[slot] / sum;
            }
        }
        return seconds;
    }

    /** Moves the prices by the load of the jobs spread since the last call. */
    void reprice(double spread) {
        double covering = 0;
        for (int bucket = prices.buckets - 1; bucket >= 0; bucket--) {
            covering += ends[bucket + 1];
            change[bucket] = MOMENTUM * change[bucket]
                    + spread * Math.log(Math.max(LEAST_LOAD, covering + load[bucket] / prices.width));
        }
        prices.raise(change);
        Arrays.fill(load, 0);
        Arrays.fill(ends, 0);
    }

    /** Lists the slots that end whole buckets from the due date, and those at the mode's first and last start. */
    private void list(Mode mode) {
        if (!mode.isPossible()) {
            return;
        }
        double width = prices.width;
        double onTime = (double) jobs.due[mode.job()] - mode.duration();
        double first = mode.nearestStart(onTime + width * Math.ceil((mode.firstStart() - onTime) / width));
        int from = prices.bucketOf(first);
        int to = prices.bucketOf(first + mode.duration());
        double startOffset = first - from * width;
        double endOffset = first + mode.duration() - to * width;
        double weight = (double) jobs.weight[mode.job()];
        double refund = mode.refund();
        int count = 1 + (int) Math.min(prices.buckets - from, (mode.lastStart() - first) / width);
        for (int slot = 0; slot < count; slot++) {
            double start = first + slot * width;
            starts[slots + slot] = start;
            parts[slots + slot] = (start > onTime ? weight * (start - onTime) : 0)
                    + prices.until(to + slot, endOffset)
                    - prices.until(from + slot, startOffset)
                    - refund;
        }
        slots += count;
        list(mode, mode.firstStart());
        if (Double.isFinite(mode.lastStart())) {
            list(mode, mode.lastStart());
        }
    }

    private void list(Mode mode, double start) {
        starts[slots] = start;
        parts[slots++] = mode.cost(jobs, prices, start);
    }

    /** Turns the costs into the weights of a soft minimum, and returns their sum. */
    private double weigh(double softness) {
        double least = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < slots; slot++) {
            least = parts[slot] < least ? parts[slot] : least;
        }
        double sum = 0;
        for (int slot = 0; slot < slots; slot++) {
            double excess = parts[slot] - least;
            parts[slot] = excess == 0 ? 1 : excess < NEGLIGIBLE * softness ? Math.exp(-excess / softness) : 0;
            sum += parts[slot];
        }
        return sum;
    }

    private void add(double start, double end, double part) {
        addUntil(end, part);
        addUntil(start, -part);
    }

    private void addUntil(double time, double part) {
        int bucket = prices.bucketOf(time);
        ends[bucket] += part;
        load[bucket] += part * (time - bucket * prices.width);
    }
}
