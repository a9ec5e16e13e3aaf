/** Robust total tardiness on one machine: evaluation, dominance, bounds and the solvers that need no LP. */
@NullMarked
package dev.ballast.combinatorial.tardiness;

import org.jspecify.annotations.NullMarked;
