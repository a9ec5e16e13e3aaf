/** Robust cyclic scheduling: the shortest cycle time that every scenario within the budget can keep. */
@NullMarked
package dev.ballast.combinatorial.cyclic;

import org.jspecify.annotations.NullMarked;
