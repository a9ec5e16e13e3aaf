/** Sets of sequences for one machine, as users meet it: options, tables, pictures and reports. */
@NullMarked
package dev.ballast.internal.catalog.lateness;

import org.jspecify.annotations.NullMarked;
