package dev.ballast.combinatorial.internal.tardiness.bounds;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The exact optimum of each set, for a plain instance. */
public final class LawlerBounds implements SetBounds {
    private final FractionalScenario scenario;
    private final List<LawlerDecomposition> decompositions;

    public LawlerBounds(SearchState state, FractionalScenario scenario) {
        this.scenario = scenario;
        this.decompositions = Stream.generate(() -> new LawlerDecomposition(state.reduced(), state.deadline()))
                .limit(state.threads().size())
                .toList();
    }

    @Override
    public FractionalScenario scenario() {
        return scenario;
    }

    @Override
    public long of(int worker, BitSet set, long limit) {
        return decompositions.get(worker).optimum(scenario, set, limit);
    }

    @Override
    public long steps() {
        return decompositions.stream().mapToLong(LawlerDecomposition::steps).sum();
    }
}
