package dev.ballast.rcg;

import dev.ballast.solver.Deadline;
import dev.ballast.solver.Rational;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.MilpResult;
import dev.ballast.solver.milp.MilpSolver;
import dev.ballast.solver.milp.Model;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/**
 * A master that is one {@link Model}, to which each scenario adds its rows and columns. Extend it, build the first stage in
 * {@link #model()}, and close it after the run.
 *
 * <p>A back end's numbers are not exact, so the master's bound is rounded to a number of decimals. Pass the adversary's
 * values through {@link #rounded} too. An optimal result is then optimal to that many decimals.
 *
 * @param <D> the first-stage decision
 * @param <S> a scenario
 */
public abstract class ModelMaster<D, S> implements Master<D, S>, AutoCloseable {
    private final Model model = new Model("master");
    private final MilpSolver solver;
    private final int decimals;

    protected ModelMaster(Backend backend, int decimals) {
        this.solver = new MilpSolver(backend, model);
        this.decimals = decimals;
    }

    public final Model model() {
        return model;
    }

    /** Returns a back end's number as the nearest one with this master's decimals. */
    public final Rational rounded(double value) {
        return Rational.of(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    /** Reads the first-stage decision from a solution of the model. */
    protected abstract D decision(MilpResult solution);

    @Override
    public final Proposal<D> solve(Deadline deadline) {
        return Proposal.of(solver.solve(deadline, Map.of()), this::decision, this::rounded);
    }

    @Override
    public void close() {
        solver.close();
    }
}
