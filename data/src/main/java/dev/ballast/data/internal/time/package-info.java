/** Dates, durations and working calendars. */
@NullMarked
package dev.ballast.data.internal.time;

import org.jspecify.annotations.NullMarked;
