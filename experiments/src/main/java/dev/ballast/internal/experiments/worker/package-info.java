/** Does runs in JVMs of their own, so that no run can take the study down. */
@NullMarked
package dev.ballast.internal.experiments.worker;

import org.jspecify.annotations.NullMarked;
