/** Robust project scheduling: a solver that needs no back end, and a plan in the user's names and unit. */
@NullMarked
package dev.ballast.combinatorial.project;

import org.jspecify.annotations.NullMarked;
