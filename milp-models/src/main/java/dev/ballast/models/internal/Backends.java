package dev.ballast.models.internal;

import dev.ballast.solver.milp.Backend;
import dev.ballast.solver.milp.BackendException;

/** What the formulations ask of a back end. */
public final class Backends {
    private Backends() {}

    /** Returns the back end if it has integer variables, and otherwise fails with the names of some that do. */
    public static Backend withIntegers(Backend backend, String better) {
        if (!backend.features().contains(Backend.Feature.INTEGER_VARIABLES)) {
            throw new BackendException("The back end " + backend.name()
                    + " solves only linear programs, and this algorithm needs integers; try " + better);
        }
        return backend;
    }
}
