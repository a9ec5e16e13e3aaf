/** Turns a results table into statistics, figures and a page. Not API. */
@NullMarked
package dev.ballast.internal.experiments.report;

import org.jspecify.annotations.NullMarked;
