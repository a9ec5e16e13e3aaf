/** The search from the first job on, for release dates. */
@NullMarked
package dev.ballast.combinatorial.internal.tardiness.forward;

import org.jspecify.annotations.NullMarked;
