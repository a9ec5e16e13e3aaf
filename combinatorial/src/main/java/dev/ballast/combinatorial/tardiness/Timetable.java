package dev.ballast.combinatorial.tardiness;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sequence worked out job by job, in ticks and job numbers. {@link TardinessSchedule} gives the same in your unit and
 * names.
 *
 * @param entries the jobs in order
 * @param worstCase the scenario with the most total tardiness
 */
public record Timetable(List<Entry> entries, WorstCase worstCase) {
    /**
     * One job's times. The worst ones are those of the worst scenario; in the static model, of the job's own worst.
     *
     * @param job the job's number
     * @param due its due date, in ticks
     * @param nominalCompletion its end when nothing runs long, in ticks
     * @param worstCompletion its end at worst, in ticks
     */
    public record Entry(int job, long due, long nominalCompletion, long worstCompletion) {
        /** Returns how late it ends when nothing runs long, in ticks; zero if on time. */
        public long nominalTardiness() {
            return Math.max(0, nominalCompletion - due);
        }

        /** Returns how late it ends at worst, in ticks; zero if on time. */
        public long worstTardiness() {
            return Math.max(0, worstCompletion - due);
        }
    }

    /** Keeps a copy of the entries. */
    public Timetable {
        entries = List.copyOf(entries);
    }

    /**
     * Works a sequence out, at nominal times and in its worst case.
     *
     * @throws IllegalArgumentException if the sequence has another number of jobs, or the instance lacks its budget
     */
    public static Timetable of(TardinessInstance instance, Sequence sequence) {
        WorstCase worstCase = WorstCase.of(instance, sequence);
        TardinessArrays jobs = new TardinessArrays(instance);
        int[] order = sequence.toArray();
        long[] nominal = jobs.completions(order, Scenario.NOMINAL);
        long[] worst = jobs.isStatic ? jobs.worstCompletions(order) : jobs.completions(order, worstCase.scenario());
        return new Timetable(
                IntStream.range(0, order.length)
                        .mapToObj(position -> new Entry(
                                order[position], instance.due(order[position]), nominal[position], worst[position]))
                        .toList(),
                worstCase);
    }

    /** Returns the weighted sum of the jobs' worst tardiness, in the ticks of the instance's {@link TardinessInstance#costScale}: the objective under its model. */
    public long objective(TardinessInstance instance) {
        return entries.stream()
                .mapToLong(entry -> instance.weight(entry.job()) * entry.worstTardiness())
                .sum();
    }

    /** Returns the weighted sum of the jobs' tardiness when nothing runs long, in the same ticks. */
    public long nominalTardiness(TardinessInstance instance) {
        return entries.stream()
                .mapToLong(entry -> instance.weight(entry.job()) * entry.nominalTardiness())
                .sum();
    }

    /**
     * Returns the plain sum of the jobs' worst tardiness, in ticks. Without weights that is the objective under the instance's model.
     * {@link TardinessSchedule#objective} has your unit.
     */
    public long objective() {
        return entries.stream().mapToLong(Entry::worstTardiness).sum();
    }

    /** Returns the plain sum of the jobs' tardiness when nothing runs long, in ticks. */
    public long nominalTardiness() {
        return entries.stream().mapToLong(Entry::nominalTardiness).sum();
    }
}
