/** What Ballast's own solvers share. Not API: it may change in any release. */
@NullMarked
package dev.ballast.solver.internal;

import org.jspecify.annotations.NullMarked;
