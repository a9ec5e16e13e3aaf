/** One solve of a project, which joins the heuristic, the bounds and the dynamic program. */
@NullMarked
package dev.ballast.combinatorial.internal.project.search;

import org.jspecify.annotations.NullMarked;
