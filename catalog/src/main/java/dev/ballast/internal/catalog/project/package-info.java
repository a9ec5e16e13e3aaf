/** Robust project scheduling, for the command line and for studies. */
@NullMarked
package dev.ballast.internal.catalog.project;

import org.jspecify.annotations.NullMarked;
