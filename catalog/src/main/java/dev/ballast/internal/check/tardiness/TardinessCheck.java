package dev.ballast.internal.check.tardiness;

import dev.ballast.data.TimeScale;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Check;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.solver.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Re-checks a sequence and its worst case. */
public final class TardinessCheck implements Check<TardinessInstance> {
    private static final double MOST_STEPS = 2e10;

    @Override
    public Stream<List<?>> facts(TardinessInstance jobs) {
        TimeScale scale = jobs.scale();
        // Without weights and release dates, the digest is that of a file which has no such columns.
        int facts = jobs.hasWeights() || jobs.hasReleaseDates() ? 6 : 4;
        return IntStream.range(0, jobs.size())
                .mapToObj(job -> List.of(
                                jobs.names().get(job),
                                scale.time(jobs.nominal(job)),
                                scale.time(jobs.deviation(job)),
                                scale.time(jobs.due(job)),
                                jobs.weightScale().time(jobs.weight(job)),
                                scale.time(jobs.release(job)))
                        .subList(0, facts))
                .map(fact -> jobs.running().stream()
                                .anyMatch(job -> jobs.names().get(job).equals(fact.get(0)))
                        ? Stream.concat(fact.stream(), Stream.of("running")).toList()
                        : fact);
    }

    @Override
    public void check(TardinessInstance jobs, Claim solution, Audit audit) {
        Rejection.unless(!audit.isInfeasible(), "the status is infeasible, but every sequence is a solution");
        Map<String, Integer> numbers = Claim.numbered(jobs.names());
        int[] order = solution.get("sequence").orderOf(numbers).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        Rejection.unless(jobs.running().orElse(order[0]) == order[0], "the running job does not come first");
        audit.passed("the sequence lists each of the " + jobs.size() + " jobs once");

        TimeScale scale = jobs.scale();
        Set<Integer> runningLong = Audit.runningLong(solution.get("worstCase"), numbers, jobs.budget());
        long[] nominal = ends(jobs, order, Set.of());
        long[] named = ends(jobs, order, runningLong);
        long[] latest = jobs.hasReleaseDates() ? latestEndsWithWaits(jobs, order) : latestEnds(jobs, order, nominal);
        long[] charged = jobs.model() == TardinessModel.STATIC ? latest : named;
        audit.expectObjective(Rational.of(jobs.costScale().time(tardiness(jobs, order, charged))));
        solution.get("nominalTardiness").expect(tardiness(jobs, order, nominal), jobs.costScale());
        solution.get("worstCaseTardiness").expect(tardiness(jobs, order, named), jobs.costScale());
        List<Claim> rows = solution.get("jobs").items(order.length);
        for (int position = 0; position < order.length; position++) {
            Claim row = rows.get(position);
            long due = jobs.due(order[position]);
            row.get("position").expect(Rational.of(position + 1L));
            row.get("job").expect(jobs.names().get(order[position]));
            row.get("due").expect(due, scale);
            row.get("nominalCompletion").expect(nominal[position], scale);
            row.get("nominalTardiness").expect(Math.max(0, nominal[position] - due), scale);
            row.get("worstCompletion").expect(charged[position], scale);
            row.get("worstTardiness").expect(Math.max(0, charged[position] - due), scale);
            expectIfPresent(row.get("nominalStart"), nominal[position] - jobs.nominal(order[position]), scale);
            expectIfPresent(row.get("promise"), latest[position], scale);
            expectIfPresent(row.get("release"), jobs.release(order[position]), scale);
            expectIfPresent(row.get("weight"), jobs.weight(order[position]), jobs.weightScale());
            if (row.get("canBeLate").isPresent()) {
                row.get("canBeLate").expect(String.valueOf(latest[position] > due));
            }
            row.get("runsLong").expect(String.valueOf(runningLong.contains(order[position])));
        }
        audit.passed("each job's ends and tardiness, and the objective as their sum");

        String worst = "no scenario within the budget of " + jobs.budget() + " is worse than the one named";
        boolean plain = !jobs.hasWeights() && !jobs.hasReleaseDates();
        if ((double) order.length * order.length * jobs.budget() > (plain ? MOST_STEPS : MOST_STEPS / 10)) {
            audit.tooLargeFor("that " + worst);
            return;
        }
        long most = plain ? worstCase(jobs, order, nominal, latest) : CostToGo.worstCase(jobs, order, nominal, latest);
        if (most != tardiness(jobs, order, named)) {
            throw solution.get("worstCase")
                    .wrong("is not the worst: another scenario costs "
                            + jobs.costScale().time(most).toPlainString());
        }
        audit.passed(worst);
    }

