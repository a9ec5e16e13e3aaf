package dev.ballast.combinatorial.tardiness;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.data.InputException;
import dev.ballast.data.Sequence;
import dev.ballast.data.TimeScale;
import dev.ballast.data.internal.NameIndex;
import dev.ballast.data.tardiness.TardinessInstance;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sequence worked out job by job, in the names and the unit of time that the instance was given in. Immutable.
 *
 * <pre>{@code
 * TardinessSchedule plan = TardinessSchedule.of(orders, result.solution().orElseThrow());
 * plan.sequence();                       // [Menus, Wedding cards, ...]
 * plan.job("Menus").nominalCompletion(); // 2
 * }</pre>
 */
public final class TardinessSchedule {
    /** One job of a schedule. Its worst times are those of the worst scenario; in the static model, of its own worst. */
    public sealed interface Job {
        /** Returns its name. */
        String name();

        /** Returns its due date. */
        BigDecimal due();

        /** Returns its weight; 1 if it was given none. */
        BigDecimal weight();

        /** Returns the earliest that it can start; 0 if it was given no release date. */
        BigDecimal release();

        /** Returns the latest that it can end in any scenario within the budget: the date to promise. */
        BigDecimal promise();

        /** Returns when it starts if nothing runs long. */
        BigDecimal nominalStart();

        /** Returns when it ends if nothing runs long. */
        BigDecimal nominalCompletion();

        /** Returns how late it ends if nothing runs long; zero if on time. */
        BigDecimal nominalTardiness();

        /** Returns when it ends in the worst scenario. Another scenario, cheaper in all, may make this one job later. */
        BigDecimal worstCompletion();

        /** Returns how late it ends in the worst scenario; zero if on time. */
        BigDecimal worstTardiness();

        /** Returns whether it runs long in the worst scenario. */
        boolean runsLong();
    }

    private record Row(
            String name,
            BigDecimal due,
            BigDecimal weight,
            BigDecimal release,
            BigDecimal promise,
            BigDecimal nominalStart,
            BigDecimal nominalCompletion,
            BigDecimal nominalTardiness,
            BigDecimal worstCompletion,
            BigDecimal worstTardiness,
            boolean runsLong)
            implements Job {}

    private final TardinessInstance instance;
    private final Timetable timetable;
    private final List<Job> jobs;
    private final NameIndex positions;

    private TardinessSchedule(TardinessInstance instance, Sequence sequence) {
        this.instance = instance;
        this.timetable = Timetable.of(instance, sequence);
        long[] latest = new TardinessArrays(instance).worstCompletions(sequence.toArray());
        this.jobs = IntStream.range(0, latest.length)
                .mapToObj(position -> row(timetable.entries().get(position), latest[position]))
                .toList();
        this.positions = new NameIndex("job", jobs.stream().map(Job::name).toList());
    }

    /**
     * Works a sequence out: a solver's, or your own from {@link TardinessInstance#sequence}.
     *
     * @throws IllegalArgumentException if the sequence has another number of jobs, or the instance lacks its budget
     */
    public static TardinessSchedule of(TardinessInstance instance, Sequence sequence) {
        return new TardinessSchedule(instance, sequence);
    }

    /** Returns the jobs' names, in the order in which they run. */
    public List<String> sequence() {
        return jobs.stream().map(Job::name).toList();
    }

    /** Returns the jobs with their times, in the order in which they run. */
    public List<Job> jobs() {
        return jobs;
    }

    /**
     * Returns the job of a name.
     *
     * @throws InputException if there is none
     */
    public Job job(String name) {
        return jobs.get(positions.of(name));
    }

    /** Returns the sum of the jobs' worst tardiness, each times its weight: the value that a result's objective has. */
    public BigDecimal objective() {
        return instance.costScale().time(timetable.objective(instance));
    }

    /** Returns the total weighted tardiness if nothing runs long. */
    public BigDecimal nominalTardiness() {
        return instance.costScale().time(timetable.nominalTardiness(instance));
    }

    /** Returns the total weighted tardiness in the worst scenario. Only in the static model can the objective be above it. */
    public BigDecimal worstCaseTardiness() {
        return instance.costScale().time(timetable.worstCase().tardiness());
    }

    /** Returns the jobs that run long in the worst scenario, in the order in which they run. */
    public List<String> worstCase() {
        return jobs.stream().filter(Job::runsLong).map(Job::name).toList();
    }

    @Override
    public String toString() {
        return sequence() + ", total tardiness " + objective().toPlainString() + " at worst";
    }

    private Job row(Timetable.Entry entry, long latest) {
        TimeScale scale = instance.scale();
        return new Row(
                instance.names().get(entry.job()),
                scale.time(entry.due()),
                instance.weightScale().time(instance.weight(entry.job())),
                scale.time(instance.release(entry.job())),
                scale.time(latest),
                scale.time(entry.nominalCompletion() - instance.nominal(entry.job())),
                scale.time(entry.nominalCompletion()),
                scale.time(entry.nominalTardiness()),
                scale.time(entry.worstCompletion()),
                scale.time(entry.worstTardiness()),
                timetable.worstCase().scenario().runsLong(entry.job()));
    }
}
