package dev.ballast.backend.ortools;

import com.google.ortools.Loader;
import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import dev.ballast.solver.milp.Session;
import java.util.Set;

/** The solvers that OR-Tools ships. Get one with {@link Backend#named}; the classes are public for the service loader. */
public abstract sealed class OrToolsBackend implements Backend {
    private final String name;
    private final String description;
    private final Set<Feature> features;

    private OrToolsBackend(String name, String description, Feature... features) {
        this.name = name;
        this.description = description;
        this.features = Set.of(features);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final Set<Feature> features() {
        return features;
    }

    @Override
    public final void load() {
        try {
            Loader.loadNativeLibraries();
        } catch (RuntimeException | LinkageError failure) {
            throw new BackendException(
                    "OR-Tools could not be loaded for " + name
                            + "; check that the temporary folder is writable and allows execution",
                    failure);
        }
    }

    @Override
    public final Session open() {
        load();
        return this instanceof CpSat ? new CpSatSession() : new MpSolverSession(this);
    }

    /** SCIP. */
    public static final class Scip extends OrToolsBackend {
        public Scip() {
            super(
                    "scip",
                    "SCIP: LP and MILP",
                    Feature.CONTINUOUS_VARIABLES,
                    Feature.INTEGER_VARIABLES,
                    Feature.WARM_START);
        }
    }

    /** COIN-OR CBC. */
    public static final class Cbc extends OrToolsBackend {
        public Cbc() {
            super("cbc", "CBC: LP and MILP", Feature.CONTINUOUS_VARIABLES, Feature.INTEGER_VARIABLES);
        }
    }

    /** CP-SAT. */
    public static final class CpSat extends OrToolsBackend {
        public CpSat() {
            super("cpsat", "CP-SAT: models in whole numbers only", Feature.INTEGER_VARIABLES, Feature.WARM_START);
        }
    }

    /** GLOP. */
    public static final class Glop extends OrToolsBackend {
        public Glop() {
            super("glop", "GLOP: LP only", Feature.CONTINUOUS_VARIABLES);
        }
    }

    /** COIN-OR CLP. */
    public static final class Clp extends OrToolsBackend {
        public Clp() {
            super("clp", "CLP: LP only", Feature.CONTINUOUS_VARIABLES);
        }
    }
}
