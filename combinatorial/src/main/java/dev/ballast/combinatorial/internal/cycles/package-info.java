/** Cycle ratios on primitive arrays, for both cyclic problems. Nothing here recurses. Not API. */
@NullMarked
package dev.ballast.combinatorial.internal.cycles;

import org.jspecify.annotations.NullMarked;
