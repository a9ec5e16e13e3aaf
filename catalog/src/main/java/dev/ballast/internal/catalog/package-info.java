/** The problems and algorithms by name, for the command line and the experiment runner. Not API. */
@NullMarked
package dev.ballast.internal.catalog;

import org.jspecify.annotations.NullMarked;
