/** The MILP of the cyclic job shop. */
@NullMarked
package dev.ballast.models.jobshop;

import org.jspecify.annotations.NullMarked;
