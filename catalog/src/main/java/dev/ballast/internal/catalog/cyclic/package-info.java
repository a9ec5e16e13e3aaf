/** Cyclic scheduling, as users meet it: options, tables, pictures and reports. */
@NullMarked
package dev.ballast.internal.catalog.cyclic;

import org.jspecify.annotations.NullMarked;
