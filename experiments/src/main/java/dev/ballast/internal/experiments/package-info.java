/** Reads a study's config, runs it, and keeps its results. Not API. */
@NullMarked
package dev.ballast.internal.experiments;

import org.jspecify.annotations.NullMarked;
