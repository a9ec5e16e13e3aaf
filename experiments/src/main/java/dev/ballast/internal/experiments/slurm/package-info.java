/** Submits a study's missing runs to Slurm as one job array. */
@NullMarked
package dev.ballast.internal.experiments.slurm;

import org.jspecify.annotations.NullMarked;
