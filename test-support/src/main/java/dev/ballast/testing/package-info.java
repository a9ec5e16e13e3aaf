/** Brute force and tiny instances for tests. Nothing here shares code with the solvers. */
@NullMarked
package dev.ballast.testing;

import org.jspecify.annotations.NullMarked;
