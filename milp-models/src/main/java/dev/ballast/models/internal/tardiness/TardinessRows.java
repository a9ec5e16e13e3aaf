package dev.ballast.models.internal.tardiness;

import dev.ballast.data.Scenario;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.models.internal.Names;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.milp.Expression;
import dev.ballast.solver.milp.Model;
import dev.ballast.solver.milp.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The second stage: tardiness variables and their rows, on top of a {@link Formulation}. All times are in ticks, so
 * every continuous variable is whole in some optimum.
 */
final class TardinessRows {
    private final Model model;
    private final TardinessInstance instance;
    private final Formulation sequence;
    private final int size;
    private final double mostTardiness;
    private final Variable worst;
    private int scenarios;

    TardinessRows(Model model, TardinessInstance instance, Formulation sequence, Deadline deadline) {
        this.model = model;
        this.instance = instance;
        this.sequence = sequence;
        this.size = instance.size();
        this.mostTardiness = (double) horizon(instance);
        this.worst = model.impliedInteger(
                "z",
                0,
                (double) IntStream.range(0, size).mapToLong(instance::weight).sum() * mostTardiness);
        model.minimize(worst);
        if (instance.model() == TardinessModel.STATIC) {
            addBlock("static", Scenario.NOMINAL, deadline);
        }
    }

    /** Returns a time that no job's tardiness can pass. */
    static long horizon(TardinessInstance instance) {
        long work = IntStream.range(0, instance.size())
                .mapToLong(job -> instance.nominal(job) + instance.deviation(job))
                .sum();
        return work
                + IntStream.range(0, instance.size())
                        .mapToLong(instance::release)
                        .reduce(0, Math::max)
                - IntStream.range(0, instance.size()).mapToLong(instance::due).reduce(0, Math::min);
    }

    /** Adds rows (5)-(6), or (14)-(15), for one scenario. The static model is complete without any. */
    void add(Scenario scenario, Deadline deadline) {
        if (instance.model() == TardinessModel.ADJUSTABLE) {
            addBlock(Names.of("w", scenarios++), scenario, deadline);
        }
    }

    private void addBlock(String block, Scenario scenario, Deadline deadline) {
        List<Expression> work = new ArrayList<>();
        List<Variable> tardiness = new ArrayList<>();
        for (int index = 0; index < size && !deadline.isReached(); index++) {
            int slot = index;
            Variable late = model.impliedInteger(Names.of("t_" + block, slot), 0, mostTardiness);
            work.add(Expression.sum(
                    size, job -> sequence.isDoneBy(job, slot).times((double) instance.duration(job, scenario))));
            Expression end = work.get(slot).plus(worstOverrun(job -> sequence.isDoneBy(job, slot), Names.of("", slot)));
            model.add(
                    Names.of("late_" + block, slot),
                    end.minus(sequence.due(slot)).atMost(late));
            tardiness.add(late);
        }
        if (instance.hasReleaseDates() && !deadline.isReached()) {
            addWaits(block, scenario, work, tardiness, deadline);
        }
        // Only the linear ordering gets weights, and its slots are the jobs.
        model.add(
                "total_" + block,
                Expression.sum(tardiness.size(), slot -> tardiness.get(slot).times((double) instance.weight(slot)))
                        .atMost(worst));
    }

    /**
     * A job ends no sooner than any earlier job's release plus the work from that one on (Nemhauser and Savelsbergh, 1992). For
     * a later job the release drops out and the work is negative, so no big M is needed.
     */
    private void addWaits(
            String block, Scenario scenario, List<Expression> sums, List<Variable> tardiness, Deadline deadline) {
        List<Variable> work = new ArrayList<>();
        for (int job = 0; job < size; job++) {
            work.add(model.impliedInteger(Names.of("work_" + block, job), 0, mostTardiness));
            model.add(Names.of("sum_" + block, job), work.get(job).equalTo(sums.get(job)));
        }
        IntStream.range(0, size)
                .filter(opener -> instance.release(opener) > 0 && !deadline.isReached())
                .forEach(opener -> {
                    for (int index = 0; index < size; index++) {
                        int job = index;
                        Expression end = sequence.isDoneBy(opener, job)
                                .times((double) instance.release(opener))
                                .plus(work.get(job).minus(work.get(opener)).plus((double)
                                        instance.duration(opener, scenario)))
                                .plus(worstOverrun(
                                        other -> sequence.isDoneBy(opener, other)
                                                .plus(sequence.isDoneBy(other, job))
                                                .minus(1),
                                        Names.of("", opener, job) + "_wait"));
                        model.add(
                                Names.of("wait_" + block, opener, job),
                                end.minus(sequence.due(job)).atMost(tardiness.get(job)));
                    }
                });
    }

    /**
     * What the static model adds: the Γ largest deviations of the jobs for which an expression is 1. By duality that is Γ times
     * a threshold, plus each deviation's excess over it.
     */
    private Expression worstOverrun(IntFunction<Expression> counts, String suffix) {
        if (instance.model() == TardinessModel.ADJUSTABLE) {
            return Expression.ZERO;
        }
        Variable threshold = model.impliedInteger("threshold" + suffix, 0, mostTardiness);
        return threshold.times(instance.budget()).plus(Expression.sum(size, job -> {
            double deviation = (double) instance.deviation(job);
            Variable excess = model.impliedInteger(Names.of("excess", job) + suffix, 0, deviation);
            model.add(
                    Names.of("cover", job) + suffix,
                    excess.plus(threshold).atLeast(counts.apply(job).times(deviation)));
            return excess;
        }));
    }
}
