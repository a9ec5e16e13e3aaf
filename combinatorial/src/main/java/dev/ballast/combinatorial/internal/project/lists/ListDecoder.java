package dev.ballast.combinatorial.internal.project.lists;

import dev.ballast.combinatorial.internal.project.Network;
import dev.ballast.combinatorial.internal.project.ProjectArrays;
import dev.ballast.combinatorial.internal.search.TickIncumbent;
import dev.ballast.data.project.Precedence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves a list of tasks and judges its plan. It schedules with certain durations: the nominal time, plus whatever of
 * the deviation exceeds a threshold θ. No scenario makes any path longer than that by more than Γθ (Bertsimas and Sim), so
 * a short schedule for a good θ is a robust one.
 */
final class ListDecoder {
    /** Beyond this many layers, a list is judged by that guarantee alone. */
    private static final int MOST_LAYERS = 24;

    /**
     * A list that has been judged.
     *
     * @param list the tasks by their start
     * @param threshold its θ
     * @param value a makespan that its plan does not exceed
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Candidate(int[] list, long threshold, long value) {}

    private final ProjectArrays project;
    private final TickIncumbent<Network> best;
    private final Network backwards;
    private final SerialScheme scheme;
    private final Chaining chaining;
    private final boolean layered;
    private final long[] duration;
    private long record = Long.MAX_VALUE;

    ListDecoder(ProjectArrays project, TickIncumbent<Network> best) {
        this.project = project;
        this.best = best;
        this.backwards = project.network.reversed();
        this.scheme = new SerialScheme(project);
        this.layered = project.budget < MOST_LAYERS;
        this.chaining = new Chaining(project, layered ? project.budget + 1 : 1);
        this.duration = new long[project.size];
    }

    /** The list respects the given precedences. A plan that is better than any before goes to the incumbent. */
    Candidate decode(int[] list, long threshold) {
        for (int task = 0; task < project.size; task++) {
            duration[task] = project.nominal[task] + Math.max(0, project.deviation[task] - threshold);
        }
        int[] byStart = scheme.justify(scheme.justify(list, project.network, duration), backwards, duration);
        long value = chain(byStart, null) + (layered ? 0 : project.budget * threshold);
        if (value < record) {
            record = value;
            List<Precedence> added = new ArrayList<>();
            chain(byStart, added);
            project.offer(project.network.with(added), best);
        }
        return new Candidate(byStart, threshold, value);
    }

    private long chain(int[] list, @Nullable List<Precedence> added) {
        return chaining.chain(list, layered ? project.nominal : duration, project.deviation, added);
    }
}
