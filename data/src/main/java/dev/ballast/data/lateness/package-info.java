/** One machine with release dates and maximum lateness: instances, intervals, files and the generator. */
@NullMarked
package dev.ballast.data.lateness;

import org.jspecify.annotations.NullMarked;
