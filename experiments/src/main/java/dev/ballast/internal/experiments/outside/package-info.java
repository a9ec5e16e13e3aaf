/** Algorithms from outside Ballast: classes and commands. */
@NullMarked
package dev.ballast.internal.experiments.outside;

import org.jspecify.annotations.NullMarked;
