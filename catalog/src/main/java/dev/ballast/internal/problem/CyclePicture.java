package dev.ballast.internal.problem;

import dev.ballast.internal.exhibit.Exhibit;
import dev.ballast.internal.exhibit.Sheet;
import dev.ballast.internal.exhibit.Timeline;
import dev.ballast.internal.exhibit.Timeline.Ink;
import dev.ballast.internal.exhibit.Timeline.Kind;
import dev.ballast.internal.exhibit.Timeline.Track;
import dev.ballast.solver.Rational;
import java.util.Arrays;
import java.util.List;

/** Draws a few cycles of a repeating schedule, and follows its critical circuit once round through them. */
public final class CyclePicture {
    private static final int MOST_CYCLES = 12;
    private static final Kind ODD = new Kind("Occurrences 1, 3, ...", Ink.LIGHT, Track.WHOLE);
    private static final Kind EVEN = new Kind("Occurrences 2, 4, ...", Ink.PALE, Track.WHOLE);
    private static final Kind CRITICAL = new Kind("Critical circuit", Ink.DARK, Track.WHOLE);

    /** A task's first occurrence. */
    public record Task(int lane, String label, double start, double duration) {}

    private CyclePicture() {}

    public static Exhibit of(
            List<String> lanes, List<Task> tasks, List<Task> circuit, Rational cycleTime, String durations) {
        double period = cycleTime.doubleValue();
        long[] occurrence = occurrences(circuit, period);
        long cycles = period == 0
                ? 1
                : Math.min(MOST_CYCLES, Arrays.stream(occurrence).reduce(2, Math::max) + 1);
        Timeline timeline = new Timeline("Time", lanes);
        for (int cycle = 0; cycle < cycles; cycle++) {
            for (Task task : tasks) {
                bar(timeline, cycle % 2 == 0 ? ODD : EVEN, task, cycle * period);
            }
            timeline.rule("Every " + Sheet.text(Sheet.brief(cycleTime)), (cycle + 1) * period);
        }
        for (int step = 0; step < circuit.size(); step++) {
            if (occurrence[step] < cycles) {
                Task task = circuit.get(step);
                double end = bar(timeline, CRITICAL, task, (double) occurrence[step] * period);
                timeline.link(
                        "Waits for",
                        task.lane(),
                        end,
                        circuit.get((step + 1) % circuit.size()).lane(),
                        end);
            }
        }
        return new Exhibit(
                "cycle",
                "The repeating cycle",
                "Durations are " + durations
                        + (circuit.isEmpty()
                                ? "."
                                : ". On the critical circuit each task starts as the one before it ends, so the cycle cannot be shorter."),
                timeline);
    }

    private static double bar(Timeline timeline, Kind kind, Task task, double shift) {
        double end = task.start() + shift + task.duration();
        timeline.bar(kind, task.lane(), task.start() + shift, end, task.label());
        return end;
    }

    /** Returns which occurrence each step is, from 0, and last that of the first task when the circuit returns to it. */
    private static long[] occurrences(List<Task> circuit, double period) {
        long[] occurrence = new long[circuit.size() + 1];
        for (int step = 0; period > 0 && step < circuit.size(); step++) {
            Task task = circuit.get(step);
            double wait = task.start()
                    + task.duration()
                    - circuit.get((step + 1) % circuit.size()).start();
            occurrence[step + 1] = occurrence[step] + Math.round(wait / period);
        }
        long first = Arrays.stream(occurrence).reduce(0, Math::min);
        return Arrays.stream(occurrence).map(number -> number - first).toArray();
    }
}
