package dev.ballast.data.internal.history;

import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;

/**
 * How often promises held in some plans. A job is promised for the planned time of all jobs up to it, plus as many of their
 * largest deviations as the budget allows.
 *
 * @param plans how many plans there were
 * @param plansKept in how many the last job ended by its promise
 * @param jobs how many jobs they had
 * @param jobsKept how many of those ended by their promises
 */
public record Promises(int plans, int plansKept, int jobs, int jobsKept) {
    private static final double ROUNDING = 1e-9;

    static Promises of(List<List<History.Job>> plans, ToDoubleFunction<History.Job> deviation, int budget) {
        int plansKept = 0;
        int jobs = 0;
        int jobsKept = 0;
        for (List<History.Job> plan : plans) {
            Queue<Double> largest = new PriorityQueue<>();
            double promise = 0;
            double end = 0;
            boolean kept = false;
            for (History.Job job : plan) {
                double own = deviation.applyAsDouble(job);
                largest.add(own);
                promise += job.planned() + own - (largest.size() > budget ? largest.remove() : 0);
                end += job.actual();
                kept = end <= promise * (1 + ROUNDING);
                jobsKept += kept ? 1 : 0;
            }
            jobs += plan.size();
            plansKept += kept ? 1 : 0;
        }
        return new Promises(plans.size(), plansKept, jobs, jobsKept);
    }

    boolean reach(double confidence) {
        return plansKept >= confidence * plans && jobsKept >= confidence * jobs;
    }
}
