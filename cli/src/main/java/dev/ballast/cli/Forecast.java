package dev.ballast.cli;

import dev.ballast.data.internal.Words;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.experiments.config.Study;
import dev.ballast.internal.experiments.slurm.ArrayShape;
import dev.ballast.internal.experiments.store.Run;
import dev.ballast.internal.json.Fields;
import dev.ballast.internal.problem.ResultDocument;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** What {@code --dry-run} prints: how many runs a study has, and the longest that they could take. */
final class Forecast {
    private final Map<String, Object> fields;
    private final StringJoiner text = new StringJoiner("\n");

    Forecast(Study study, int missing, int workers) {
        long rounds = (missing + workers - 1L) / workers;
        Duration longest = study.timeLimit().multipliedBy(rounds);
        Duration killed = Run.killedAfter(study.timeLimit()).multipliedBy(rounds);
        this.fields = Fields.of(
                "runs",
                study.runs(),
                "missing",
                missing,
                "workers",
                workers,
                "longestSeconds",
                ResultDocument.seconds(longest),
                "longestSecondsIfKilled",
                ResultDocument.seconds(killed));
        text.add("runs     " + study.runs() + " (" + study.instances().size() + " instances, "
                        + study.choices().size() + " solvers, " + study.seeds().size()
                        + (study.seeds().size() == 1 ? " seed)" : " seeds)"))
                .add("missing  " + missing)
                .add("longest  " + spell(longest) + " with " + workers + " at a time, if each uses its whole limit; "
                        + spell(killed) + " if each must be killed");
        study.choices()
                .forEach(choice -> choice.program()
                        .ifPresent(program -> text.add(Words.printable("program  " + choice.name() + ": "
                                + (program.isCommand() ? String.join(" ", program.command()) : program.className())))));
    }

    Forecast on(ArrayShape shape) {
        fields.putAll(Fields.of("tasks", shape.tasks(), "taskMinutes", shape.minutes()));
        text.add("array    " + shape.tasks() + " tasks, each asking for " + shape.minutes() + " minutes");
        return this;
    }

    void print(Terminal terminal, boolean json) {
        terminal.print(json, fields, text.toString());
    }

    private static String spell(Duration time) {
        double seconds = ResultDocument.seconds(time).doubleValue();
        String exact = Sheet.text(ResultDocument.seconds(time)) + " s";
        if (seconds < 120) {
            return exact;
        }
        if (seconds < 7200) {
            return exact + String.format(Locale.ROOT, " (%.1f minutes)", seconds / 60);
        }
        if (seconds < 172_800) {
            return exact + String.format(Locale.ROOT, " (%.1f hours)", seconds / 3600);
        }
        return exact + String.format(Locale.ROOT, " (%.1f days)", seconds / 86_400);
    }
}
