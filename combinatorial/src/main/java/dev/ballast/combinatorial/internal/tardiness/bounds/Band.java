package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.List;

/**
 * The sequences whose Γ-th largest {@linkplain Worths worth} is at least some value and below another. In them a job runs long if it is worth
 * the greater value, does not if it is worth less than the smaller, and may otherwise. So the adversary sees where each job is.
 */
public final class Band {
    // As shares of the highest price.
    private static final double FIRST_SPREAD = 0.006;
    private static final double LAST_SPREAD = 0.0003;

    private static final double MOMENTUM = 0.7;

    public final double least;
    public final double most;

    private final TardinessArrays jobs;
    private final Mode[] nominal;
    private final Mode[] overrun;
    private final TimePrices prices;
    private double budgetPrice;

    /** Starts from a copy of some prices. Each job's mode says when it can start at all. */
    Band(TardinessArrays jobs, List<Mode> windows, Worths worths, double least, double most, TimePrices prices) {
        this.jobs = jobs;
        this.least = least;
        this.most = most;
        this.prices = prices.copy(jobs);
        this.budgetPrice = least == 0 ? most : Double.isFinite(most) ? (least + most) / 2 : least;
        this.nominal = windows.stream()
                .map(any -> new Mode(
                        any.job(),
                        any.duration(),
                        Math.max(any.firstStart(), worths.lastStart(any.job(), most)),
                        any.lastStart(),
                        0))
                .toArray(Mode[]::new);
        this.overrun = windows.stream()
                .map(any -> new Mode(
                        any.job(),
                        (double) jobs.longest(any.job()),
                        any.firstStart(),
                        Math.min(any.lastStart(), worths.lastStart(any.job(), least)),
                        0))
                .toArray(Mode[]::new);
    }

    TimePrices prices() {
        return prices;
    }

    /** Returns what each overrun is refunded, and each unit of the budget charged. */
    public double budgetPrice() {
        return budgetPrice;
    }

    Mode nominal(int job) {
        return nominal[job];
    }

    Mode overrun(int job) {
        Mode mode = overrun[job];
        return new Mode(job, mode.duration(), mode.firstStart(), mode.lastStart(), budgetPrice);
    }

    /** Moves the prices of time, and that of the budget, until the machine and the budget are both just used. */
    void ascend(SearchState state, int steps) {
        SoftLoad load = new SoftLoad(jobs, prices);
        double highest = prices.highest();
        double stride = budgetPrice / Math.sqrt(jobs.budget);
        double move = 0;
        for (int step = 0; step < steps; step++) {
            state.requireTime();
            double spread = FIRST_SPREAD * Math.pow(LAST_SPREAD / FIRST_SPREAD, (double) step / steps);
            double unused = jobs.budget;
            for (int job = 0; job < jobs.size; job++) {
                unused -= load.spread(nominal(job), overrun(job), spread * highest);
            }
            load.reprice(spread * highest);
            move = MOMENTUM * move + spread * stride * unused;
            budgetPrice += move;
        }
    }
}
