package dev.ballast.combinatorial.internal.project.search;

import dev.ballast.combinatorial.internal.search.WorkerThreads;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Interrupt;
import dev.ballast.solver.Limits;
import java.time.Duration;

/**
 * Shares a solve's threads between the search and a prover. Neither is better throughout: the dynamic program wins where
 * resources are scarce, and clause learning where they are not. On one thread they take ever longer turns.
 */
public final class Portfolio {
    private static final Duration FIRST_TURN = Duration.ofMillis(700);
    private static final int GROWTH = 3;

    private final ProjectSearch search;
    private final Prover prover;
    private final Deadline clock;
    private final Interrupt end = new Interrupt();
    private volatile boolean proving;

    private Portfolio(ProjectSearch search, Prover prover) {
        this.search = search;
        this.prover = prover;
        this.clock = search.best().deadline();
    }

    public static void run(ProjectSearch search, Prover prover) {
        if (search.isOver()) {
            return;
        }
        Portfolio portfolio = new Portfolio(search, prover);
        try (WorkerThreads threads = new WorkerThreads(portfolio.clock.limits().threads())) {
            if (threads.size() == 1) {
                portfolio.inTurns();
            } else {
                portfolio.sideBySide(threads);
            }
        }
    }

    private void inTurns() {
        for (Duration turn = FIRST_TURN.dividedBy(2); !search.isOver(); turn = turn.multipliedBy(GROWTH)) {
            // A share, so that the search has the last word however short the time.
            if (!prover.attempt(turn, clock.portion(0.5).onThreads(1))) {
                search.improve(search::hasDoneEnough);
                return;
            }
            search.improve(clock.within(turn.multipliedBy(2))::isReached);
        }
    }

    private void sideBySide(WorkerThreads threads) {
        int proverThreads = threads.size() / 2;
        proving = true;
        threads.forEach(threads.size() - proverThreads + 1, (worker, role) -> {
            try {
                if (role == 0) {
                    search.improve(() -> end.isRequested() || (!proving && search.hasDoneEnough()));
                    return;
                }
                if (role == 1) {
                    prove(proverThreads);
                }
                search.assist(role, end::isRequested);
            } finally {
                end.request();
            }
        });
    }

    private void prove(int threads) {
        Limits limits = clock.limits().time().isPresent() ? Limits.of(clock.remaining()) : Limits.none();
        Deadline own = limits.withThreads(threads)
                .withSeed(clock.limits().seed())
                .withInterrupt(end)
                .start();
        for (Duration turn = FIRST_TURN;
                proving && !search.isOver() && !own.isReached();
                turn = turn.multipliedBy(GROWTH)) {
            proving = prover.attempt(turn, own);
        }
    }
}
