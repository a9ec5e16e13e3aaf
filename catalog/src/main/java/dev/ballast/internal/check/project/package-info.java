/** Re-checks a project's plan, with no code of the solvers. */
@NullMarked
package dev.ballast.internal.check.project;

import org.jspecify.annotations.NullMarked;
