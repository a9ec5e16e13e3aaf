/** Turns tables and pictures into HTML, LaTeX, SVG and PNG. A user's text stays text in each. */
@NullMarked
package dev.ballast.internal.render;

import org.jspecify.annotations.NullMarked;
