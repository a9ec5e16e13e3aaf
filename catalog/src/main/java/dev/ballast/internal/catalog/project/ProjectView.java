package dev.ballast.internal.catalog.project;

import dev.ballast.combinatorial.project.ProjectSchedule;
import dev.ballast.data.internal.Words;
import dev.ballast.data.project.ProjectInstance;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.Overruns;
import dev.ballast.internal.problem.Presentation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows a plan task by task, in the order of the nominal starts. */
final class ProjectView {
    private ProjectView() {}

    static Presentation of(ProjectInstance instance, ProjectSchedule schedule) {
        Map<String, Object> fields = Fields.of(
                "precedences",
                        schedule.precedences().stream()
                                .map(link -> Fields.of("before", link.before(), "after", link.after()))
                                .toList(),
                "worstCase", schedule.worstCase(),
                "criticalPath", schedule.criticalPath(),
                "nominalMakespan", schedule.nominalMakespan(),
                "tasks",
                        instance.names().stream()
                                .map(task -> Fields.of(
                                        "task",
                                        task,
                                        "nominalStart",
                                        schedule.nominalStart(task),
                                        "nominalEnd",
                                        schedule.nominalEnd(task),
                                        "latestEnd",
                                        schedule.latestEnd(task)))
                                .toList());
        List<String> remarks = new ArrayList<>(List.of(
                "Start each task once its predecessors have ended, and those that it also waits for",
                "The project ends by " + Sheet.text(schedule.worstMakespan()) + ", and at "
                        + Sheet.text(schedule.nominalMakespan()) + " if nothing runs long",
                "Critical path: " + String.join(" > ", schedule.criticalPath()),
                Overruns.remark(instance.budget(), schedule.worstCase())));
        schedule.overload().ifPresent(overload -> {
            fields.put(
                    "overload",
                    Fields.of(
                            "resource",
                            overload.resource(),
                            "tasks",
                            overload.tasks(),
                            "demand",
                            overload.demand(),
                            "capacity",
                            overload.capacity()));
            remarks.clear();
            remarks.add("The resources do not allow these times");
            remarks.add("These tasks are unordered, and together need " + overload.demand() + " of "
                    + Words.quote(overload.resource()) + ", whose capacity is " + overload.capacity() + ": "
                    + String.join(", ", overload.tasks()));
        });
        List<String> byStart = instance.names().stream()
                .sorted(Comparator.comparing(schedule::nominalStart).thenComparing(schedule::nominalEnd))
                .toList();
        return new Presentation(
                fields, sheet(schedule, byStart), remarks, () -> ProjectPicture.of(instance, schedule, byStart));
    }

    private static Sheet sheet(ProjectSchedule schedule, List<String> tasks) {
        Set<String> critical = Set.copyOf(schedule.criticalPath());
        Set<String> runningLong = Set.copyOf(schedule.worstCase());
        Map<String, String> waits = schedule.precedences().stream()
                .collect(Collectors.groupingBy(
                        ProjectSchedule.Link::after,
                        Collectors.mapping(ProjectSchedule.Link::before, Collectors.joining("|"))));
        return new Sheet(
                List.of("task", "nominal start", "nominal end", "latest end", "critical", "also waits for"),
                tasks.stream()
                        .map(task -> List.<Object>of(
                                task,
                                schedule.nominalStart(task),
                                schedule.nominalEnd(task),
                                schedule.latestEnd(task),
                                runningLong.contains(task) ? "runs long" : critical.contains(task) ? "yes" : "",
                                waits.getOrDefault(task, "")))
                        .toList());
    }
}
