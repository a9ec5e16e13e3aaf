/** Robust cyclic scheduling: instances, files and generators. */
@NullMarked
package dev.ballast.data.cyclic;

import org.jspecify.annotations.NullMarked;
