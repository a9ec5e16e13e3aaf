package dev.ballast.internal.catalog.tardiness;

import dev.ballast.combinatorial.tardiness.TardinessSchedule;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Overruns;
import dev.ballast.internal.problem.Presentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows a sequence job by job. */
final class TardinessView {
    private static final int MOST_NAMED = 20;

    /** One fact about each job: its key in the JSON, and its title in the table. */
    private record Column(String key, String title, Function<TardinessSchedule.Job, Object> value) {}

    private static final Column JOB = new Column("job", "job", TardinessSchedule.Job::name);
    private static final Column WEIGHT = new Column("weight", "weight", TardinessSchedule.Job::weight);
    private static final Column RELEASE = new Column("release", "release", TardinessSchedule.Job::release);
    private static final Column DUE = new Column("due", "due", TardinessSchedule.Job::due);
    private static final Column START =
            new Column("nominalStart", "nominal start", TardinessSchedule.Job::nominalStart);
    private static final Column END =
            new Column("nominalCompletion", "nominal end", TardinessSchedule.Job::nominalCompletion);
    private static final Column TARDINESS =
            new Column("nominalTardiness", "nominal tardiness", TardinessSchedule.Job::nominalTardiness);
    private static final Column WORST_END =
            new Column("worstCompletion", "worst end", TardinessSchedule.Job::worstCompletion);
    private static final Column WORST_TARDINESS =
            new Column("worstTardiness", "worst tardiness", TardinessSchedule.Job::worstTardiness);
    private static final Column PROMISE = new Column("promise", "promise", TardinessSchedule.Job::promise);
    private static final Column RUNS_LONG = new Column("runsLong", "runs long", TardinessSchedule.Job::runsLong);
    private static final Column LATE = new Column("canBeLate", "can be late", TardinessView::canBeLate);

    private TardinessView() {}

    /** A table with dates is for the shop floor, and leaves the worst scenario to the JSON. */
    static Presentation of(TardinessInstance instance, Sequence sequence, boolean dated) {
        TardinessSchedule schedule = TardinessSchedule.of(instance, sequence);
        List<Column> all =
                columns(instance, DUE, START, END, TARDINESS, WORST_END, WORST_TARDINESS, PROMISE, RUNS_LONG, LATE);
        // New columns go behind those that scripts know by their place.
        List<Column> shown = dated
                ? columns(instance, DUE, START, END, PROMISE, LATE)
                : instance.hasWeights() || instance.hasReleaseDates()
                        ? all
                        : columns(
                                instance,
                                DUE,
                                END,
                                TARDINESS,
                                WORST_END,
                                WORST_TARDINESS,
                                RUNS_LONG,
                                START,
                                PROMISE,
                                LATE);
        List<List<Object>> rows = new ArrayList<>();
        List<Map<String, Object>> jobs = new ArrayList<>();
        for (TardinessSchedule.Job job : schedule.jobs()) {
            List<Object> row = new ArrayList<>(List.of(rows.size() + 1));
            shown.stream()
                    .map(column -> column.value().apply(job))
                    .forEach(cell -> row.add(cell instanceof Boolean holds ? (holds ? "yes" : "") : cell));
            rows.add(row);
            Map<String, Object> fields = Fields.of("position", rows.size());
            all.forEach(column -> fields.put(column.key(), column.value().apply(job)));
            jobs.add(fields);
        }
        Map<String, Object> fields = Fields.of(
                "sequence", schedule.sequence(),
                "worstCase", schedule.worstCase(),
                "nominalTardiness", schedule.nominalTardiness(),
                "worstCaseTardiness", schedule.worstCaseTardiness(),
                "jobs", jobs);
        return new Presentation(
                fields,
                new Sheet(
                        Stream.concat(Stream.of("position"), shown.stream().map(Column::title))
                                .toList(),
                        rows),
                remarks(instance, schedule, dated),
                () -> TardinessPicture.of(instance, schedule, dated));
    }

    static boolean canBeLate(TardinessSchedule.Job job) {
        return job.promise().compareTo(job.due()) > 0;
    }

    private static List<Column> columns(TardinessInstance instance, Column... times) {
        List<Column> columns = new ArrayList<>(List.of(JOB));
        if (instance.hasWeights()) {
            columns.add(WEIGHT);
        }
        if (instance.hasReleaseDates()) {
            columns.add(RELEASE);
        }
        columns.addAll(List.of(times));
        return columns;
    }

    private static List<String> remarks(TardinessInstance instance, TardinessSchedule schedule, boolean dated) {
        List<String> late = schedule.jobs().stream()
                .filter(TardinessView::canBeLate)
                .map(TardinessSchedule.Job::name)
                .toList();
        List<String> remarks = new ArrayList<>(List.of(
                Overruns.remark(instance.budget(), schedule.worstCase()),
                "Total " + (instance.hasWeights() ? "weighted " : "") + "tardiness: "
                        + Sheet.text(schedule.nominalTardiness()) + " at nominal times, "
                        + Sheet.text(schedule.worstCaseTardiness()) + " in the worst case",
                "Jobs that can be late: "
                        + (late.isEmpty()
                                ? "none"
                                : late.size() > MOST_NAMED
                                        ? late.size() + " of " + instance.size()
                                        : String.join(", ", late)),
                "A 'promise' is the latest that a job can end within the budget"
                        + (dated || instance.model() == TardinessModel.STATIC
                                ? ""
                                : "; its 'worst end' is its end in the one scenario that costs most")));
        if (instance.model() == TardinessModel.STATIC) {
            remarks.add("Static model: the table and the objective charge each job its own worst end");
        }
        return remarks;
    }
}
