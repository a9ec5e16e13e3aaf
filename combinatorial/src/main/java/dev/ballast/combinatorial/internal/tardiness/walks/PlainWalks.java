package dev.ballast.combinatorial.internal.tardiness.walks;

import java.util.Arrays;

/** Walks in which no job runs twice in a row. For that, each end keeps its best walk, and its best with another last job. */
final class PlainWalks implements Walks {
    private final Slots slots;
    private final double[] best;
    private final double[] second;
    /** The last job of each, or -1; and for a walk that has waited, when that job ended. */
    private final int[] bestJob;

    private final int[] secondJob;
    private final int[] bestEnd;
    private final int[] secondEnd;

    PlainWalks(Slots slots) {
        this.slots = slots;
        int size = slots.grid.horizon + 1;
        best = new double[size];
        second = new double[size];
        bestJob = new int[size];
        secondJob = new int[size];
        bestEnd = new int[size];
        secondEnd = new int[size];
    }

    /** Returns the best walk up to a time whose last job is not this one, under the multipliers last tried. */
    double upTo(int time, int otherThan) {
        return bestJob[time] == otherThan ? second[time] : best[time];
    }

    double upTo(int time) {
        return best[time];
    }

    @Override
    public double shortest(double[] multipliers, int[] visits) {
        fill(multipliers, -1, this);
        trace(visits);
        return best[best.length - 1];
    }

    /** Finds the walks that leave a job out. */
    void without(int job, double[] multipliers) {
        double[] others = multipliers.clone();
        others[job] = Double.NEGATIVE_INFINITY;
        fill(others, -1, this);
    }

    /** Finds the walks that run a job exactly once, given those that leave it out. */
    void once(int job, double[] multipliers, PlainWalks without) {
        fill(multipliers, job, without);
    }

    private void fill(double[] multipliers, int counted, PlainWalks beforeCounted) {
        int[] length = slots.grid.length;
        best[0] = counted < 0 ? 0 : Double.POSITIVE_INFINITY;
        boolean mayWait = slots.grid.jobs.hasReleases;
        bestJob[0] = -1;
        second[0] = Double.POSITIVE_INFINITY;
        for (int time = 1; time < best.length; time++) {
            best[time] = mayWait ? best[time - 1] : Double.POSITIVE_INFINITY;
            second[time] = mayWait ? second[time - 1] : Double.POSITIVE_INFINITY;
            bestJob[time] = bestJob[time - 1];
            secondJob[time] = secondJob[time - 1];
            bestEnd[time] = bestEnd[time - 1];
            secondEnd[time] = secondEnd[time - 1];
            for (int slot = slots.first[time]; slot < slots.first[time + 1]; slot++) {
                int job = slots.job[slot];
                double value = (job == counted ? beforeCounted : this).upTo(time - length[job], job)
                        + slots.cost[slot]
                        - multipliers[job];
                if (value < second[time]) {
                    enter(time, job, value);
                }
            }
        }
    }

    private void trace(int[] visits) {
        Arrays.fill(visits, 0);
        int time = best.length - 1;
        for (int later = -2; Double.isFinite(best[best.length - 1]); ) {
            boolean first = bestJob[time] != later;
            later = first ? bestJob[time] : secondJob[time];
            if (later < 0) {
                break;
            }
            visits[later]++;
            time = (first ? bestEnd[time] : secondEnd[time]) - slots.grid.length[later];
        }
    }

    private void enter(int time, int job, double value) {
        if (value < best[time]) {
            if (bestJob[time] != job) {
                second[time] = best[time];
                secondJob[time] = bestJob[time];
                secondEnd[time] = bestEnd[time];
            }
            best[time] = value;
            bestJob[time] = job;
            bestEnd[time] = time;
        } else if (bestJob[time] != job) {
            second[time] = value;
            secondJob[time] = job;
            secondEnd[time] = time;
        }
    }
}
