package dev.ballast.internal.catalog.tardiness;

import dev.ballast.combinatorial.tardiness.TardinessSchedule;
import dev.ballast.data.internal.NameIndex;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.exhibit.Timeline;
import dev.ballast.internal.exhibit.Timeline.Ink;
import dev.ballast.internal.exhibit.Timeline.Kind;
import dev.ballast.internal.exhibit.Timeline.Track;
import java.util.List;

/** A Gantt chart of a sequence: at nominal times, and up to each job's promise. Without dates it also shows the worst scenario. */
final class TardinessPicture {
    private static final Kind NOMINAL = new Kind("Nominal", Ink.LIGHT, Track.UPPER);
    private static final Kind WORST = new Kind("Worst case", Ink.DARK, Track.LOWER);
    private static final Kind OVERRUN = new Kind("Overrun", Ink.WARM, Track.LOWER);
    private static final Kind PLANNED = new Kind("Nominal", Ink.DARK, Track.WHOLE);
    private static final Kind RESERVE = new Kind("Until its promise", Ink.LIGHT, Track.WHOLE);
    private static final Kind UNRELEASED = new Kind("Before its release", Ink.PALE, Track.WHOLE);
    private static final Kind LATE = new Kind("Can be late (!), from due date to promise", Ink.ALERT, Track.LINE);

    private final TardinessInstance instance;
    private final Timeline timeline;

    private TardinessPicture(TardinessInstance instance, List<TardinessSchedule.Job> jobs) {
        this.instance = instance;
        this.timeline = new Timeline(
                "Time", jobs.stream().map(job -> label(instance, job)).toList());
    }

    static Exhibit of(TardinessInstance instance, TardinessSchedule schedule, boolean dated) {
        TardinessPicture picture = new TardinessPicture(instance, schedule.jobs());
        picture.draw(schedule.jobs(), dated);
        return new Exhibit(
                "gantt",
                (dated ? "The plan and its promises" : "Nominal times against the worst case") + ", budget "
                        + instance.budget(),
                "A job is tardy by as much as its bar ends to the right of its due date.",
                picture.timeline);
    }

    private void draw(List<TardinessSchedule.Job> jobs, boolean dated) {
        timeline.allowPanels();
        NameIndex numbers = new NameIndex("job", instance.names());
        double begin = jobs.stream()
                .mapToDouble(job -> job.release().doubleValue())
                .min()
                .orElse(0);
        double worst = 0;
        for (int lane = 0; lane < jobs.size(); lane++) {
            TardinessSchedule.Job job = jobs.get(lane);
            double start = job.nominalStart().doubleValue();
            double end = job.nominalCompletion().doubleValue();
            if (job.release().doubleValue() > begin) {
                timeline.bar(UNRELEASED, lane, begin, job.release().doubleValue(), "");
            }
            timeline.bar(dated ? PLANNED : NOMINAL, lane, start, end, "");
            if (!dated) {
                double overrun = job.runsLong()
                        ? instance.scale()
                                .time(instance.deviation(numbers.of(job.name())))
                                .doubleValue()
                        : 0;
                worst = drawWorstCase(lane, Math.max(worst, job.release().doubleValue()), end - start, overrun);
            } else if (job.promise().doubleValue() > end) {
                timeline.bar(RESERVE, lane, end, job.promise().doubleValue(), "");
            }
            if (TardinessView.canBeLate(job)) {
                timeline.bar(LATE, lane, job.due().doubleValue(), job.promise().doubleValue(), "");
            }
            timeline.mark("Due date", lane, job.due().doubleValue());
        }
    }

    /** Returns the job's end in that scenario. */
    private double drawWorstCase(int lane, double start, double nominal, double overrun) {
        timeline.bar(WORST, lane, start, start + nominal, "");
        if (overrun > 0) {
            timeline.bar(OVERRUN, lane, start + nominal, start + nominal + overrun, "");
        }
        return start + nominal + overrun;
    }

    private static String label(TardinessInstance instance, TardinessSchedule.Job job) {
        return (TardinessView.canBeLate(job) ? "! " : "")
                + (instance.hasWeights() ? Sheet.text(job.weight()) + " × " : "")
                + job.name();
    }
}
