package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Divides all sequences into {@link Band}s, more finely where the bound is weakest. The least of the bands' bounds holds for the instance, which must have no release dates. */
public final class BandSearch {
    // As multiples of the Γ-th largest worth in the incumbent.
    private static final double[] FIRST_EDGES = {0, 0.7, 0.85, 1, 1.18, 1.4, Double.POSITIVE_INFINITY};
    private static final double OUTER_SPLIT = 1.4;
    private static final int STEPS = 150;
    private static final int FINE_BUCKETS_A_JOB = 5;
    private static final int MOST_FINE_BUCKETS = 800;

    /** How far bands are split: while the upper edge is above this multiple of the lower, and up to this number. */
    private record Fineness(double narrowest, int mostBands) {}

    private static final Fineness COARSE = new Fineness(1.06, 10);
    private static final Fineness FINE = new Fineness(1.02, 20);

    /** A band with the best bound known for it. */
    private record Priced(BandLagrangian relaxation, double bound) {}

    private final SearchState state;
    private final TardinessArrays jobs;
    private final List<Mode> windows;
    private final Worths worths;
    private final WorkerThreads threads;
    private final List<Priced> bands = new ArrayList<>();

    /** Takes the worths from some prices, and tells the search of each bound. Gives none where no overrun seems to matter. */
    public static Optional<BandSearch> run(SearchState state, PriceScaling scaling, WorkerThreads threads) {
        return run(state, scaling.prices(), threads, COARSE);
    }

    /** Searches anew with narrower bands and buckets, and with the worths that the weakest band's prices suggest. */
    public Optional<BandSearch> finer() {
        TimePrices weakest = Collections.min(bands, Comparator.comparingDouble(Priced::bound))
                .relaxation()
                .band
                .prices();
        int buckets = Math.min(
                Math.min(FINE_BUCKETS_A_JOB * jobs.size, MOST_FINE_BUCKETS), PriceScaling.MOST_SLOTS / jobs.size);
        return run(state, buckets > weakest.buckets ? weakest.refined(jobs, buckets) : weakest, threads, FINE);
    }

    private static Optional<BandSearch> run(
            SearchState state, TimePrices prices, WorkerThreads threads, Fineness fineness) {
        BandSearch search = new BandSearch(state, prices, threads);
        double typical = search.typicalWorth();
        if (typical == 0) {
            return Optional.empty();
        }
        search.add(Arrays.stream(FIRST_EDGES).map(edge -> edge * typical).toArray(), prices, Double.NEGATIVE_INFINITY);
        search.refine(fineness);
        return Optional.of(search);
    }

    private BandSearch(SearchState state, TimePrices prices, WorkerThreads threads) {
        this.threads = threads;
        this.state = state;
        this.jobs = state.jobs();
        this.windows = windows();
        this.worths = new Worths(jobs, prices);
    }

    public Worths worths() {
        return worths;
    }

    public List<BandLagrangian> relaxations() {
        return bands.stream().map(Priced::relaxation).toList();
    }

    /** Returns when each job can start, by dominance. */
    private List<Mode> windows() {
        Precedences precedences = state.reduced().precedences();
        double horizon = (double) jobs.worstMakespan(job -> true);
        List<Mode> all = new ArrayList<>();
        for (int job = 0; job < jobs.size; job++) {
            long first = jobs.nominalMakespan(precedences.predecessors(job));
            double end =
                    precedences.successorCount(job) == 0 ? horizon : (double) precedences.latestCompletion(jobs, job);
            all.add(new Mode(job, (double) jobs.nominal[job], (double) first, end - (double) jobs.nominal[job], 0));
        }
        return all;
    }

    private double typicalWorth() {
        int[] order = state.order();
        long[] ends = jobs.worstCompletions(order);
        double[] sorted = IntStream.range(0, jobs.size)
                .mapToDouble(position ->
                        worths.near(order[position], (double) (ends[position] - jobs.nominal[order[position]])))
                .filter(worth -> worth > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[Math.max(0, sorted.length - jobs.budget)];
    }

    private void refine(Fineness fineness) {
        while (bands.size() < fineness.mostBands() && !state.isOver()) {
            Optional<Priced> weakest = bands.stream()
                    .filter(priced -> priced.bound() < (double) state.cost()
                            && priced.relaxation().band.most > fineness.narrowest() * priced.relaxation().band.least)
                    .min(Comparator.comparingDouble(Priced::bound));
            if (weakest.isEmpty()) {
                return;
            }
            Band band = weakest.get().relaxation().band;
            double middle = band.least == 0
                    ? band.most / OUTER_SPLIT
                    : Math.min(band.least * OUTER_SPLIT, (band.least + band.most) / 2);
            bands.remove(weakest.get());
            add(
                    new double[] {band.least, middle, band.most},
                    band.prices(),
                    weakest.get().bound());
        }
    }

    /** Adds the bands between some edges, for all of which one bound is known. */
    private void add(double[] edges, TimePrices start, double known) {
        Priced[] added = new Priced[edges.length - 1];
        threads.forEach(added.length, (worker, index) -> {
            Band band = new Band(jobs, windows, worths, edges[index], edges[index + 1], start);
            band.ascend(state, STEPS);
            BandLagrangian relaxation = new BandLagrangian(jobs, band, band.prices());
            TimePrices smooth = band.prices().refined(jobs);
            double bound = smooth.buckets > start.buckets ? new BandLagrangian(jobs, band, smooth).bound() : known;
            added[index] = new Priced(relaxation, Math.max(Math.max(known, bound), relaxation.bound()));
        });
        bands.addAll(List.of(added));
        state.tighten(
                (long) Math.ceil(bands.stream().mapToDouble(Priced::bound).min().orElseThrow()));
    }
}
