package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.Band;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandLagrangian;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandSearch;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.Worths;
import java.util.Arrays;

/**
 * Bounds the ways into a set by every {@link Band}. The jobs behind the set have their places, and cost what they cost there. Each job of
 * the set pays for its cheapest slot before its deadline.
 */
final class BandedPaths {
    private final TardinessArrays jobs;
    private final BandLagrangian[] bands;
    private final Worths worths;
    private final LastJobRule rule;
    // By job, then by bucket, then by band.
    private final double[][] payments;

    BandedPaths(TardinessArrays jobs, BandSearch search, LastJobRule rule) {
        this.jobs = jobs;
        this.bands = search.relaxations().toArray(BandLagrangian[]::new);
        this.worths = search.worths();
        this.rule = rule;
        this.payments = new double[jobs.size][(bands[0].bucketOf(Double.POSITIVE_INFINITY) + 1) * bands.length];
        for (int job = 0; job < jobs.size; job++) {
            for (int cell = 0; cell < payments[job].length; cell++) {
                payments[job][cell] = bands[cell % bands.length].payment(job, cell / bands.length);
            }
        }
    }

    void open(Candidate root) {
        root.banded = new double[bands.length];
        root.deadlines = new long[jobs.size];
        Arrays.fill(root.deadlines, root.node.nominalEnd);
    }

    /** Raises the bounds of a candidate's ways, and finds the costs behind it by those that stay below a limit. */
    void assess(Candidate candidate, long limit) {
        int fewest = Integer.MAX_VALUE;
        int most = 0;
        for (Candidate.Way way : candidate.ways) {
            int counted = way.from.leastCounted + counted(way);
            fewest = Math.min(fewest, counted);
            most = Math.max(most, counted + way.from.banded.length / bands.length - 1);
        }
        Candidate.Way first = candidate.ways.get(0);
        candidate.deadlines = rule.deadlines(first.from.deadlines, candidate.node.set, first.job);
        double[] front = front(candidate.node, candidate.deadlines, fewest, most);
        double[] behind = new double[front.length];
        Arrays.fill(behind, Double.POSITIVE_INFINITY);
        double[] byWay = new double[bands.length];
        for (Candidate.Way way : candidate.ways) {
            double least = Double.POSITIVE_INFINITY;
            for (int row = 0; row * bands.length < way.from.banded.length; row++) {
                int late = way.from.leastCounted + row + counted(way);
                follow(way, row, late, (double) candidate.end / FractionalScenario.UNIT, byWay);
                int offset = (late - fewest) * bands.length;
                double bound = Double.POSITIVE_INFINITY;
                for (int band = 0; band < bands.length; band++) {
                    double total = byWay[band] + front[offset + band];
                    bound = total < bound ? total : bound;
                }
                least = Math.min(least, bound);
                // A row is left out only if every band rules it out, as a sequence may be in another band at the next
                // set.
                for (int band = 0; band < bands.length && Math.ceil(bound) < (double) limit; band++) {
                    behind[offset + band] = byWay[band] < behind[offset + band] ? byWay[band] : behind[offset + band];
                }
            }
            way.bound = Math.max(way.bound, (long) Math.ceil(least));
        }
        keep(candidate, behind, fewest);
    }

    /** Any rule for counting a job as late gives a bound. This one follows the graph's scenario. */
    private int counted(Candidate.Way way) {
        return way.from.end > FractionalScenario.UNIT * jobs.due[way.job] ? (int) jobs.weight[way.job] : 0;
    }

    /** Finds each band's cost behind a set by one way, from one row of the set before. */
    private void follow(Candidate.Way way, int row, int late, double start, double[] costs) {
        double lateness = (double) counted(way) * (double) (way.from.node.nominalEnd - jobs.due[way.job]);
        double delay = (double) late * (double) jobs.deviation[way.job];
        double worth = worths.near(way.job, start);
        for (int index = 0; index < bands.length; index++) {
            Band band = bands[index].band;
            double gain = delay - band.budgetPrice();
            boolean runsLong = worth >= band.most || (worth >= band.least && gain < 0);
            costs[index] = way.from.banded[row * bands.length + index] + lateness + (runsLong ? gain : 0);
        }
    }

    /** Bounds what a set adds, by the weight behind it that counts as late and then by band. */
    private double[] front(SetNode node, long[] deadlines, int fewest, int most) {
        int last = bands[0].bucketOf((double) node.worstEnd);
        double[] paid = new double[bands.length];
        for (int job = node.set.nextSetBit(0); job >= 0; job = node.set.nextSetBit(job + 1)) {
            int offset = bands.length
                    * (deadlines[job] >= node.nominalEnd
                            ? last
                            : bands[0].bucketOf((double) (deadlines[job] + node.worstEnd - node.nominalEnd)));
            double[] row = payments[job];
            for (int band = 0; band < paid.length; band++) {
                paid[band] += row[offset + band];
            }
        }
        double[] front = new double[(most - fewest + 1) * bands.length];
        for (int late = fewest, cell = 0; late <= most; late++) {
            for (int band = 0; band < bands.length; band++) {
                front[cell++] =
                        paid[band] + bands[band].closing((double) node.nominalEnd, (double) node.worstEnd, late);
            }
        }
        return front;
    }

    /** Stores the rows from the first to the last that any way has reached. */
    private void keep(Candidate candidate, double[] behind, int fewest) {
        int from = 0;
        int to = behind.length;
        while (from < to && Double.isInfinite(behind[from])) {
            from += bands.length;
        }
        while (from < to && Double.isInfinite(behind[to - 1])) {
            to -= bands.length;
        }
        candidate.leastCounted = fewest + from / bands.length;
        candidate.banded = Arrays.copyOfRange(behind, from, to);
    }
}
