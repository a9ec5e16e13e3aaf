package dev.ballast.backend.highs;

import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.Session;
import java.util.Set;

/** HiGHS, the default back end. Get it with {@code Backend.named("highs")}. */
public final class HighsBackend implements Backend {
    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String description() {
        return "HiGHS: LP and MILP";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CONTINUOUS_VARIABLES, Feature.INTEGER_VARIABLES, Feature.WARM_START);
    }

    @Override
    public void load() {
        HighsLibrary.get();
    }

    @Override
    public Session open() {
        return new HighsSession(HighsLibrary.get());
    }
}
