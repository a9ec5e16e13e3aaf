package dev.ballast.combinatorial.internal.tardiness.labeling;

import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.FractionalScenario;
import dev.ballast.combinatorial.internal.tardiness.bounds.SetBounds;
import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a {@link SetGraph} level by level. Under a fractional scenario, a set has the least cost of the jobs behind it
 * and a bound on its own. If their sum reaches the threshold, no cheaper sequence passes through it. Whenever a level
 * grows too wide, the threshold comes down. More scenarios than one remove too few further sets to pay for themselves.
 */
public final class SetGraphBuilder {
    private static final int BATCH = 16;

    private final SearchState state;
    private final TardinessArrays jobs;
    private final SetBounds bounds;
    private final LastJobRule rule;
    private long threshold;

    /** A set of the graph, with the least cost behind it and its end, in 256ths. */
    private record Member(SetNode node, long behind, long end) {}

    /** A way into a set, with the cost behind the set by this way. */
    private record Step(SetNode from, int job, long behind) {}

    /** A set that is being considered. */
    private static final class Candidate {
        final BitSet set;
        final List<Step> steps = new ArrayList<>(2);
        long behind = Long.MAX_VALUE;
        long optimum;

        Candidate(BitSet set) {
            this.set = set;
        }

        long bound() {
            return FractionalScenario.ticks(behind + optimum);
        }
    }

    public SetGraphBuilder(SearchState state, SetBounds bounds) {
        this.state = state;
        this.jobs = state.jobs();
        this.bounds = bounds;
        this.rule = new LastJobRule(state.reduced());
    }

    public SetGraph build(long width, long mostBytes) {
        threshold = Math.min(state.cost(), bounds.ceiling());
        SetNode root = new SetNode(jobs, jobs.all());
        root.fewestLate = 0;
        List<Member> level = List.of(member(root, 0));
        List<List<SetNode>> levels = new ArrayList<>();
        long bytes = 0;
        long size = 0;
        boolean outOfRoom = false;
        while (!level.isEmpty() && (levels.isEmpty() || threshold > state.bound())) {
            levels.add(level.stream().map(Member::node).toList());
            long levelBytes = level.stream()
                    .mapToLong(member -> member.node().bytes(jobs.budget))
                    .sum();
            bytes += levelBytes;
            size += level.size();
            // One level may take a tenth of what is left: others follow, and its candidates need room too.
            long room = Math.max(1, (mostBytes - bytes) / 10 / (levelBytes / level.size()));
            List<Candidate> candidates = candidates(level);
            long before = threshold;
            assess(candidates, Math.min(width, room));
            outOfRoom |= room < width && threshold < before;
            level = candidates.stream()
                    .filter(candidate -> candidate.bound() < threshold)
                    .map(this::admit)
                    .toList();
        }
        return new SetGraph(levels, threshold, size, outOfRoom, null);
    }

    private List<Candidate> candidates(List<Member> level) {
        Map<BitSet, Candidate> candidates = new LinkedHashMap<>();
        for (Member member : level) {
            state.requireTime();
            for (int job : rule.lastJobs(member.node())) {
                BitSet rest = (BitSet) member.node().set.clone();
                rest.clear(job);
                long behind = member.behind()
                        + jobs.weight[job] * Math.max(0, member.end() - FractionalScenario.UNIT * jobs.due[job]);
                Candidate candidate = candidates.computeIfAbsent(rest, Candidate::new);
                candidate.steps.add(new Step(member.node(), job, behind));
                candidate.behind = Math.min(candidate.behind, behind);
            }
        }
        return List.copyOf(candidates.values());
    }

    /** Bounds the candidates, and lowers the threshold until no more than the width are below it. */
    private void assess(List<Candidate> candidates, long width) {
        state.threads().forEach((candidates.size() + BATCH - 1) / BATCH, (worker, batch) -> {
            state.requireTime();
            for (Candidate candidate :
                    candidates.subList(batch * BATCH, Math.min(candidates.size(), (batch + 1) * BATCH))) {
                candidate.optimum =
                        bounds.of(worker, candidate.set, FractionalScenario.UNIT * threshold - candidate.behind);
            }
        });
        if (candidates.size() > width) {
            threshold = Math.min(
                    threshold,
                    candidates.stream().mapToLong(Candidate::bound).sorted().toArray()[(int) width]);
        }
    }

    /** Joins a candidate to the graph by those of its steps that are below the threshold on their own. */
    private Member admit(Candidate candidate) {
        SetNode node = new SetNode(jobs, candidate.set);
        for (Step step : candidate.steps) {
            if (FractionalScenario.ticks(step.behind() + candidate.optimum) < threshold) {
                step.from().addArc(jobs, step.job(), node);
            }
        }
        return member(node, candidate.behind);
    }

    private Member member(SetNode node, long behind) {
        // The static model charges the last job the set's own worst end, which no scenario passes.
        return new Member(
                node,
                behind,
                jobs.isStatic
                        ? FractionalScenario.UNIT * node.worstEnd
                        : bounds.scenario().makespan(node.set));
    }
}
