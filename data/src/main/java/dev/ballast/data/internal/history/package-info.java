/** Learns deviations and a budget from the planned and actual durations of finished jobs. */
@NullMarked
package dev.ballast.data.internal.history;

import org.jspecify.annotations.NullMarked;
