/** The workings of the tardiness solvers. */
@NullMarked
package dev.ballast.combinatorial.internal.tardiness;

import org.jspecify.annotations.NullMarked;
