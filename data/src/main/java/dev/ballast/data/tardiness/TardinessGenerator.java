package dev.ballast.data.tardiness;

import dev.ballast.data.InputException;
import dev.ballast.data.internal.Seeds;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The random instances of Silva, Poss and Maculan (2020), section 6.1. Nominal times are whole numbers from 1 to 100,
 * with sum P. The rest is drawn as a real number and rounded: due dates from P(1 - T ± R/2), raised to 0 if negative;
 * deviations from 2/G to 7/G of the nominal time; the budget from 0.005 to 0.009 times G times the number of jobs.
 *
 * @param jobs the number of jobs, from 1 to {@link TardinessInstance#MOST_JOBS}
 * @param range R, the spread of the due dates, from 0 to 10; the paper uses 0.2, 0.6 and 1
 * @param tardiness T, the tardiness factor, from 0 to 1; the paper uses 0.2, 0.6 and 0.8
 * @param uncertainty G, from 1 to 10,000: 10 gives a few large overruns, 100 many small ones
 */
public record TardinessGenerator(int jobs, double range, double tardiness, double uncertainty) {
    /**
     * Checks the parameters.
     *
     * @throws InputException if one is out of its range
     */
    public TardinessGenerator {
        require("jobs", jobs, 1, TardinessInstance.MOST_JOBS);
        require("range", range, 0, 10);
        require("tardiness", tardiness, 0, 1);
        require("uncertainty", uncertainty, 1, 10_000);
    }

    /** Returns an instance that depends only on the seed and the parameters. */
    public TardinessInstance generate(long seed) {
        return generate(seed, 1, 0);
    }

    /**
     * Returns the instance of {@link #generate(long)} with weights and release dates.
     *
     * @param heaviest weights are whole numbers from 1 to this, which is at most 1,000
     * @param releases release dates are whole numbers from 0 to this share of P, which is from 0 to 10
     * @throws InputException if one of those is out of its range, or there are too many jobs for them
     */
    public TardinessInstance generate(long seed, int heaviest, double releases) {
        require("weights", heaviest, 1, 1_000);
        require("releases", releases, 0, 10);
        Random further = Seeds.random(seed, jobs, range, tardiness, uncertainty, 1);
        Random random = Seeds.random(seed, jobs, range, tardiness, uncertainty);
        int[] nominal =
                IntStream.range(0, jobs).map(job -> 1 + random.nextInt(100)).toArray();
        double total = Arrays.stream(nominal).sum();
        TardinessInstance.Builder builder = TardinessInstance.builder();
        for (int job = 0; job < jobs; job++) {
            long deviation = Seeds.rounded(random, 2 * nominal[job] / uncertainty, 7 * nominal[job] / uncertainty);
            long due = Seeds.rounded(random, total * (1 - tardiness - range / 2), total * (1 - tardiness + range / 2));
            builder.job(
                    Integer.toString(job + 1),
                    nominal[job],
                    deviation,
                    Math.max(0, due),
                    1 + (long) (heaviest * further.nextDouble()),
                    Seeds.rounded(further, 0, releases * total));
        }
        return builder.build()
                .withBudget((int) Seeds.rounded(random, 0.005 * uncertainty * jobs, 0.009 * uncertainty * jobs));
    }

    private static void require(String name, Number value, int least, int most) {
        if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new InputException(name + " " + value + " is out of range; give " + least + " to " + most);
        }
    }
}
