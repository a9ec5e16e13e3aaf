/** MILP formulations of robust total tardiness. */
@NullMarked
package dev.ballast.models.tardiness;

import org.jspecify.annotations.NullMarked;
