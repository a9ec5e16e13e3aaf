package dev.ballast.combinatorial.internal.tardiness.auto;

import dev.ballast.combinatorial.internal.tardiness.dominance.SearchState;
import dev.ballast.combinatorial.internal.tardiness.heuristics.SequenceAnnealing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An annealing for each of a solve's threads. */
final class Annealers {
    private static final long MOST_MOVES_A_JOB = 100_000;
    // Annealing only slows work that is over this soon: it takes the core on which the JVM would compile.
    private static final long QUICK_MILLIS = 250;

    private final SearchState state;
    private final List<SequenceAnnealing> annealers;

    Annealers(SearchState state) {
        this.state = state;
        this.annealers = IntStream.range(0, state.threads().size())
                .mapToObj(index ->
                        new SequenceAnnealing(state, state.deadline().limits().seed() + index))
                .toList();
    }

    SequenceAnnealing of(int worker) {
        return annealers.get(worker);
    }

    /** Does some work on one thread. If it lasts, any others anneal meanwhile. */
    <T> Optional<T> beside(Supplier<Optional<T>> work) {
        CountDownLatch done = new CountDownLatch(1);
        List<T> result = new ArrayList<>(1);
        state.threads().forEach(annealers.size(), (worker, item) -> {
            try {
                if (item == 0) {
                    work.get().ifPresent(result::add);
                } else if (!done.await(QUICK_MILLIS, TimeUnit.MILLISECONDS)) {
                    for (long moves = 200L * state.jobs().size;
                            done.getCount() > 0 && !state.isOver();
                            moves += moves / 2) {
                        of(worker).anneal(moves, () -> done.getCount() == 0);
                    }
                }
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
            } finally {
                done.countDown();
            }
        });
        return result.stream().findFirst();
    }

    void beside(Runnable work) {
        beside(() -> {
            work.run();
            return Optional.empty();
        });
    }

    /** No proof will fit in memory. Anneals for longer and longer, until the deadline; without one, until that stops paying. */
    void untilFruitless() {
        boolean timed = state.deadline().limits().time().isPresent();
        int fruitless = 0;
        long size = state.jobs().size;
        for (long moves = 20 * size;
                (timed || fruitless < 5) && !state.isOver();
                moves = Math.min(2 * moves, MOST_MOVES_A_JOB * size)) {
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
