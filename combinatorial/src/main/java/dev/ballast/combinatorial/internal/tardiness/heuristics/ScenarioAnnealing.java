package dev.ballast.combinatorial.internal.tardiness.heuristics;

import dev.ballast.combinatorial.internal.search.Metropolis;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Anneals an order against a few sets of known durations, of which the costliest counts. Times and costs are in 256ths. */
public final class ScenarioAnnealing {
    private static final int LONG_MOVE = 64;

    /** One set of durations, with the order's end at each position under it, counted from 1. */
    private static final class Timing {
        final long[] duration;
        final long[] end;
        long total;
        long trial;

        Timing(long[] duration) {
            this.duration = duration;
            this.end = new long[duration.length + 1];
        }
    }

    private final long[] weight;
    private final long[] due;
    private final long[] release;
    private final double typicalCost;
    private final SplittableRandom random;
    private final List<Timing> timings = new ArrayList<>();
    private int[] order;
    private int[] trial;
    private long value;

    public ScenarioAnnealing(TardinessArrays jobs, int[] start, long seed) {
        this.weight = jobs.weight;
        this.due = Arrays.stream(jobs.due)
                .map(time -> FractionalScenario.UNIT * time)
                .toArray();
        this.release = Arrays.stream(jobs.release)
                .map(time -> FractionalScenario.UNIT * time)
                .toArray();
        this.typicalCost = FractionalScenario.UNIT
                * Arrays.stream(jobs.nominal).average().orElse(0)
                * Arrays.stream(weight).average().orElse(0);
        this.random = new SplittableRandom(seed);
        this.order = start.clone();
        this.trial = start.clone();
    }

    public int[] order() {
        return order.clone();
    }

    /** Returns the order's cost under the costliest durations, in ticks. */
    public double value() {
        return (double) value / FractionalScenario.UNIT;
    }

    public void restart(int[] start) {
        order = start.clone();
        trial = start.clone();
        retime();
    }

    /** Adds some durations, and keeps at most so many sets. Those that have long ruled out no move go first. */
    public void add(long[] duration, int most) {
        if (timings.stream().noneMatch(known -> Arrays.equals(known.duration, duration))) {
            timings.subList(Math.min(timings.size(), most - 1), timings.size()).clear();
            timings.add(0, new Timing(duration));
            retime();
        }
    }

    /** Tries some moves at a temperature, which is a share of the mean weight times the mean duration. */
    public void run(long moves, double temperature) {
        for (long tried = 0; tried < moves && order.length > 1; tried++) {
            Move move = Move.draw(order.length, random);
            // A move costs its length to try, so fewer long ones are.
            if (move.last() - move.first() > LONG_MOVE && random.nextInt(move.last() - move.first()) > LONG_MOVE) {
                continue;
            }
            move.apply(order, trial);
            if (isWithin(move, value + (long) Metropolis.tolerance(temperature * typicalCost, random))) {
                move.copy(trial, order);
                value = 0;
                for (Timing timing : timings) {
                    timing.total = timing.trial;
                    value = Math.max(value, timing.total);
                    follow(timing, move.first(), move.last());
                }
            } else {
                move.copy(order, trial);
            }
        }
    }

    private boolean isWithin(Move move, long limit) {
        for (int index = 0; index < timings.size(); index++) {
            Timing timing = timings.get(index);
            long total = timing.total;
            long end = timing.end[move.first()];
            // Behind the move, the ends differ only until a wait absorbs the difference, and later ones only add cost.
            for (int position = move.first();
                    position < order.length && (position <= move.last() || end != timing.end[position]);
                    position++) {
                if (position > move.last() && total > limit && end > timing.end[position]) {
                    break;
                }
                int job = trial[position];
                end = Math.max(end, release[job]) + timing.duration[job];
                total += cost(job, end) - cost(order[position], timing.end[position + 1]);
            }
            if (total > limit) {
                Collections.swap(timings, index, index / 2);
                return false;
            }
            timing.trial = total;
        }
        return true;
    }

    private void follow(Timing timing, int first, int last) {
        for (int position = first; position < order.length; position++) {
            long end = Math.max(timing.end[position], release[order[position]]) + timing.duration[order[position]];
            if (position >= last && end == timing.end[position + 1]) {
                return;
            }
            timing.end[position + 1] = end;
        }
    }

    private void retime() {
        value = 0;
        for (Timing timing : timings) {
            follow(timing, 0, order.length);
            timing.total = IntStream.range(0, order.length)
                    .mapToLong(position -> cost(order[position], timing.end[position + 1]))
                    .sum();
            value = Math.max(value, timing.total);
        }
    }

    private long cost(int job, long end) {
        return weight[job] * Math.max(0, end - due[job]);
    }
}
