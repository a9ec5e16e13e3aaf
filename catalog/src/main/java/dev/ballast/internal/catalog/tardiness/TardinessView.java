package dev.ballast.internal.catalog.tardiness;

import dev.ballast.combinatorial.tardiness.TardinessSchedule;
import dev.ballast.combinatorial.tardiness.Timetable;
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

/** Shows a sequence job by job. */
final class TardinessView {
    /** One fact about each job: its key in the JSON, and its title in the table, which is empty if the table lacks it. */
    private record Column(String key, String title, Function<TardinessSchedule.Job, Object> value) {}

    private TardinessView() {}

    static Presentation of(TardinessInstance instance, Sequence sequence) {
        TardinessSchedule schedule = TardinessSchedule.of(instance, sequence);
        List<Column> columns = columns(instance);
        List<Column> shown =
                columns.stream().filter(column -> !column.title().isEmpty()).toList();
        List<List<Object>> rows = new ArrayList<>();
        List<Map<String, Object>> jobs = new ArrayList<>();
        for (TardinessSchedule.Job job : schedule.jobs()) {
            List<Object> row = new ArrayList<>(List.of(rows.size() + 1));
            shown.forEach(column -> row.add(column.value().apply(job)));
            row.add(job.runsLong() ? "yes" : "");
            rows.add(row);
            Map<String, Object> fields = Fields.of("position", rows.size());
            columns.forEach(column -> fields.put(column.key(), column.value().apply(job)));
            fields.put("runsLong", job.runsLong());
            jobs.add(fields);
        }
        List<String> headers = new ArrayList<>(List.of("position"));
        shown.forEach(column -> headers.add(column.title()));
        headers.add("runs long");
        Map<String, Object> fields = Fields.of(
                "sequence", schedule.sequence(),
                "worstCase", schedule.worstCase(),
                "nominalTardiness", schedule.nominalTardiness(),
                "worstCaseTardiness", schedule.worstCaseTardiness(),
                "jobs", jobs);
        return new Presentation(
                fields,
                new Sheet(headers, rows),
                remarks(instance, schedule),
                () -> TardinessPicture.of(instance, Timetable.of(instance, sequence)));
    }

    /** The table of an instance without weights and release dates keeps the columns that scripts know. */
    private static List<Column> columns(TardinessInstance instance) {
        boolean plain = !instance.hasWeights() && !instance.hasReleaseDates();
        List<Column> columns = new ArrayList<>(List.of(new Column("job", "job", TardinessSchedule.Job::name)));
        if (instance.hasWeights()) {
            columns.add(new Column("weight", "weight", TardinessSchedule.Job::weight));
        }
        if (instance.hasReleaseDates()) {
            columns.add(new Column("release", "release", TardinessSchedule.Job::release));
        }
        columns.addAll(List.of(
                new Column("due", "due", TardinessSchedule.Job::due),
                new Column("nominalStart", plain ? "" : "nominal start", TardinessSchedule.Job::nominalStart),
                new Column("nominalCompletion", "nominal end", TardinessSchedule.Job::nominalCompletion),
                new Column("nominalTardiness", "nominal tardiness", TardinessSchedule.Job::nominalTardiness),
                new Column("worstCompletion", "worst end", TardinessSchedule.Job::worstCompletion),
                new Column("worstTardiness", "worst tardiness", TardinessSchedule.Job::worstTardiness),
                new Column("promise", plain ? "" : "promise", TardinessSchedule.Job::promise)));
        return columns;
    }

    private static List<String> remarks(TardinessInstance instance, TardinessSchedule schedule) {
        List<String> remarks = new ArrayList<>(List.of(
                Overruns.remark(instance.budget(), schedule.worstCase()),
                "Total " + (instance.hasWeights() ? "weighted " : "") + "tardiness: "
                        + Sheet.text(schedule.nominalTardiness()) + " at nominal times, "
                        + Sheet.text(schedule.worstCaseTardiness()) + " in the worst case"));
        if (instance.model() == TardinessModel.STATIC) {
            remarks.add("Static model: the table and the objective charge each job its own worst end");
        }
        return remarks;
    }
}
