/** A project as arrays, and what every method needs of a plan: its order, its worst case and its load. */
@NullMarked
package dev.ballast.combinatorial.internal.project;

import org.jspecify.annotations.NullMarked;
