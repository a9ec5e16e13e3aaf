/** Bounds for weights and release dates, from shortest walks over jobs and their ends. */
@NullMarked
package dev.ballast.combinatorial.internal.tardiness.walks;

import org.jspecify.annotations.NullMarked;
