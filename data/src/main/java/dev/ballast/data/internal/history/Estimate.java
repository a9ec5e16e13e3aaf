package dev.ballast.data.internal.history;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Seeds;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Deviations and a budget, fitted on the earlier jobs of a history and tested on the later ones.
 *
 * @param fitted how many jobs they were fitted on
 * @param categories those with enough of these jobs, and last {@code *} for all others
 * @param budget the budget for plans of the size asked for
 * @param isReached whether promises held often enough on the earlier jobs
 * @param later how they held on the later ones
 */
public record Estimate(int fitted, List<Estimate.Category> categories, int budget, boolean isReached, Promises later) {
    /** A category, with the number of its jobs and its deviation in percent of the planned time. */
    public record Category(String name, int jobs, long percent) {}

    private static final String OTHERS = "*";
    private static final double FITTED_SHARE = 0.7;
    private static final int LEAST_JOBS = 20;
    private static final int DRAWN_JOBS = 200_000;
    private static final int LEAST_PLANS = 100;
    private static final int MOST_PLANS = 2000;
    private static final int WIDENINGS = 6;
    private static final long MOST_PERCENT = 1_000_000;

    /**
     * A deviation covers the share of its category's jobs that the confidence names. The budget is the least under which
     * that share of promises holds in plans drawn from the earlier jobs. If none will do, the deviations cover more.
     *
     * @param confidence above 0 and below 1
     * @param size the number of jobs in a plan
     */
    public static Estimate of(History history, double confidence, int size) {
        // Fewer would have under two jobs beyond the quantile.
        int least = (int) Math.max(LEAST_JOBS, Math.ceil(2 / (1 - confidence) - 1e-9));
        List<History.Job> all = history.jobs();
        List<History.Job> earlier = all.subList(0, (int) (FITTED_SHARE * all.size()));
        if (earlier.size() < least) {
            throw new InputException(
                    history.file(),
                    "there is too little history: " + all.size() + " jobs, where this confidence needs "
                            + (int) Math.ceil(least / FITTED_SHARE + 1e-9) + " to fit on some and test on the rest");
        }
        Random random = Seeds.random(0);
        List<List<History.Job>> drawn = Stream.generate(() -> random.ints(size, 0, earlier.size())
                        .mapToObj(earlier::get)
                        .toList())
                .limit(Math.max(LEAST_PLANS, Math.min(MOST_PLANS, DRAWN_JOBS / size)))
                .toList();
        List<Category> categories = categories(earlier, least, confidence);
        for (int round = 1;
                round <= WIDENINGS
                        && !Promises.of(drawn, deviations(categories), size).reach(confidence);
                round++) {
            categories = categories(earlier, least, round == WIDENINGS ? 1 : 1 - (1 - confidence) / (1 << round));
        }
        ToDoubleFunction<History.Job> deviations = deviations(categories);
        int budget = leastBudget(tried -> Promises.of(drawn, deviations, tried).reach(confidence), size);
        return new Estimate(
                earlier.size(),
                categories,
                budget,
                Promises.of(drawn, deviations, budget).reach(confidence),
                Promises.of(inTurn(all.subList(earlier.size(), all.size()), size), deviations, budget));
    }

    /** Spells the deviations as the value of the option that applies them. */
    public String deviations() {
        return categories.stream()
                .map(category -> category.name() + "=" + category.percent() + "%")
                .collect(Collectors.joining(","));
    }

    private static List<Category> categories(List<History.Job> jobs, int least, double share) {
        Map<String, List<History.Job>> groups = jobs.stream()
                .collect(Collectors.groupingBy(
                        History.Job::category,
                        () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                        Collectors.toList()));
        groups.entrySet()
                .removeIf(group -> group.getKey().isEmpty()
                        || group.getKey().equals(OTHERS)
                        || group.getValue().size() < least);
        return Stream.concat(
                        groups.entrySet().stream().map(group -> category(group.getKey(), group.getValue(), share)),
                        Stream.of(category(OTHERS, jobs, share)))
                .toList();
    }

    private static Category category(String name, List<History.Job> jobs, double share) {
        double[] ratios = jobs.stream()
                .mapToDouble(job -> job.actual() / job.planned())
                .sorted()
                .toArray();
        double covered = ratios[Math.max(0, (int) Math.ceil(share * ratios.length - 1e-9) - 1)];
        return new Category(name, jobs.size(), Math.max(0, Math.min(MOST_PERCENT, (long)
                Math.ceil(100 * (covered - 1) - 1e-9))));
    }

    private static ToDoubleFunction<History.Job> deviations(List<Category> categories) {
        Map<String, Long> percent = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        categories.forEach(category -> percent.put(category.name(), category.percent()));
        long others = categories.get(categories.size() - 1).percent();
        return job -> job.planned() * (double) percent.getOrDefault(job.category(), others) / 100;
    }

    private static int leastBudget(IntPredicate suffices, int most) {
        int low = 0;
        int high = most;
        while (low < high) {
            int middle = (low + high) / 2;
            if (suffices.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Cuts jobs into plans. A rest that is too short is left out, unless it is all there is. */
    private static List<List<History.Job>> inTurn(List<History.Job> jobs, int size) {
        return jobs.size() < size
                ? List.of(jobs)
                : IntStream.range(0, jobs.size() / size)
                        .mapToObj(plan -> jobs.subList(plan * size, (plan + 1) * size))
                        .toList();
    }
}
