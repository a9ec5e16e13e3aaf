/** A dynamic program over partial plans, for small projects with scarce resources. */
@NullMarked
package dev.ballast.combinatorial.internal.project.labels;

import org.jspecify.annotations.NullMarked;
