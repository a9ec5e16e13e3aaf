package dev.ballast.models.tardiness;

import dev.ballast.combinatorial.internal.tardiness.Requirements;
import dev.ballast.combinatorial.internal.tardiness.TardinessArrays;
import dev.ballast.combinatorial.internal.tardiness.bounds.RelaxedDueDates;
import dev.ballast.combinatorial.internal.tardiness.dominance.Precedences;
import dev.ballast.combinatorial.internal.tardiness.heuristics.WarmStart;
import dev.ballast.combinatorial.tardiness.Timetable;
import dev.ballast.combinatorial.tardiness.WorstCase;
import dev.ballast.data.InputException;
import dev.ballast.data.Scenario;
import dev.ballast.data.Sequence;
import dev.ballast.data.tardiness.TardinessInstance;
import dev.ballast.data.tardiness.TardinessModel;
import dev.ballast.models.internal.Backends;
import dev.ballast.models.internal.tardiness.Coarsening;
import dev.ballast.models.internal.tardiness.Formulation;
import dev.ballast.models.internal.tardiness.LinearOrdering;
import dev.ballast.models.internal.tardiness.SequencePosition;
import dev.ballast.models.internal.tardiness.TardinessMaster;
import dev.ballast.models.internal.tardiness.Variant;
import dev.ballast.rcg.RowAndColumnGeneration;
import dev.ballast.solver.Deadline;
import dev.ballast.solver.Incumbent;
import dev.ballast.solver.Limits;
import dev.ballast.solver.ProgressListener;
import dev.ballast.solver.Rational;
import dev.ballast.solver.Result;
import dev.ballast.solver.Sense;
import dev.ballast.solver.Solver;
import dev.ballast.solver.internal.MemoryBudget;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Model;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The MILP algorithms of Silva, Poss and Maculan (2020), <a href="https://doi.org/10.1016/j.ejor.2019.10.037">Solution
 * algorithms for minimizing the total tardiness with budgeted processing time uncertainty</a>: two formulations, each
 * with and without dominance, solved by row-and-column (column-and-constraint) generation from the nominal scenario.
 *
 * <p>The paper's heuristic is the first incumbent, but the back end is not told of it. A run that ends without a proof
 * reports the paper's combinatorial bound if that beats the master's. The static model is one MILP, by duality.
 */
public final class TardinessMilp implements Solver<TardinessInstance, Sequence> {
    // All the triangle rows of 60 jobs. Beyond that, loading and presolving them takes many seconds.
    private static final long MOST_TRIANGLES = 70_000;
    // A coefficient in the model, and in its copies on the way to the back end.
    private static final int BYTES_PER_COEFFICIENT = 48;

    private final Variant variant;
    private final Backend backend;
    private final Separation separation;
    private final Optional<Sequence> given;

    private TardinessMilp(Variant variant, Backend backend, Separation separation, Optional<Sequence> given) {
        this.variant = variant;
        this.backend = backend;
        this.separation = separation;
        this.given = given;
    }

    /**
     * Returns the sequence-position model, with dominance.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public static TardinessMilp seq1(Backend backend) {
        return of(Variant.SEQ1, backend);
    }

    /**
     * Returns the sequence-position model, without dominance.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public static TardinessMilp seq2(Backend backend) {
        return of(Variant.SEQ2, backend);
    }

    /**
     * Returns the linear ordering model, with dominance.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public static TardinessMilp lin1(Backend backend) {
        return of(Variant.LIN1, backend);
    }

    /**
     * Returns the linear ordering model, without dominance.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public static TardinessMilp lin2(Backend backend) {
        return of(Variant.LIN2, backend);
    }

    /**
     * Returns {@code milp}, which is not in the paper: {@link #seq1} with stronger dominance, a warm start from annealing,
     * and a few good first scenarios. It alone handles weights and release dates, for which it takes the linear ordering model.
     *
     * @throws BackendException if the back end solves only linear programs
     */
    public static TardinessMilp strengthened(Backend backend) {
        return of(Variant.STRENGTHENED, backend);
    }

    private static TardinessMilp of(Variant variant, Backend backend) {
        Backends.withIntegers(backend, "highs or scip");
        return new TardinessMilp(variant, backend, Separation.FAST, Optional.empty());
    }

    /** Returns this algorithm with another adversary. The default is {@link Separation#FAST}. */
    public TardinessMilp withSeparation(Separation value) {
        return new TardinessMilp(variant, backend, value, given);
    }

    /** Returns this algorithm with a sequence to start from. It returns that one unless it finds a better. */
    public TardinessMilp startingFrom(Sequence sequence) {
        return new TardinessMilp(variant, backend, separation, Optional.of(sequence));
    }

