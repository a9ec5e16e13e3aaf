/** JMH benchmarks of the hot kernels. */
@NullMarked
package dev.ballast.jmh;

import org.jspecify.annotations.NullMarked;
