package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.BandSearch;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link SetGraph} level by level. A set has the least cost of the jobs behind it and a bound on its own, under a fractional
 * scenario and perhaps in every band. If their sum reaches the incumbent's cost, no cheaper sequence passes through it. A level that is
 * too wide keeps the sets with the least bounds.
 */
public final class SetGraphBuilder {
    private static final int BATCH = 16;
    // A graph that is still whole may be so many times wider, as that can save building another.
    private static final int LEEWAY = 3;
    // Where there are bands, the scenario is tried on one set in so many. The others follow if it rules out enough for
    // its time.
    private static final int SAMPLE = 32;
    private static final int STEPS_WORTH_A_SET = 60;
    private static final int STEPS_A_LOOKUP = 4;

    private final SearchState state;
    private final TardinessArrays jobs;
    private final SetBounds bounds;
    private final LastJobRule rule;
    private final @Nullable BandedPaths banded;
    private long admitted;

    public SetGraphBuilder(SearchState state, SetBounds bounds, Optional<BandSearch> bands) {
        this.state = state;
        this.jobs = state.jobs();
        this.bounds = bounds;
        this.rule = new LastJobRule(state.reduced());
        this.banded = bands.map(search -> new BandedPaths(jobs, search, rule)).orElse(null);
    }

    /** Counts the sets of the latest graph, with those that turned out to be dead ends. */
    public long admitted() {
        return admitted;
    }

    /** Builds a graph of about so many sets a level. Each level's least bound is told to the search. */
    public SetGraph build(long width, long mostBytes) {
        return build(width, mostBytes, false);
    }

    /** Gives up at the first level that is too wide. The graph then has no path. */
    public SetGraph buildWhole(long width, long mostBytes) {
        return build(width, mostBytes, true);
    }

    private SetGraph build(long width, long mostBytes, boolean onlyWhole) {
        long limit = Math.min(state.cost(), bounds.ceiling());
        long threshold = limit;
        List<List<SetNode>> levels = new ArrayList<>();
        long room = mostBytes / SetNode.bytes(jobs);
        boolean outOfRoom = false;
        for (List<Candidate> level = List.of(root()); !level.isEmpty(); ) {
            levels.add(level.stream().map(member -> member.node).toList());
            room -= level.size();
            // One level may take a tenth of what is left: others follow, and its candidates need room too.
            long affordable = Math.max(1, room / 10);
            level = survivors(candidates(level), limit);
            state.tighten(Math.min(
                    threshold,
                    level.stream().mapToLong(member -> member.bound).min().orElse(0)));
            long allowed = threshold < limit || onlyWhole ? width : LEEWAY * width;
            if (level.size() > Math.min(allowed, affordable)) {
                level.sort(Comparator.comparingLong(member -> member.bound));
                int kept = onlyWhole ? 0 : (int) Math.min(width, affordable);
                threshold = Math.min(threshold, level.get(kept).bound);
                outOfRoom |= affordable < allowed;
                level.subList(kept, level.size()).clear();
            }
            level.forEach(this::admit);
        }
        SetGraph graph = new SetGraph(levels, threshold, outOfRoom, null);
        admitted = graph.size();
        return graph.withoutDeadEnds(jobs);
    }

    private Candidate root() {
        Candidate root = new Candidate(new SetNode(jobs.all()));
        measure(root);
        if (banded != null) {
            banded.open(root);
        }
        return root;
    }

    private List<Candidate> candidates(List<Candidate> level) {
        int[][] lastJobs = new int[level.size()][];
        inParallel(level.size(), (worker, index) -> lastJobs[index] = rule.lastJobs(level.get(index).node));
        Map<BitSet, Candidate> candidates = new LinkedHashMap<>(4 * level.size());
        for (int index = 0; index < lastJobs.length; index++) {
            state.requireTime();
            for (int job : lastJobs[index]) {
                BitSet rest = (BitSet) level.get(index).node.set.clone();
                rest.clear(job);
                candidates
                        .computeIfAbsent(rest, set -> new Candidate(new SetNode(set)))
                        .ways
                        .add(new Candidate.Way(level.get(index), job));
            }
        }
        return List.copyOf(candidates.values());
    }

    private List<Candidate> survivors(List<Candidate> candidates, long limit) {
        List<Candidate> live = below(limit, candidates, (worker, index) -> {
            Candidate candidate = candidates.get(index);
            measure(candidate);
            if (banded != null) {
                banded.assess(candidate, limit);
            }
            candidate.keepBelow(limit);
            candidate.behind = limit;
            if (!candidate.ways.isEmpty()) {
                candidate.behind =
                        candidate.ways.stream().mapToLong(this::behind).min().orElseThrow();
            }
        });
        if (banded != null) {
            List<Candidate> sample = IntStream.range(0, live.size() / SAMPLE)
                    .mapToObj(index -> live.get(SAMPLE * index))
                    .toList();
            long before = bounds.steps();
            long ruledOut = (long) sample.size() - byScenario(sample, limit).size();
            if (ruledOut * STEPS_WORTH_A_SET < bounds.steps() - before + (long) STEPS_A_LOOKUP * sample.size()) {
                live.removeIf(candidate -> candidate.bound >= limit);
                return live;
            }
        }
        return byScenario(live, limit);
    }

    private List<Candidate> byScenario(List<Candidate> candidates, long limit) {
        return below(limit, candidates, (worker, index) -> {
            Candidate candidate = candidates.get(index);
            long front = bounds.of(worker, candidate.node.set, FractionalScenario.UNIT * limit - candidate.behind);
            candidate.ways.forEach(
                    way -> way.bound = Math.max(way.bound, FractionalScenario.ticks(behind(way) + front)));
            candidate.keepBelow(limit);
        });
    }

    /** Bounds each candidate, and returns those that stay below the limit. */
    private List<Candidate> below(long limit, List<Candidate> candidates, WorkerThreads.Task bound) {
        inParallel(candidates.size(), bound);
        return candidates.stream()
                .filter(candidate -> candidate.bound < limit)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void inParallel(int count, WorkerThreads.Task task) {
        state.threads().forEach((count + BATCH - 1) / BATCH, (worker, batch) -> {
            state.requireTime();
            for (int index = batch * BATCH; index < Math.min(count, (batch + 1) * BATCH); index++) {
                task.run(worker, index);
            }
        });
    }

    private void measure(Candidate candidate) {
        candidate.node.measure(jobs);
        // The static model charges the last job the set's own worst end, which no scenario passes.
        candidate.end = jobs.isStatic
                ? FractionalScenario.UNIT * candidate.node.worstEnd
                : bounds.scenario().makespan(candidate.node.set);
    }

    /** Returns the least cost behind a set by one way, under the scenario. */
    private long behind(Candidate.Way way) {
        return way.from.behind
                + jobs.weight[way.job] * Math.max(0, way.from.end - FractionalScenario.UNIT * jobs.due[way.job]);
    }

    private void admit(Candidate candidate) {
        candidate.ways.forEach(way -> way.from.node.addArc(way.job, candidate.node));
        // The level before can then be collected.
        candidate.ways.clear();
    }
}
