/** Values that several problems share. */
@NullMarked
package dev.ballast.data;

import org.jspecify.annotations.NullMarked;
