/** SCIP, CBC, CP-SAT, GLOP and CLP, through OR-Tools. */
@NullMarked
package dev.ballast.backend.ortools;

import org.jspecify.annotations.NullMarked;
