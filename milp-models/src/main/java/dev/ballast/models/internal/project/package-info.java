/** The formulations of robust project scheduling. */
@NullMarked
package dev.ballast.models.internal.project;

import org.jspecify.annotations.NullMarked;
