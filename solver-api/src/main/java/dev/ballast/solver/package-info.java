/** What every solver shares: limits, progress and results. */
@NullMarked
package dev.ballast.solver;

import org.jspecify.annotations.NullMarked;
