/** The cyclic job shop, as users meet it: options, tables, pictures and reports. */
@NullMarked
package dev.ballast.internal.catalog.jobshop;

import org.jspecify.annotations.NullMarked;
