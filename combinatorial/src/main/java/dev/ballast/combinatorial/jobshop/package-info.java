/** The cyclic job shop: the schedule with the best mean, or the best worst-case, cycle time. */
@NullMarked
package dev.ballast.combinatorial.jobshop;

import org.jspecify.annotations.NullMarked;
