package dev.ballast.internal.catalog.tardiness;

import dev.ballast.combinatorial.tardiness.Timetable;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.exhibit.Timeline;
import dev.ballast.internal.exhibit.Timeline.Ink;
import dev.ballast.internal.exhibit.Timeline.Kind;
import dev.ballast.internal.exhibit.Timeline.Track;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** A Gantt chart of a sequence at nominal times and in its worst case. */
final class TardinessPicture {
    private static final Kind NOMINAL = new Kind("Nominal", Ink.LIGHT, Track.UPPER);
    private static final Kind WORST = new Kind("Worst case", Ink.DARK, Track.LOWER);
    private static final Kind OVERRUN = new Kind("Overrun", Ink.WARM, Track.LOWER);

    private static final Kind UNRELEASED = new Kind("Before its release", Ink.PALE, Track.WHOLE);

    private TardinessPicture() {}

    static Exhibit of(TardinessInstance instance, Timetable timetable) {
        LongToDoubleFunction time = ticks -> instance.scale().time(ticks).doubleValue();
        List<Timetable.Entry> entries = timetable.entries();
        Timeline timeline = new Timeline(
                "Time",
                entries.stream().map(entry -> label(instance, entry.job())).toList());
        long worst = 0;
        for (int lane = 0; lane < entries.size(); lane++) {
            Timetable.Entry entry = entries.get(lane);
            long nominal = instance.nominal(entry.job());
            worst = Math.max(worst, instance.release(entry.job()));
            if (instance.release(entry.job()) > 0) {
                timeline.bar(UNRELEASED, lane, 0, time.applyAsDouble(instance.release(entry.job())), "");
            }
            long end =
                    worst + instance.duration(entry.job(), timetable.worstCase().scenario());
            timeline.bar(
                    NOMINAL,
                    lane,
                    time.applyAsDouble(entry.nominalCompletion() - nominal),
                    time.applyAsDouble(entry.nominalCompletion()),
                    "");
            timeline.bar(WORST, lane, time.applyAsDouble(worst), time.applyAsDouble(worst + nominal), "");
            if (end > worst + nominal) {
                timeline.bar(OVERRUN, lane, time.applyAsDouble(worst + nominal), time.applyAsDouble(end), "");
            }
            timeline.mark("Due date", lane, time.applyAsDouble(entry.due()));
            worst = end;
        }
        return new Exhibit(
                "gantt",
                "Nominal times against the worst case, budget " + instance.budget(),
                "A job is tardy by as much as its bar ends to the right of its due date.",
                timeline);
    }

    private static String label(TardinessInstance instance, int job) {
        String name = instance.names().get(job);
        return instance.hasWeights()
                ? Sheet.text(instance.weightScale().time(instance.weight(job))) + " × " + name
                : name;
    }
}
