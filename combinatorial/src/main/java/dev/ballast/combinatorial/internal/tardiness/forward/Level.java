package dev.ballast.combinatorial.internal.tardiness.forward;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The undominated prefixes of one length. When they grow too many, a cutoff on their bounds comes down. */
final class Level {
    private record Bucket(Remaining left, List<Prefix> prefixes) {}

    private final Map<BitSet, Bucket> buckets = new LinkedHashMap<>();
    private final long width;
    private long cutoff;
    private long size;

    Level(long width, long cutoff) {
        this.width = width;
        this.cutoff = cutoff;
    }

    void add(Remaining left, Prefix prefix) {
        if (prefix.bound() >= cutoff) {
            return;
        }
        List<Prefix> known = buckets.computeIfAbsent(left.set, set -> new Bucket(left, new ArrayList<>(2)))
                .prefixes();
        for (Prefix other : known) {
            if (other.frontier().isBelow(prefix.frontier(), left.slopes)) {
                return;
            }
        }
        size -= known.size();
        known.removeIf(other -> prefix.frontier().isBelow(other.frontier(), left.slopes));
        known.add(prefix);
        size += known.size();
        if (size > 2 * width) {
            trim();
        }
    }

    /** Keeps the best, even among equal bounds, so that a narrow pass still reaches the end. */
    void trim() {
        if (size <= width) {
            return;
        }
        List<Prefix> sorted =
                prefixes().sorted(Comparator.comparingLong(Prefix::bound)).toList();
        cutoff = Math.min(cutoff, sorted.get((int) width).bound());
        Set<Prefix> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(sorted.subList(0, (int) width));
        buckets.values().forEach(bucket -> bucket.prefixes().retainAll(kept));
        buckets.values().removeIf(bucket -> bucket.prefixes().isEmpty());
        size = width;
    }

    void forEach(BiConsumer<Remaining, List<Prefix>> action) {
        buckets.values().forEach(bucket -> action.accept(bucket.left(), bucket.prefixes()));
    }

    /** No prefix that was dropped for want of room has a lower bound than this. */
    long cutoff() {
        return cutoff;
    }

    long leastBound() {
        return prefixes().mapToLong(Prefix::bound).min().orElse(Long.MAX_VALUE);
    }

    long size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    long bytesPerLabel() {
        return (long) prefixes()
                .mapToLong(prefix -> prefix.frontier().bytes())
                .average()
                .orElse(0);
    }

    private Stream<Prefix> prefixes() {
        return buckets.values().stream().flatMap(bucket -> bucket.prefixes().stream());
    }
}
