/** Flexible flow-shop schedules: the partial order with the most freedom that still meets a deadline. */
@NullMarked
package dev.ballast.combinatorial.flowshop;

import org.jspecify.annotations.NullMarked;
