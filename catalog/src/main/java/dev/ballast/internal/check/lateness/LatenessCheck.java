package dev.ballast.internal.check.lateness;

import dev.ballast.data.TimeScale;
import dev.ballast.data.lateness.Interval;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.internal.check.Audit;
import dev.ballast.internal.check.Check;
import dev.ballast.internal.check.Claim;
import dev.ballast.internal.check.Rejection;
import dev.ballast.solver.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Re-checks a set of sequences: rebuilds it from the dates in the result, counts it, and finds its worst lateness. */
public final class LatenessCheck implements Check<LatenessInstance> {
    private static final int MOST_JOBS = 20_000;

    @Override
    public Stream<List<?>> facts(LatenessInstance instance) {
        return instance.jobs().stream()
                .map(job -> List.of(
                        job.name(),
                        Stream.of(job.release(), job.processing(), job.due())
                                .flatMap(range -> Stream.of(range.from(), range.to()))
                                .map(instance.scale()::time)
                                .toList()));
    }

    @Override
    public void check(LatenessInstance instance, Claim solution, Audit audit) {
        TimeScale scale = instance.scale();
        Map<String, Integer> numbers = Claim.numbered(
                instance.jobs().stream().map(LatenessInstance.Job::name).toList());
        // Ties between dates go by the order of the result's own list.
        List<Claim> rows = solution.get("jobs").items(instance.size());
        List<LatenessInstance.Job> jobs = rows.stream()
                .map(row -> instance.jobs().get(row.get("job").among(numbers)))
                .toList();
        Rejection.unless(Set.copyOf(jobs).size() == jobs.size(), "solution.jobs lists a job twice");
        Places places = new Places(rows.stream()
                .map(row -> new Interval(
                        row.get("release").ticks(scale), row.get("due").ticks(scale)))
                .toList());

        List<String> tops =
                places.tops.stream().map(top -> jobs.get(top).name()).toList();
        Rejection.unless(
                solution.get("tops").items().stream().map(Claim::text).toList().equals(tops),
                "solution.tops are not the tops of the result's dates");
        BigInteger count = BigInteger.ONE;
        for (int job = 0; job < jobs.size(); job++) {
            int first = places.firstGap[job];
            int last = places.lastGap[job];
            int next = places.isTop[job] ? last + 1 : last;
            rows.get(job).get("top").expect(String.valueOf(places.isTop[job]));
            rows.get(job).get("after").expect(first == 0 ? "" : tops.get(first - 1));
            rows.get(job).get("before").expect(next == tops.size() ? "" : tops.get(next));
            count = count.multiply(BigInteger.valueOf(last - first + 1L));
        }
        solution.get("count").expect(count.toString());
        audit.passed("the tops, where each job may go, and the number of sequences");

        long worst = Long.MIN_VALUE;
        for (int job = 0; job < jobs.size(); job++) {
            Claim claimed = rows.get(job).get("worstLateness");
            if (jobs.size() <= MOST_JOBS) {
                claimed.expect(places.latestEnd(job, jobs) - jobs.get(job).due().from(), scale);
            }
            LatenessInstance.Job own = jobs.get(job);
            long best = rows.get(job).get("bestLateness").ticks(scale);
            if (best > claimed.ticks(scale)
                    || best
                            < own.release().from()
                                    + own.processing().from()
                                    - own.due().to()) {
                throw rows.get(job).get("bestLateness").wrong("is not a lateness that the job can have");
            }
            worst = Math.max(worst, claimed.ticks(scale));
        }
        if (jobs.size() <= MOST_JOBS) {
            audit.passed("each job's worst lateness over all of them, against the file's own dates");
        } else {
            audit.tooLargeFor("each job's worst lateness");
        }
        audit.skipped(
                "each job's best lateness, beyond its being possible; and that no larger set exists, which is not claimed");
        solution.get("worstLateness").expect(worst, scale);
        if (solution.get("sequence").isPresent()) {
            long end = Long.MIN_VALUE;
            for (int number : solution.get("sequence").orderOf(numbers)) {
                LatenessInstance.Job job = instance.jobs().get(number);
                end = Math.max(end, job.release().to()) + job.processing().to();
                Rejection.unless(end - job.due().from() <= worst, "the sequence is later than the worst of the set");
            }
            audit.passed("the one sequence that is named keeps within that");
        }
        boolean misses = worst > instance.target().orElse(Long.MAX_VALUE);
        Rejection.unless(
                misses == audit.isInfeasible(),
                misses
                        ? "the worst lateness is past the target"
                        : "the status is infeasible, but this set meets the target");
        if (!misses) {
            audit.expectObjective(Rational.of(scale.time(worst)));
            audit.passed("the objective is the greatest of these"
                    + (instance.target().isPresent() ? ", and meets the target" : ""));
        }
    }
}
