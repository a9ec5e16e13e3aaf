/** The workings of the flow-shop solvers. */
@NullMarked
package dev.ballast.combinatorial.internal.flowshop;

import org.jspecify.annotations.NullMarked;
