/** The cyclic job shop: instances, schedules, files and the generator. */
@NullMarked
package dev.ballast.data.jobshop;

import org.jspecify.annotations.NullMarked;
