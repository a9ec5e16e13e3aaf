/** The flexible flow shop, as users meet it: options, tables, pictures and reports. */
@NullMarked
package dev.ballast.internal.catalog.flowshop;

import org.jspecify.annotations.NullMarked;