    /**
     * Solves until there is a proof or a limit is hit.
     *
     * @throws InputException if the instance has deviations but no budget, has weights or release dates and this is one of the paper's
     * algorithms, or has another number of jobs than the sequence to start from
     * @throws BackendException if the back end fails
     */
    @Override
    public Result<Sequence> solve(TardinessInstance instance, Limits limits, ProgressListener listener) {
        return run(instance, limits.start(), listener, MOST_TRIANGLES).result();
    }

    /**
     * Solves within the limits, and returns the master with every scenario generated and every triangle row. Its
     * optimum, in ticks, is a lower bound; if the solve ended with a proof, it is the robust optimum.
     *
     * @param outcome is told how the solve ended
     * @throws InputException if {@link #solve} would, or the model does not fit in memory
     * @throws BackendException if the back end fails
     */
    public Model finalMaster(TardinessInstance instance, Limits limits, Consumer<Result<Sequence>> outcome) {
        Run run = run(instance, limits.start(), ProgressListener.SILENT, MOST_TRIANGLES);
        outcome.accept(run.result());
        Set<Scenario> scenarios = new LinkedHashSet<>(run.scenarios());
        scenarios.add(
                WorstCase.of(instance, run.result().solution().orElseThrow()).scenario());
        Deadline unlimited = Deadline.NEVER;
        InputException tooLarge =
                new InputException("the model of " + instance.size() + " jobs does not fit in memory");
        if (!variant.isByPosition(instance) && !MemoryBudget.hasRoomFor(100 * Math.pow(instance.size(), 3))) {
            throw tooLarge;
        }
        try (TardinessMaster master = master(
                instance,
                Coarsening.none(instance),
                variant.precedences(instance, unlimited),
                Long.MAX_VALUE,
                unlimited)) {
            scenarios.forEach(scenario -> master.add(scenario, unlimited));
            if (master.isFull()) {
                throw tooLarge;
            }
            return master.model();
        }
    }

    /** A result, and the scenarios that led to it. */
    record Run(Result<Sequence> result, List<Scenario> scenarios) {}

    Run run(TardinessInstance instance, Deadline deadline, ProgressListener listener, long mostTriangles) {
        variant.require(instance);
        Incumbent<Sequence> incumbent = new Incumbent<>(Sense.MINIMIZE, deadline, listener);
        given.ifPresent(sequence -> {
            Requirements.sameJobs(instance, sequence);
            offer(instance, sequence, incumbent);
        });
        incumbent.tighten(Rational.ZERO);
        Precedences precedences = variant.precedences(instance, deadline);
        WarmStart start = variant.start(instance, precedences, deadline);
        offer(instance, start.sequence(), incumbent);
        try (TardinessMaster master = master(instance, Coarsening.of(instance), precedences, mostTriangles, deadline)) {
            if (variant == Variant.STRENGTHENED) {
                master.startFrom(() -> incumbent.solution().map(precedences::enforce));
            }
            Result<Sequence> result = new RowAndColumnGeneration<>(master, separation.adversaries(instance))
                    .withoutDiagnosis()
                    .solve(start.scenarios(), incumbent);
            if (!incumbent.isProved() && !instance.hasWeights()) {
                incumbent.tighten(Separation.value(instance, RelaxedDueDates.bound(new TardinessArrays(instance))));
            }
            return new Run(incumbent.result(result.stoppedBy().orElse(null), result.statistics()), master.scenarios());
        }
    }

    private static void offer(TardinessInstance instance, Sequence order, Incumbent<Sequence> incumbent) {
        Sequence sequence = Sequence.of(new TardinessArrays(instance).withRunningFirst(order.toArray()));
        incumbent.offer(
                sequence,
                Separation.value(instance, Timetable.of(instance, sequence).objective(instance)));
    }

    private TardinessMaster master(
            TardinessInstance real, Coarsening coarse, Precedences precedences, long mostTriangles, Deadline deadline) {
        TardinessInstance instance = coarse.instance();
        double size = instance.size();
        Function<Model, Formulation> formulation = variant.isByPosition(real)
                ? model -> new SequencePosition(model, instance, precedences, deadline)
                : model -> new LinearOrdering(model, instance, precedences, mostTriangles, deadline);
        // With release dates there is a row for each pair of jobs, and in the static model for each triple.
        double waits =
                !real.hasReleaseDates() ? 0 : 12 * size * size * (real.model() == TardinessModel.STATIC ? 2 * size : 1);
        double coefficients = variant.isByPosition(real) ? size * size * size / 2 : size * size + waits;
        return new TardinessMaster(
                instance,
                formulation,
                bound -> Separation.value(real, coarse.lowerBound(bound)),
                BYTES_PER_COEFFICIENT * coefficients,
                backend);
    }
}
