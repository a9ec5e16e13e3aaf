/** HiGHS, through its C API. */
@NullMarked
package dev.ballast.backend.highs;

import org.jspecify.annotations.NullMarked;
