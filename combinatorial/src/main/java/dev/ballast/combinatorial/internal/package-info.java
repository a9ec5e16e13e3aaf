/** Reasoning that several problems share. Not API. */
@NullMarked
package dev.ballast.combinatorial.internal;

import org.jspecify.annotations.NullMarked;
