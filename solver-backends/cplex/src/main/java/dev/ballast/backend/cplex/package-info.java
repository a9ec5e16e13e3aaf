/** The back end for IBM ILOG CPLEX. */
@NullMarked
package dev.ballast.backend.cplex;

import org.jspecify.annotations.NullMarked;
