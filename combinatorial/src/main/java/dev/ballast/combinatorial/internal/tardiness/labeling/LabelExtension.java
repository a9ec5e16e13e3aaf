package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the labels of one set from those of the sets before it, and keeps the ones that may still lead to an optimum. */
final class LabelExtension {
    private static final int CHUNK = 256;

    /** A way into a set: a job put in front of each of some labels of a larger set. */
    record Arrival(SetNode from, List<Label> labels, int job, long mixedCost) {}

    private final SearchState state;
    private final TardinessArrays jobs;
    private final SetNode node;
    private final long mixedScale;
    private final Mixture.@Nullable Within within;

    private final WorkerThreads threads;
    private final List<EntryGrid> grids;

    /** The threads share out the labels of this one set. */
    LabelExtension(SearchState state, SetNode node, @Nullable Mixture mixture, WorkerThreads threads) {
        this.mixedScale = mixture == null ? 1 : mixture.scale;
        this.within = mixture == null ? null : mixture.new Within(node);
        this.state = state;
        this.jobs = state.jobs();
        this.node = node;
        this.threads = threads;
        this.grids = Stream.generate(() -> new EntryGrid(state.jobs(), node))
                .limit(threads.size())
                .toList();
    }

    /** Returns the undominated labels whose bounds are below the cutoff, by increasing bound. */
    List<Label> undominated(List<Arrival> arrivals, long cutoff) {
        List<Label> labels = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            labels.addAll(collect(
                    arrival.labels().size(), (worker, rank) -> extend(arrival, rank, grids.get(worker), cutoff)));
        }
        if (labels.size() < 2) {
            return labels;
        }
        labels.sort(Label.BY_BOUND);
        // Each label is tested against those with better bounds, which are nearly all that could beat it.
        DominanceIndex index = new DominanceIndex(labels, node, jobs.budget);
        List<DominanceIndex.Query> queries = grids.stream().map(index::query).toList();
        return collect(
                labels.size(), (worker, rank) -> queries.get(worker).isDominated(rank) ? null : labels.get(rank));
    }

    private @Nullable Label extend(Arrival arrival, int rank, EntryGrid grid, long cutoff) {
        Label parent = arrival.labels().get(rank);
        long mixedCost = parent.mixedCost + arrival.mixedCost();
        long bound = Math.max(parent.bound, -Math.floorDiv(-mixedCost - node.inFront, mixedScale));
        if (bound >= cutoff) {
            return null;
        }
        int job = arrival.job();
        Label label = grid.extend(parent, job, arrival.from(), jobs);
        label.mixedCost = mixedCost;
        label.bound = bound;
        for (int entry = 0; entry < label.size(); entry++) {
            label.bound = Math.max(label.bound, PrefixGame.bound(label, entry, node, jobs.budget));
        }

        if (within != null && label.bound < cutoff) {
            label.bound = Math.max(label.bound, within.bound(grid.cover(label)));
        }
        return label.bound < cutoff ? label : null;
    }

    @FunctionalInterface
    private interface Maker {
        @Nullable
        Label make(int worker, int rank);
    }

    private List<Label> collect(int count, Maker maker) {
        Label[] made = new Label[count];
        threads.forEach((count + CHUNK - 1) / CHUNK, (worker, chunk) -> {
            state.requireTime();
            for (int rank = chunk * CHUNK; rank < Math.min(count, (chunk + 1) * CHUNK); rank++) {
                made[rank] = maker.make(worker, rank);
            }
        });
        List<Label> labels = new ArrayList<>(Arrays.asList(made));
        labels.removeIf(Objects::isNull);
        return labels;
    }
}
