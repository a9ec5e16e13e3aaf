/** The options for reading a planner's sheet, and what a reading found. */
@NullMarked
package dev.ballast.data.sheet;

import org.jspecify.annotations.NullMarked;
