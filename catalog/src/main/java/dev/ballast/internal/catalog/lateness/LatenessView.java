package dev.ballast.internal.catalog.lateness;

import dev.ballast.combinatorial.lateness.DominantSet;
import dev.ballast.combinatorial.lateness.LatenessSchedule;
import dev.ballast.data.lateness.Interval;
import dev.ballast.data.lateness.LatenessInstance;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Presentation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Shows a set of sequences job by job. */
final class LatenessView {
    private static final int LONGEST_COUNT = 15;

    private LatenessView() {}

    static Presentation of(LatenessInstance instance, DominantSet set) {
        LatenessSchedule schedule = LatenessSchedule.of(instance, set);
        List<Map<String, Object>> jobs = new ArrayList<>();
        for (LatenessSchedule.Job job : schedule.jobs()) {
            Map<String, Object> fields = Fields.of(
                    "job",
                    job.name(),
                    "release",
                    job.release(),
                    "due",
                    job.due(),
                    "bestLateness",
                    job.bestLateness(),
                    "worstLateness",
                    job.worstLateness(),
                    "top",
                    job.isTop());
            job.after().ifPresent(top -> fields.put("after", top));
            job.before().ifPresent(top -> fields.put("before", top));
            jobs.add(fields);
        }
        List<String> sequence = schedule.sequences().findFirst().orElseThrow();
        Map<String, LatenessInstance.Job> given =
                instance.jobs().stream().collect(Collectors.toMap(LatenessInstance.Job::name, job -> job));
        List<List<Object>> rows = sequence.stream()
                .map(schedule::job)
                .map(job -> {
                    LatenessInstance.Job own = Objects.requireNonNull(given.get(job.name()));
                    return List.<Object>of(
                            job.name(),
                            job.isTop() ? "yes" : "",
                            job.after().orElse(""),
                            job.before().orElse(""),
                            cell(instance, own.release()),
                            cell(instance, own.due()),
                            job.bestLateness(),
                            job.worstLateness(),
                            job.release(),
                            job.due());
                })
                .toList();
        String count = set.count().toString();
        String worst = Sheet.text(schedule.worstLateness());
        List<String> remarks = set.worstLateness() > instance.target().orElse(Long.MAX_VALUE)
                ? List.of("No sequence meets the target. The best one known is listed, with a maximum lateness of "
                        + worst)
                : List.of(
                        "Sequences in the set: "
                                + (count.length() > LONGEST_COUNT
                                        ? "about " + count.charAt(0) + "." + count.substring(1, 3) + "e"
                                                + (count.length() - 1)
                                        : count)
                                + ". The greatest lateness in any of them is " + worst,
                        "One sequence to run, as in the table: " + String.join(", ", sequence),
                        "Keep the tops in order, and put each other job next to any top between its 'after' and its 'before'.",
                        "Between two tops, run first by tightened due date the jobs that may not pass the next top, then the rest by tightened release.");
        return new Presentation(
                Fields.of(
                        "count",
                        count,
                        "worstLateness",
                        schedule.worstLateness(),
                        "tops",
                        schedule.tops(),
                        "jobs",
                        jobs,
                        "sequence",
                        sequence),
                new Sheet(
                        List.of(
                                "job",
                                "top",
                                "after",
                                "before",
                                "release",
                                "due",
                                "best lateness",
                                "worst lateness",
                                "tightened release",
                                "tightened due"),
                        rows),
                remarks,
                () -> LatenessPicture.of(instance, set));
    }

    private static Object cell(LatenessInstance instance, Interval times) {
        BigDecimal from = instance.scale().time(times.from());
        return times.from() == times.to()
                ? from
                : Sheet.text(from) + " to " + Sheet.text(instance.scale().time(times.to()));
    }
}
