package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.heuristics.Annealing;
import java.util.List;
import java.util.stream.IntStream;

/** An annealing for each of a solve's threads. */
final class Annealers {
    private final SearchState state;
    private final List<Annealing> annealers;

    Annealers(SearchState state) {
        this.state = state;
        this.annealers = IntStream.range(0, state.threads().size())
                .mapToObj(index -> Annealing.of(state, state.deadline().limits().seed() + index))
                .toList();
    }

    Annealing of(int worker) {
        return annealers.get(worker);
    }

    /** No proof will fit in memory. Anneals for longer and longer, until the deadline or until that stops paying. */
    void untilFruitless() {
        int fruitless = 0;
        for (long moves = 20L * state.jobs().size; fruitless < 5 && !state.isOver(); moves *= 2) {
            long before = state.cost();
            anneal(moves);
            fruitless = state.cost() < before ? 0 : fruitless + 1;
        }
    }

    void anneal(long moves) {
        state.threads()
                .forEach(annealers.size(), (worker, item) -> annealers.get(item).anneal(moves, () -> false));
    }
}
