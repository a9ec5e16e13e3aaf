/** The exact model of the most flexible flow-shop solution, and the solver that adds annealing to it. */
@NullMarked
package dev.ballast.models.flowshop;

import org.jspecify.annotations.NullMarked;