    /** Older results lack some fields, and others have them only where the instance does. */
    private static void expectIfPresent(Claim field, long ticks, TimeScale scale) {
        if (field.isPresent()) {
            field.expect(ticks, scale);
        }
    }

    private static long[] ends(TardinessInstance jobs, int[] order, Set<Integer> runningLong) {
        long[] ends = new long[order.length];
        for (int position = 0; position < order.length; position++) {
            int job = order[position];
            ends[position] = Math.max(position == 0 ? 0 : ends[position - 1], jobs.release(job))
                    + jobs.nominal(job)
                    + (runningLong.contains(job) ? jobs.deviation(job) : 0);
        }
        return ends;
    }

    /** Lets one more job run long in each round. */
    private static long[] latestEndsWithWaits(TardinessInstance jobs, int[] order) {
        long[] ends = ends(jobs, order, Set.of());
        for (int round = 0; round < jobs.budget(); round++) {
            long[] fewer = ends.clone();
            for (int position = 0; position < order.length; position++) {
                int job = order[position];
                long itself =
                        Math.max(position == 0 ? 0 : fewer[position - 1], jobs.release(job)) + jobs.deviation(job);
                ends[position] = Math.max(position == 0 ? 0 : ends[position - 1], itself) + jobs.nominal(job);
            }
        }
        return ends;
    }

    /** Each job's own worst end: the largest deviations up to it all come true. */
    private static long[] latestEnds(TardinessInstance jobs, int[] order, long[] nominal) {
        PriorityQueue<Long> largest = new PriorityQueue<>();
        long[] ends = new long[order.length];
        long delay = 0;
        for (int position = 0; position < order.length; position++) {
            largest.add(jobs.deviation(order[position]));
            delay += jobs.deviation(order[position]) - (largest.size() > jobs.budget() ? largest.remove() : 0);
            ends[position] = nominal[position] + delay;
        }
        return ends;
    }

    private static long tardiness(TardinessInstance jobs, int[] order, long[] ends) {
        return IntStream.range(0, order.length)
                .mapToLong(position ->
                        jobs.weight(order[position]) * Math.max(0, ends[position] - jobs.due(order[position])))
                .sum();
    }

    /**
     * Total tardiness is the greatest sum of lateness over any set of jobs, and an overrun adds to that sum once for each
     * job of the set from its own place on. So go backwards, by how many jobs are in the set and how many run long.
     */
    private static long worstCase(TardinessInstance jobs, int[] order, long[] nominal, long[] latest) {
        List<long[]> byCounted = new ArrayList<>();
        byCounted.add(new long[jobs.budget() + 1]);
        for (int position = order.length - 1; position >= 0; position--) {
            int job = order[position];
            if (latest[position] > jobs.due(job)) {
                long[] unreached = new long[jobs.budget() + 1];
                Arrays.fill(unreached, Long.MIN_VALUE);
                byCounted.add(unreached);
                for (int counted = byCounted.size() - 1; counted > 0; counted--) {
                    raise(byCounted.get(counted), byCounted.get(counted - 1), 0, nominal[position] - jobs.due(job));
                }
            }
            for (int counted = 1; counted < byCounted.size(); counted++) {
                raise(byCounted.get(counted), byCounted.get(counted), 1, counted * jobs.deviation(job));
            }
        }
        return byCounted.stream()
                .mapToLong(byOverruns -> byOverruns[jobs.budget()])
                .max()
                .orElseThrow();
    }

    private static void raise(long[] best, long[] before, int overruns, long gain) {
        for (int used = best.length - 1; used >= overruns; used--) {
            best[used] = Math.max(best[used], before[used - overruns] + gain);
        }
    }
}
