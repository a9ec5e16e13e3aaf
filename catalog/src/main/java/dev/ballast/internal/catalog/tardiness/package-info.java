/** Robust total tardiness, as users meet it: options, tables, pictures and reports. */
@NullMarked
package dev.ballast.internal.catalog.tardiness;

import org.jspecify.annotations.NullMarked;
