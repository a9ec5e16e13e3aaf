package dev.ballast.internal.catalog.project;

import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Timeline;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A Gantt chart of the nominal schedule, with how late each task can end, and a row for each resource's load. */
final class ProjectPicture {
    private static final Timeline.Kind REACH =
            new Timeline.Kind("Until its latest end", Timeline.Ink.PALE, Timeline.Track.MIDDLE);
    private static final Timeline.Kind TASK = new Timeline.Kind("Nominal", Timeline.Ink.LIGHT, Timeline.Track.WHOLE);
    private static final Timeline.Kind CRITICAL =
            new Timeline.Kind("On the critical path", Timeline.Ink.DARK, Timeline.Track.WHOLE);
    private static final Timeline.Kind LOAD =
            new Timeline.Kind("Load, as a share of the capacity", Timeline.Ink.WARM, Timeline.Track.WHOLE);
    // More lines would hide the bars.
    private static final int MOST_LINKS = 40;

    private ProjectPicture() {}

    static Exhibit of(ProjectInstance instance, ProjectSchedule schedule, List<String> tasks) {
        List<String> resources = instance.resources().stream()
                .map(resource -> resource.name() + " (" + resource.capacity() + ")")
                .toList();
        Timeline timeline = new Timeline(
                "Time", Stream.concat(resources.stream(), tasks.stream()).toList());
        for (int resource = 0; resource < resources.size(); resource++) {
            drawLoad(timeline, instance, schedule, resource);
        }
        Map<String, Integer> lanes = new HashMap<>();
        Set<String> critical = Set.copyOf(schedule.criticalPath());
        Set<String> runningLong = Set.copyOf(schedule.worstCase());
        for (String task : tasks) {
            int lane = resources.size() + lanes.size();
            lanes.put(task, lane);
            double end = schedule.nominalEnd(task).doubleValue();
            timeline.bar(REACH, lane, end, schedule.latestEnd(task).doubleValue(), "");
            timeline.bar(
                    critical.contains(task) ? CRITICAL : TASK,
                    lane,
                    schedule.nominalStart(task).doubleValue(),
                    end,
                    "");
            if (runningLong.contains(task)) {
                timeline.mark(
                        "Runs long in the worst case",
                        lane,
                        schedule.latestEnd(task).doubleValue());
            }
        }
        List<ProjectSchedule.Link> links = schedule.precedences();
        for (ProjectSchedule.Link link : links.size() <= MOST_LINKS ? links : List.<ProjectSchedule.Link>of()) {
            timeline.link(
                    "Added precedence",
                    lanes.getOrDefault(link.before(), 0),
                    schedule.nominalEnd(link.before()).doubleValue(),
                    lanes.getOrDefault(link.after(), 0),
                    schedule.nominalStart(link.after()).doubleValue());
        }
        timeline.rule("Worst makespan", schedule.worstMakespan().doubleValue());
        return new Exhibit(
                "gantt",
                "The plan",
                "Bars and loads are for the nominal times. No scenario within the budget makes a task end beyond its thin bar.",
                timeline);
    }

    private static void drawLoad(Timeline timeline, ProjectInstance instance, ProjectSchedule schedule, int resource) {
        NavigableMap<BigDecimal, Long> changes = new TreeMap<>();
        for (int task = 0; task < instance.size(); task++) {
            long units = instance.demand(task, resource);
            changes.merge(schedule.nominalStart(instance.names().get(task)), units, Long::sum);
            changes.merge(schedule.nominalEnd(instance.names().get(task)), -units, Long::sum);
        }
        changes.values().removeIf(change -> change == 0);
        long load = 0;
        double since = 0;
        for (Map.Entry<BigDecimal, Long> change : changes.entrySet()) {
            if (load > 0) {
                double share =
                        (double) load / instance.resources().get(resource).capacity();
                timeline.level(
                        LOAD, resource, since, change.getKey().doubleValue(), Long.toString(load), Math.min(1, share));
            }
            load += change.getValue();
            since = change.getKey().doubleValue();
        }
    }
}
