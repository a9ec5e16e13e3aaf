/** Reads and writes .xlsx workbooks. */
@NullMarked
package dev.ballast.data.internal.xlsx;

import org.jspecify.annotations.NullMarked;
