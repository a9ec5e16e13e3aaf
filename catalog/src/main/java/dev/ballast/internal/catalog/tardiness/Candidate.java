package dev.ballast.internal.catalog.tardiness;

import dev.ballast.combinatorial.tardiness.TardinessSolver;
import dev.ballast.combinatorial.tardiness.WorstCase;
import dev.ballast.data.Sequence;
import dev.ballast.data.internal.Seeds;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Limits;
import dev.ballast.solver.Result;
import dev.ballast.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A sequence planned under one model and budget, and what it costs under others. Costs are in ticks.
 *
 * @param model nominal, robust, static or all-long
 * @param budget the budget that it was planned for
 * @param status whether it is proved best for that plan
 * @param sequence the sequence
 */
record Candidate(String model, int budget, Status status, Sequence sequence) {
    /** Plans the nominal sequence, a robust and a static one for each budget, and the one for all jobs running long. */
    static List<Candidate> plan(TardinessInstance jobs, List<Integer> budgets, Limits limits) {
        List<Map.Entry<String, Integer>> plans = new ArrayList<>(List.of(Map.entry("nominal", 0)));
        // With none or all of the jobs running long there is one scenario, and the two models agree.
        budgets.stream()
                .filter(budget -> budget > 0 && budget < jobs.size())
                .forEach(budget -> plans.addAll(List.of(Map.entry("robust", budget), Map.entry("static", budget))));
        plans.add(Map.entry("all-long", jobs.size()));
        Deadline deadline = limits.start();
        List<Candidate> candidates = new ArrayList<>();
        for (Map.Entry<String, Integer> plan : plans) {
            Result<Sequence> result = new TardinessSolver()
                    .solve(
                            jobs.withBudget(plan.getValue())
                                    .withModel(
                                            plan.getKey().equals("static")
                                                    ? TardinessModel.STATIC
                                                    : TardinessModel.ADJUSTABLE),
                            deadline.portion(1.0 / (plans.size() - candidates.size()))
                                    .limits());
            candidates.add(new Candidate(
                    plan.getKey(),
                    plan.getValue(),
                    result.status(),
                    result.solution().orElseThrow()));
        }
        return candidates;
    }

    String name() {
        return model.equals("robust") || model.equals("static") ? model + " " + budget : model;
    }

    long worstCase(TardinessInstance jobs, int judgedUnder) {
        return WorstCase.of(jobs.withBudget(judgedUnder), sequence).tardiness();
    }

    /** Returns the tardiness in random scenarios, from least to most. With one seed, all sequences meet the same ones. */
    double[] simulate(TardinessInstance jobs, int samples, long seed) {
        Random random = Seeds.random(seed);
        double[] share = new double[jobs.size()];
        double[] totals = new double[samples];
        for (int sample = 0; sample < samples; sample++) {
            Arrays.setAll(share, job -> random.nextDouble());
            double end = 0;
            for (int position = 0; position < share.length; position++) {
                int job = sequence.jobAt(position);
                end = Math.max(end, (double) jobs.release(job))
                        + (double) jobs.nominal(job)
                        + share[job] * (double) jobs.deviation(job);
                totals[sample] += (double) jobs.weight(job) * Math.max(0, end - (double) jobs.due(job));
            }
        }
        Arrays.sort(totals);
        return totals;
    }
}
