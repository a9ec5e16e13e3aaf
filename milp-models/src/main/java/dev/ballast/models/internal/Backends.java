package dev.ballast.models.internal;

import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;
import java.util.Optional;

/** What the formulations ask of a back end. */
public final class Backends {
    private Backends() {}

    /** Returns CP-SAT, if it is on the class path. */
    public static Optional<Backend> cpsat() {
        return Backend.all().stream()
                .filter(backend -> backend.name().equals("cpsat"))
                .findFirst();
    }

    /** Loads a back end that a solver can do without, and returns whether that worked. */
    public static boolean loads(Backend backend) {
        try {
            backend.load();
            return true;
        } catch (BackendException unavailable) {
            return false;
        }
    }

    /** Returns the back end if it has integer variables, and otherwise fails with the names of some that do. */
    public static Backend withIntegers(Backend backend, String better) {
        if (!backend.features().contains(Backend.Feature.INTEGER_VARIABLES)) {
            throw new BackendException("The back end " + backend.name()
                    + " solves only linear programs, and this algorithm needs integers; try " + better);
        }
        return backend;
    }
}
