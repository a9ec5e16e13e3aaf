/** Tables, charts and timelines as plain values, apart from how they are drawn. */
@NullMarked
package dev.ballast.internal.exhibit;

import org.jspecify.annotations.NullMarked;
