/** Finds good plans for projects of any size, by a genetic algorithm on lists of tasks. */
@NullMarked
package dev.ballast.combinatorial.internal.project.lists;

import org.jspecify.annotations.NullMarked;
