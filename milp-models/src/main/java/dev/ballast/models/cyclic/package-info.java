/** The two-stage linear program of robust cyclic scheduling. */
@NullMarked
package dev.ballast.models.cyclic;

import org.jspecify.annotations.NullMarked;
