/** Robust project scheduling on a back end: Ballast's own method, and two baselines. */
@NullMarked
package dev.ballast.models.project;

import org.jspecify.annotations.NullMarked;
