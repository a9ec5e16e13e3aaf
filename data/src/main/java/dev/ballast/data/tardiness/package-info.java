/** Robust total tardiness on one machine: instances, files and the generator. */
@NullMarked
package dev.ballast.data.tardiness;

import org.jspecify.annotations.NullMarked;
