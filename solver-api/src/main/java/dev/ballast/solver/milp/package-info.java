/** A solver-agnostic LP/MILP model, and the interface to the back ends that solve it. */
@NullMarked
package dev.ballast.solver.milp;

import org.jspecify.annotations.NullMarked;
