/** Sets of sequences for one machine with release dates, all within a maximum lateness. */
@NullMarked
package dev.ballast.combinatorial.lateness;

import org.jspecify.annotations.NullMarked;
