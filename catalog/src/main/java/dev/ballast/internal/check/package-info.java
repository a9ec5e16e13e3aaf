/** Re-checks results with plain code of its own. It uses no solver, so it shares no fault with one. */
@NullMarked
package dev.ballast.internal.check;

import org.jspecify.annotations.NullMarked;
